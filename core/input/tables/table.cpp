#include "core/input/tables/table.h"

#include "core/input/limits.h"
#include "core/input/tables/cells.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QHash>

namespace huffviz {
namespace {

/// Runs `work`, and adds the place of `entry` to any InputError that it throws.
template <class Work>
auto atEntry(const Table& table, const Entry& entry, const Work& work)
{
    try {
        return work();
    } catch (const InputError& error) {
        Entry atValue = entry;
        atValue.span = entry.valueSpan;
        throw faultAt(table.placeOf(atValue), error.message(), entry.valueSpan);
    }
}

void refuseRepeats(const Table& table, Values values)
{
    limits::checkSymbols(std::ssize(table.entries));
    QHash<QString, const Entry*> firsts;
    for (const Entry& entry : table.entries) {
        if (const Entry* first = std::exchange(firsts[entry.symbol], &entry)) {
            throw faultAt(table.placeOf(entry),
                          (values == Values::Weights ? Tr::tr("%1 already has a weight, at %2")
                                                     : Tr::tr("%1 already has a code word, at %2"))
                              .arg(symbolInSentence(entry.symbol), table.placeOf(*first)),
                          entry.span);
        }
    }
}

/// 40% counts as 40, unless it stands among probabilities: 50%, 0.25 and 0.25 make one.
void alignPercents(const Table& table, std::vector<WrittenWeight>& weights)
{
    const auto isPercent = [&](std::size_t index) {
        return table.entries[index].value.endsWith(u'%');
    };
    std::array<double, 2> sums{};
    for (std::size_t index = 0; index < weights.size(); ++index) {
        sums[isPercent(index) ? 1 : 0] +=
            ratio(weights[index].numerator, weights[index].scale.denominator);
    }
    if (sums[0] == 0 || sums[1] == 0 || sums[0] >= 1 ||
        std::abs(sums[0] + sums[1] - 100) < std::abs(100 * sums[0] + sums[1] - 100)) {
        return;
    }
    for (std::size_t index = 0; index < weights.size(); ++index) {
        if (isPercent(index)) {
            weights[index].scale.denominator *= 100;
            weights[index].scale.decimals += 2;
        }
    }
}

void noteWeightless(Alphabet& alphabet, const QStringList& names)
{
    if (!names.isEmpty()) {
        alphabet.notes << (names.size() == 1 ? Tr::tr("%1 has weight 0 and gets no code.")
                                             : Tr::tr("%1 have weight 0 and get no code."))
                              .arg(shortListPhrase(names));
    }
}

void noteOddSum(Alphabet& alphabet)
{
    const Weight total = alphabet.totalWeight();
    const Weight& one = alphabet.scale.denominator;
    if (!alphabet.scale.isWhole() && total != one && total != 100 * one) {
        const QString sum = alphabet.format(total);
        const double share = ratio(total, one);
        // A sum that is very near must not be rounded to the number that it is not.
        const bool isRoundedAway = sum == u"≈1" || sum == u"≈100";
        alphabet.notes << (share > 50 && share < 150
                               ? Tr::tr("The weights add up to %1, not 100. They are used as they "
                                        "are, each as a share of that sum.")
                               : Tr::tr("The weights add up to %1, not 1. They are used as they "
                                        "are, each as a share of that sum."))
                              .arg(isRoundedAway ? shortened(exactWeight(total, alphabet.scale), 24)
                                                 : sum);
    }
}

bool isDigitOf(QChar c, int radix)
{
    return c >= u'0' && c.unicode() < u'0' + radix;
}

} // namespace

bool TableRequest::isValue(const Cell& cell) const
{
    return cell.isNumber && !cell.text.startsWith(u'-') &&
           (wantsWeights() || std::ranges::all_of(bareCodeWord(cell.text),
                                                  [this](QChar c) { return isDigitOf(c, radix); }));
}

InputError faultAt(const QString& place, const QString& cause, TextSpan span)
{
    return InputError(Tr::tr("At %1: %2.").arg(place, cause), span);
}

QString lackOfValue(Values values)
{
    return values == Values::Weights ? Tr::tr("%1 has no weight; write pairs such as a:5 b:9")
                                     : Tr::tr("%1 has no code word; write pairs such as a:0 b:10");
}

TableRequest requestForCodeWords(int radix, const Alphabet* alphabet)
{
    TableRequest request{.values = Values::CodeWords, .radix = radix};
    for (SymbolId id = 0; alphabet != nullptr && id < alphabet->size(); ++id) {
        request.knownSymbols << alphabet->symbols[id].text;
    }
    return request;
}

QString givenName(int index)
{
    return QString("s%1").arg(index + 1);
}

void nameSymbols(Table& table)
{
    int number = 0;
    for (Entry& entry : table.entries) {
        entry.symbol = givenName(number++);
    }
    table.notes
        << (number == 1
                ? Tr::tr("No symbol was given, so it got the name s1.")
                : Tr::tr("No symbols were given, so they got the names s1 to s%1.").arg(number));
}

Alphabet alphabetOf(const Table& table)
{
    refuseRepeats(table, Values::Weights);
    std::vector<WrittenWeight> weights;
    weights.reserve(table.entries.size());
    for (const Entry& entry : table.entries) {
        weights.push_back(atEntry(table, entry, [&] { return parseWeight(entry.value); }));
    }
    alignPercents(table, weights);

    Alphabet alphabet{.notes = table.notes};
    for (std::size_t index = 0; index < weights.size(); ++index) {
        alphabet.scale = atEntry(table, table.entries[index],
                                 [&] { return commonScale(alphabet.scale, weights[index].scale); });
    }
    QStringList weightless;
    for (std::size_t index = 0; index < weights.size(); ++index) {
        const Entry& entry = table.entries[index];
        if (weights[index].numerator == 0) {
            weightless << symbolInSentence(entry.symbol);
        } else {
            alphabet.add(entry.symbol, atEntry(table, entry, [&] {
                             return inScale(weights[index], alphabet.scale);
                         }));
        }
    }
    if (!weights.empty() && alphabet.symbols.empty()) {
        throw InputError(Tr::tr("Every weight is 0, so there is nothing to code."),
                         table.entries.back().span);
    }
    noteWeightless(alphabet, weightless);
    noteOddSum(alphabet);
    return alphabet;
}

CodeWords codeWordsOf(const Table& table, int radix)
{
    refuseRepeats(table, Values::CodeWords);
    CodeWords words;
    for (const Entry& entry : table.entries) {
        atEntry(table, entry, [&] {
            forEachCharacter(entry.value, [&](QStringView character) {
                if (character.size() > 1 || !isDigitOf(character[0], radix)) {
                    const QString cause = notADigit(quoted(character), radix);
                    throw InputError(
                        character[0].isDigit()
                            ? Tr::tr("%1, unless the rules give the code a higher radix").arg(cause)
                            : cause);
                }
            });
        });
        words.push_back({entry.symbol, entry.value.toStdString()});
    }
    return words;
}

} // namespace huffviz
