#include "core/input/source/code_input.h"

#include "core/input/input_error.h"
#include "core/input/tables/table_reader.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

constexpr int everyDigit = 10;
constexpr int longestLength = 1000;

} // namespace

Table readCodeTable(const QString& text, Input::Kind kind, const Reading& reading, bool isTyped)
{
    if (kind == Input::Kind::Lengths) {
        return readTable(text, {.reading = reading, .isTyped = isTyped});
    }
    TableRequest request{.values = Values::CodeWords, .reading = reading, .isTyped = isTyped};
    if (interpretTable(text, request).isFaulty()) {
        request.radix = everyDigit;
        request.radix = interpretTable(text, request).isFaulty() ? 2 : everyDigit;
    }
    Table table = readTable(text, request);
    codeWordsOf(table, request.radix); // A stray letter is then "not a bit".
    return table;
}

Alphabet alphabetOfWords(const Table& table)
{
    Alphabet alphabet{.notes = table.notes};
    for (CodeWord& word : codeWordsOf(table, everyDigit)) {
        alphabet.add(word.symbol, 1);
        alphabet.givenWords.push_back(std::move(word.digits));
    }
    return alphabet;
}

Alphabet alphabetOfLengths(const Table& table)
{
    Alphabet alphabet{.notes = table.notes};
    QSet<QString> seen;
    QStringList unused;
    for (const Entry& entry : table.entries) {
        const QString name = symbolInSentence(entry.symbol);
        bool isNumber = false;
        const int length = entry.value.toInt(&isNumber);
        if (!isNumber || length < 0 || length > longestLength) {
            throw faultAt(table.placeOf(entry),
                          Tr::tr("a length is a whole number up to %1, not %2")
                              .arg(formatCount(longestLength), quoted(entry.value)),
                          entry.valueSpan);
        }
        if (seen.contains(entry.symbol)) {
            throw faultAt(table.placeOf(entry), Tr::tr("%1 already has a length").arg(name),
                          entry.span);
        }
        seen << entry.symbol;
        if (length == 0) { // File formats mark an unused symbol so.
            unused << name;
        } else {
            alphabet.add(entry.symbol, 1);
            alphabet.givenLengths.push_back(length);
        }
    }
    if (!unused.isEmpty() && alphabet.symbols.empty()) {
        throw InputError(Tr::tr("Every length is 0, so there is no code."));
    }
    if (!unused.isEmpty()) {
        alphabet.notes
            << Tr::tr("A length of 0 gives no code word: %1.").arg(shortListPhrase(unused));
    }
    return alphabet;
}

} // namespace huffviz
