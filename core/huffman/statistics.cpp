#include "core/huffman/statistics.h"

#include "core/text/language.h"

#include <cmath>

namespace huffviz {
namespace {

QString savingOf(double share)
{
    // Neither a small saving nor a nearly total one may round to the impossible.
    return formatPercent(share, share < 0.01 || share > 0.99 ? 2 : 0);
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

Statistics statisticsOf(const Alphabet& alphabet, const Code& code, int radix, bool isCanonical)
{
    Statistics result{.radix = radix};
    result.fixedLength = digitsFor(alphabet.size(), radix);

    Sizes sizes;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        const Weight& weight = alphabet.symbols[symbol].weight;
        const qint64 plainBits = alphabet.plainBytes(symbol) * digitsFor(256, radix);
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
    result.averageLength = ratio(sizes.huffman.message, total);
    result.plainLength = ratio(sizes.plain.message, total);
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        const double share = ratio(alphabet.symbols[symbol].weight, total);
        const double deviation = static_cast<double>(code[symbol].size()) - result.averageLength;
        result.entropy -= share * std::log2(share) / std::log2(radix);
        result.variance += share * deviation * deviation;
    }
    result.efficiency = result.entropy / result.averageLength;
    if (alphabet.scale.isWhole()) {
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
               : static_cast<qint64>(statisticsOf(alphabet, runHuffman(alphabet, {}).code, 2).cost);
}

qint64 plainSize(const Alphabet& alphabet, const std::vector<qint64>& counts)
{
    qint64 bits = 0;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        bits += symbol == alphabet.endMarker ? 0 : 8 * counts[symbol] * alphabet.plainBytes(symbol);
    }
    return bits;
}

QString savingSentence(const Statistics& statistics)
{
    if (!statistics.sizes) {
        const double saving = 1 - statistics.averageLength / statistics.fixedLength;
        return saving > 0 ? Tr::tr("Saves %1 against a fixed length.").arg(savingOf(saving))
                          : Tr::tr("A fixed-length code is just as short.");
    }
    const Weight plain = statistics.sizes->plain.total();
    const Weight huffman = statistics.sizes->inUse().total();
    if (huffman < plain) {
        return Tr::tr("Saves %1 against plain, table included.")
            .arg(savingOf(ratio(plain - huffman, plain)));
    }
    if (huffman == plain) {
        return Tr::tr("The table eats the saving: no smaller than plain.");
    }
    return Tr::tr("The table eats the saving: %1 more than plain.")
        .arg(bitsPhrase(huffman - plain, statistics.radix));
}

QString bitsPhrase(const Weight& bits, int radix)
{
    return bitsPhrase(groupDigits(exactWeight(bits, {})), radix);
}

} // namespace huffviz
