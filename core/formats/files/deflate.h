// What RFC 1951 fixes, for the writer and the reader alike.
#pragma once

#include <QtGlobal>

#include <array>

namespace huffviz::deflate {

constexpr int endOfBlock = 256;
constexpr int firstLength = 257;
constexpr int literalSymbols = 286;
constexpr int distanceSymbols = 30;
constexpr int longestWord = 15;
constexpr int windowSize = 1 << 15;

enum BlockType : quint8 { Stored, Fixed, Dynamic };

/// A table is sent as its lengths, which have a Huffman code of their own. That code's lengths come
/// in this order.
constexpr std::array<int, 19> lengthOrder{16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                          11, 4,  12, 3, 13, 2, 14, 1, 15};
constexpr int repeatLength = 16;
constexpr int fewZeros = 17;
constexpr int manyZeros = 18;

/// A symbol stands for `base` plus the number in the bits that follow it.
struct Range {
    int base;
    int extraBits;

    constexpr int last() const { return base + (1 << extraBits) - 1; }
};

constexpr Range repeatRange(int symbol)
{
    return symbol == manyZeros ? Range{11, 7} : Range{3, symbol == fewZeros ? 3 : 2};
}

constexpr Range lengthRange(int symbol)
{
    const int index = symbol - firstLength;
    if (index < 8 || symbol == literalSymbols - 1) {
        return {index < 8 ? 3 + index : 258, 0};
    }
    const int extraBits = index / 4 - 1;
    return {3 + ((4 + index % 4) << extraBits), extraBits};
}

constexpr Range distanceRange(int symbol)
{
    const int extraBits = symbol / 2 - 1;
    return symbol < 4 ? Range{1 + symbol, 0}
                      : Range{1 + ((2 + symbol % 2) << extraBits), extraBits};
}

/// DEFLATE fills each byte from its lowest bit, but sends a code word from its first.
constexpr quint32 reversed(quint32 word, int length)
{
    quint32 result = 0;
    for (int bit = 0; bit < length; ++bit, word >>= 1) {
        result = (result << 1) | (word & 1);
    }
    return result;
}

/// The canonical words as numbers, ready to be written or looked up.
template <class Lengths, class Words>
constexpr void numberWords(const Lengths& lengths, Words& words)
{
    std::array<quint32, longestWord + 2> next{};
    for (const int length : lengths) {
        next[length + 1] += length > 0 ? 1 : 0;
    }
    for (int length = 2; length <= longestWord; ++length) {
        next[length] = (next[length] + next[length - 1]) << 1;
    }
    for (std::size_t symbol = 0; symbol < lengths.size(); ++symbol) {
        words[symbol] = reversed(next[lengths[symbol]]++, lengths[symbol]);
    }
}

/// Where the bits of a gzip file go.
struct Breakdown {
    qint64 header = 0;
    qint64 tables = 0;
    qint64 message = 0;
    qint64 padding = 0;

    qint64 bytes() const { return (header + tables + message + padding) / 8; }
};

} // namespace huffviz::deflate
