#include "core/study/mistakes.h"

#include "core/huffman/coding.h"
#include "core/text/language.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

/// Follows `right` as far as `given` agrees with it.
Remark partingOf(const Run& run, const std::string& right, std::string_view given)
{
    Remark remark{.pathEnd = run.forest().root()};
    std::size_t at = 0;
    for (; at < given.size() && at < right.size() && given[at] == right[at]; ++at) {
        remark.pathEnd = follow(run.forest(), remark.pathEnd, right[at]);
    }
    if (at < given.size() && at < right.size()) {
        remark.faulty = follow(run.forest(), remark.pathEnd, given[at]);
    }
    return remark;
}

QString placeOnTree(const Run& run, NodeId node)
{
    return node == run.forest().root() ? Tr::tr("the root")
                                       : Tr::tr("the node of %1").arg(run.weightOf(node));
}

} // namespace

std::optional<Remark> mistakeInBits(const Run& run, const Message& message,
                                    const std::string& given)
{
    std::size_t start = 0;
    for (const SymbolId symbol : message) {
        const std::string& word = run.code()[symbol];
        Remark remark = partingOf(run, word, std::string_view(given).substr(start));
        const QString place = placeOnTree(run, remark.pathEnd);
        if (remark.faulty != noNode) {
            const std::size_t bit = start + run.forest().pathTo(remark.faulty).size();
            remark.words = {
                Tr::tr("The first wrong bit is in place %1.").arg(bit),
                Tr::tr("At %1, the bit %2 leads away from the leaf of %3. Take the other branch, "
                       "and read on from there.")
                    .arg(place, QString(QLatin1Char(given[bit - 1])), nameOfSymbol(run, symbol))};
            return remark;
        }
        if (start + word.size() > given.size()) {
            remark.words = {
                Tr::tr("Right so far, but the bits stop too soon."),
                Tr::tr("They end at %1, on the way to %2.").arg(place, nameOfSymbol(run, symbol))};
            return remark;
        }
        start += word.size();
    }
    if (start == given.size()) {
        return std::nullopt;
    }
    return Remark{{Tr::tr("The bits go on too long."),
                   Tr::tr("After bit %1 they have reached %2, and a code word ends at its leaf.")
                       .arg(QString::number(start), nameOfSymbol(run, message.back()))},
                  run.forest().leafOf(message.back())};
}

std::optional<Remark> mistakeInMessage(const Run& run, const Message& message, const Message& given)
{
    const auto [right, wrong] = std::ranges::mismatch(message, given);
    const qint64 start = encodedLength({message.begin(), right}, run.code());
    if (right == message.end()) {
        return wrong == given.end()
                   ? std::nullopt
                   : std::optional(Remark{{Tr::tr("That is more than the bits say."),
                                           Tr::tr("They are used up after %1.")
                                               .arg(symbolsPhrase(std::ssize(message)))}});
    }
    if (wrong == given.end()) {
        return Remark{{Tr::tr("Right so far, but bits are left over."),
                       Tr::tr("Go on from bit %1, at the root again.").arg(start + 1)},
                      run.forest().root()};
    }
    Remark remark = partingOf(run, run.code()[*right], run.code()[*wrong]);
    const std::size_t depth = run.forest().pathTo(remark.pathEnd).size();
    remark.words = {
        Tr::tr("Symbol %1 is not %2.")
            .arg(QString::number(right - message.begin() + 1), nameOfSymbol(run, *wrong)),
        Tr::tr("Its word begins at bit %1. At %2, bit %3 is a %4, which leads the other way.")
            .arg(QString::number(start + 1), placeOnTree(run, remark.pathEnd),
                 QString::number(start + depth + 1),
                 QString(QLatin1Char(run.code()[*right][depth])))};
    return remark;
}

std::optional<Remark> mistakeInTotal(const Run& run, const QString& given)
{
    const Alphabet& alphabet = run.alphabet();
    QString number = given.trimmed().remove(QRegularExpression("\\s*bits?$"));
    if (alphabet.scale.isWhole()) {
        number.remove(QRegularExpression(",(?=\\d{3}\\b)"));
    } else {
        number.replace(u',', u'.');
    }
    const WrittenWeight written = parseWeight(number);
    const auto is = [&](const Weight& weight, const WeightScale& scale) {
        const Weight difference =
            abs(written.numerator * scale.denominator - weight * written.scale.denominator);
        return scale.isWhole() ? difference == 0
                               : difference * 200 <= scale.denominator * written.scale.denominator;
    };
    if (is(run.cost(), alphabet.scale)) {
        return std::nullopt;
    }
    Weight lengths = 0;
    for (const std::string& word : run.code()) {
        lengths += word.size();
    }
    const QString method =
        Tr::tr("Multiply each weight by the length of its code word, and add those up.");
    if (is(alphabet.totalWeight(), alphabet.scale)) {
        return Remark{{Tr::tr("That is the sum of the weights alone."), method},
                      run.forest().root()};
    }
    if (is(lengths, {})) {
        return Remark{{Tr::tr("That counts each code word only once."), method}};
    }
    const bool isLow =
        written.numerator * alphabet.scale.denominator < run.cost() * written.scale.denominator;
    return Remark{{isLow ? Tr::tr("That is too little.") : Tr::tr("That is too much."), method}};
}

} // namespace huffviz
