#include "core/formats/files/block_plan.h"

#include "core/formats/files/deflate.h"
#include "core/huffman/package_merge.h"

#include <cmath>

namespace huffviz {
namespace {

/// Half of zlib's shortest block, so that we follow a change of content at least as closely.
constexpr qsizetype sliceSize = 8192;

float timesItsLog(quint32 count)
{
    static const std::vector<float> small = [] {
        std::vector<float> values(sliceSize + 1);
        for (std::size_t value = 1; value < values.size(); ++value) {
            values[value] = static_cast<float>(value) * std::log2(static_cast<float>(value));
        }
        return values;
    }();
    return count <= sliceSize ? small[count]
                              : static_cast<float>(count) * std::log2(static_cast<float>(count));
}

/// Estimates the bits of a block with its table, at a hundredth of the work of building its code.
double estimatedBits(const PlannedBlock& block)
{
    const auto size = static_cast<double>(block.bytes.size());
    double bits = size * std::log2(size);
    double table = 100;
    quint32 commonest = 0;
    for (const quint32 count : block.counts) {
        bits -= timesItsLog(count);
        table += count > 0 ? 3.5 : 0;
        commonest = std::max(commonest, count);
    }
    // No word is shorter than a bit: a byte that is over half of all costs one, and so does the
    // choice of any other.
    if (const double rest = size - commonest; commonest > rest) {
        bits += size - (size * std::log2(size) - timesItsLog(commonest) -
                        timesItsLog(static_cast<quint32>(rest)));
    }
    return bits + std::min(table, 500.0);
}

std::vector<Bits> bestWords(std::span<const quint32> counts, int limit)
{
    std::vector<std::size_t> rising;
    for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
        if (counts[symbol] > 0) {
            rising.push_back(symbol);
        }
    }
    std::ranges::stable_sort(rising, {}, [&](std::size_t symbol) { return counts[symbol]; });
    std::vector<quint32> weights;
    std::ranges::transform(rising, std::back_inserter(weights),
                           [&](std::size_t symbol) { return counts[symbol]; });
    const std::vector<int> best = packageMerge(weights, limit);
    std::vector<int> lengths(counts.size());
    for (std::size_t rank = 0; rank < rising.size(); ++rank) {
        lengths[rising[rank]] = best[rank];
    }
    std::vector<quint32> values(counts.size());
    deflate::numberWords(lengths, values);
    std::vector<Bits> words;
    std::ranges::transform(values, lengths, std::back_inserter(words),
                           [](quint32 value, unsigned length) { return Bits{value, length}; });
    return words;
}

struct LengthToken {
    int symbol;
    Bits extra;
};

std::vector<LengthToken> withRunsShortened(const std::vector<Bits>& words)
{
    std::vector<LengthToken> tokens;
    for (auto at = words.begin(); at != words.end();) {
        const unsigned length = at->length;
        const auto run = static_cast<int>(
            std::find_if(at, words.end(), [=](Bits word) { return word.length != length; }) - at);
        const int symbol = length > 0 ? deflate::repeatLength
                           : run < 11 ? deflate::fewZeros
                                      : deflate::manyZeros;
        const deflate::Range range = deflate::repeatRange(symbol);
        if (run < range.base ||
            (length > 0 && (at == words.begin() || (at - 1)->length != length))) {
            tokens.push_back({static_cast<int>(length)});
            ++at;
        } else {
            const int taken = std::min(run, range.last());
            tokens.push_back({symbol,
                              {static_cast<quint32>(taken - range.base),
                               static_cast<unsigned>(range.extraBits)}});
            at += taken;
        }
    }
    return tokens;
}

std::vector<Bits> tableOf(std::vector<Bits> words)
{
    words.push_back({}); // One distance of length 0 says that there are no distances.
    const std::vector<LengthToken> tokens = withRunsShortened(words);
    std::array<quint32, deflate::lengthOrder.size()> counts{};
    for (const LengthToken& token : tokens) {
        ++counts[token.symbol];
    }
    const std::vector<Bits> lengthWords = bestWords(counts, 7);
    quint32 sent = deflate::lengthOrder.size();
    while (sent > 4 && lengthWords[deflate::lengthOrder[sent - 1]].length == 0) {
        --sent;
    }
    // The header's three counts: of literal codes, of distance codes, and of code length codes.
    std::vector<Bits> table{{0, 5}, {0, 5}, {sent - 4, 4}};
    for (quint32 index = 0; index < sent; ++index) {
        table.push_back({lengthWords[deflate::lengthOrder[index]].length, 3});
    }
    for (const LengthToken& token : tokens) {
        table.insert(table.end(), {lengthWords[token.symbol], token.extra});
    }
    return table;
}

} // namespace

std::vector<PlannedBlock> planBlocks(QByteArrayView bytes)
{
    std::vector<PlannedBlock> blocks;
    double openBits = 0;
    for (qsizetype start = 0; start < bytes.size(); start += sliceSize) {
        PlannedBlock slice{bytes.sliced(start, std::min(sliceSize, bytes.size() - start))};
        slice.counts = countsOf(slice.bytes);
        const double alone = estimatedBits(slice);
        if (!blocks.empty()) {
            PlannedBlock joined{{blocks.back().bytes.begin(), slice.bytes.end()}};
            std::ranges::transform(blocks.back().counts, slice.counts, joined.counts.begin(),
                                   std::plus());
            if (const double together = estimatedBits(joined); together <= openBits + alone) {
                blocks.back() = joined;
                openBits = together;
                continue;
            }
        }
        blocks.push_back(slice);
        openBits = alone;
    }
    return blocks;
}

BlockCode::BlockCode(const ByteCounts& counts)
{
    std::vector<quint32> weights(counts.begin(), counts.end());
    weights.push_back(1);
    words = bestWords(weights, deflate::longestWord);
    table = tableOf(words);
    for (std::size_t symbol = 0; symbol < words.size(); ++symbol) {
        messageBits += qint64{weights[symbol]} * words[symbol].length;
    }
    for (const Bits& bits : table) {
        tableBits += bits.length;
    }
}

} // namespace huffviz
