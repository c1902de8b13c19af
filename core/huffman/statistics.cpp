#include "core/huffman/statistics.h"

#include "core/huffman/rule_conflict.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <cmath>

namespace huffviz {
namespace {

/// For a share strictly between 0 and 1, which must not be rounded to "0%" or "100%".
QString partialPercent(double share, int decimals)
{
    const double step = std::pow(0.1, decimals + 2);
    const QString rounded = formatPercent(share, decimals);
    if (rounded == formatPercent(0, 0)) {
        return Tr::tr("under %1").arg(formatPercent(step, decimals));
    }
    return rounded == formatPercent(1, 0) ? Tr::tr("over %1").arg(formatPercent(1 - step, decimals))
                                          : rounded;
}

/// Each word is then exactly as long as its symbol's information.
bool meetsEntropy(const Alphabet& alphabet, const Code& code, int radix, const Weight& total)
{
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        const auto length = static_cast<unsigned>(code[symbol].size());
        if (alphabet.symbols[symbol].weight * pow(Weight(radix), length) != total) {
            return false;
        }
    }
    return true;
}

} // namespace

int digitsFor(int count, int radix)
{
    int digits = 1;
    for (qint64 reach = radix; reach < count; reach *= radix) {
        ++digits;
    }
    return digits;
}

int plainDigits(const Rules& rules)
{
    return digitsFor(1 << rules.plainBits, rules.radix);
}

void checkPlainBits(const Alphabet& alphabet, const Rules& rules)
{
    constexpr char32_t lastAscii = 127;
    const Alphabet& singles = alphabet.base ? *alphabet.base : alphabet;
    for (SymbolId symbol = 0; rules.plainBits < 8 && symbol < singles.size(); ++symbol) {
        if (symbol != singles.endMarker &&
            std::ranges::any_of(singles.numbersOf(symbol),
                                [](char32_t number) { return number > lastAscii; })) {
            throw RuleConflict(Tr::tr("%1 is not ASCII, so it does not fit into 7 plain bits.")
                                   .arg(symbolInSentence(singles.symbols[symbol].text)),
                               Tr::tr("Use 8 bits"), [](Rules& changed) { changed.plainBits = 8; });
        }
    }
}

Statistics statisticsOf(const Alphabet& alphabet, const Code& code, const Rules& rules,
                        bool isCanonical)
{
    const int radix = rules.radix;
    Statistics result{.radix = radix};
    result.fixedLength = digitsFor(alphabet.size(), radix);

    Sizes sizes;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        const Weight& weight = alphabet.symbols[symbol].weight;
        const qint64 plainBits = alphabet.plainBytes(symbol) * plainDigits(rules);
        const qint64 length = std::ssize(code[symbol]);
        sizes.plain.message += symbol == alphabet.endMarker ? 0 : weight * plainBits;
        sizes.fixed.message += weight * result.fixedLength;
        sizes.fixed.table += plainBits + result.fixedLength;
        sizes.huffman.message += weight * length;
        sizes.huffman.table += plainBits + length;
    }

    if (isCanonical) {
        const auto longest = std::ranges::max_element(code, {}, &std::string::size)->size();
        const Weight symbols = sizes.fixed.table - Weight(alphabet.size()) * result.fixedLength;
        sizes.canonical = {sizes.huffman.message,
                           symbols + longest * digitsFor(alphabet.size() + 1, radix)};
    }

    const Weight total = alphabet.totalWeight();
    result.cost = sizes.huffman.message;
    result.fixedCost = sizes.fixed.message;
    result.meetsEntropy = meetsEntropy(alphabet, code, radix, total);
    result.averageLength = ratio(sizes.huffman.message, total);
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        const double share = ratio(alphabet.symbols[symbol].weight, total);
        const double deviation = static_cast<double>(code[symbol].size()) - result.averageLength;
        result.entropy -= share * std::log2(share) / std::log2(radix);
        result.variance += share * deviation * deviation;
    }
    result.efficiency = result.entropy / result.averageLength;
    if (alphabet.scale.isWhole() && !alphabet.isGivenCode()) {
        result.sizes = sizes;
    }
    return result;
}

qint64 huffmanBits(std::span<const qint64> counts)
{
    Alphabet alphabet;
    for (const qint64 count : counts) {
        if (count > 0) {
            alphabet.add({}, count);
        }
    }
    return alphabet.symbols.empty()
               ? 0
               : static_cast<qint64>(statisticsOf(alphabet, runHuffman(alphabet, {}).code).cost);
}

qint64 plainSize(const Alphabet& alphabet, const std::vector<qint64>& counts)
{
    qint64 bytes = 0;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        bytes += symbol == alphabet.endMarker ? 0 : counts[symbol] * alphabet.plainBytes(symbol);
    }
    return bytes;
}

QString savingOf(const Weight& size, const Weight& before)
{
    const double share = ratio(before - size, before);
    return partialPercent(share, share < 0.01 || share > 0.99 ? 2 : 0);
}

QString savingSentence(const Statistics& statistics)
{
    if (!statistics.sizes) {
        return statistics.cost < statistics.fixedCost
                   ? Tr::tr("Saves %1 against a fixed length.")
                         .arg(savingOf(statistics.cost, statistics.fixedCost))
                   : Tr::tr("A fixed-length code is just as short.");
    }
    const Weight& plain = statistics.sizes->plain.message;
    return statistics.cost < plain
               ? Tr::tr("Saves %1 against plain.").arg(savingOf(statistics.cost, plain))
               : Tr::tr("Nothing is saved against plain.");
}

QString sendingSentence(const Sizes& sizes, int radix)
{
    return Tr::tr("Sending the code as well takes %1, which makes %2 in all.")
        .arg(bitsPhrase(sizes.inUse().table, radix), bitsPhrase(sizes.inUse().total(), radix));
}

QString efficiencyPhrase(const Statistics& statistics)
{
    return statistics.meetsEntropy || statistics.entropy == 0
               ? formatPercent(statistics.efficiency, 0)
               : partialPercent(statistics.efficiency, 1);
}

QString bitsPhrase(const Weight& bits, int radix)
{
    return bitsPhrase(groupDigits(exactWeight(bits, {})), radix);
}

} // namespace huffviz
