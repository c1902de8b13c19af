#include "core/study/name_matching.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QSet>

namespace huffviz {
namespace {

/// A to E, or x1 to x5, have an order of their own, however they were written down.
void sortByName(CodeWords& words)
{
    const auto rankOf = [](const CodeWord& word) {
        const QString digits = QString(word.symbol).removeIf([](QChar c) { return !c.isDigit(); });
        return digits.isEmpty() ? word.symbol.back().unicode() : digits.toInt();
    };
    CodeWords sorted = words;
    std::ranges::sort(sorted, {}, rankOf);
    if (std::ranges::adjacent_find(
            sorted, [](int a, int b) { return b != a + 1; }, rankOf) == sorted.end()) {
        words = sorted;
    }
}

} // namespace

QString matchNames(CodeWords& words, const Alphabet& alphabet)
{
    const auto known = alphabet.index();
    QHash<QString, QString> byFoldedName;
    for (const Symbol& symbol : alphabet.symbols) {
        byFoldedName.insert(folded(symbol.text), symbol.text);
    }
    const auto isKnown = [&](const CodeWord& word) { return known.contains(word.symbol); };
    const auto hasTwin = [&](const CodeWord& word) {
        return byFoldedName.contains(folded(word.symbol));
    };
    QSet<QString> foldedNames;
    std::ranges::for_each(words, [&](const CodeWord& word) { foldedNames << folded(word.symbol); });
    const bool differInCase = std::ranges::all_of(words, hasTwin) &&
                              byFoldedName.size() == alphabet.size() &&
                              foldedNames.size() == std::ssize(words);
    const bool isNameless = !words.empty() && (words[0].symbol == givenName(0) ||
                                               alphabet.symbols[0].text == givenName(0));
    if (std::ranges::all_of(words, isKnown) ||
        (!differInCase && (std::ranges::any_of(words, isKnown) ||
                           (!isNameless && std::ssize(words) != alphabet.size())))) {
        return {};
    }
    if (!differInCase) {
        sortByName(words);
    }
    QStringList theirs;
    QStringList ours;
    for (int index = 0; index < std::ssize(words) && index < alphabet.size(); ++index) {
        QString& name = words[index].symbol;
        theirs << symbolInSentence(name);
        name = differInCase ? byFoldedName[folded(name)] : alphabet.symbols[index].text;
        ours << symbolInSentence(name);
    }
    return theirs[0] == symbolInSentence(givenName(0))
               ? Tr::tr("The words have no symbols, so they went to %1 in that order.")
                     .arg(shortListPhrase(ours))
               : Tr::tr("The names differ from the input’s, so %1 stood for %2, in that order.")
                     .arg(shortListPhrase(theirs), shortListPhrase(ours));
}

} // namespace huffviz
