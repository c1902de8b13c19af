// Reads a DEFLATE stream: the tables at the head of each block, and the symbols that follow.
#pragma once

#include "core/formats/files/bit_reader.h"
#include "core/formats/files/deflate.h"

#include <memory>

namespace huffviz {

/// Looks up canonical words. All of it throws CorruptFileError.
class WordReader {
public:
    WordReader(std::vector<int> lengths, const BitReader& bits);

    const std::vector<int>& lengths() const { return m_lengths; }
    int read(BitReader& bits) const;

private:
    static constexpr int quickBits = 9;

    std::vector<int> m_lengths;
    /// By the next few bits: the symbol whose word they begin with, or -1.
    std::vector<qint16> m_quick;
    /// In the order of their words, and how many have each length.
    std::vector<int> m_sorted;
    std::array<int, deflate::longestWord + 1> m_counts{};
};

struct BlockHead {
    bool isLast = false;
    deflate::BlockType type = deflate::Stored;
    /// Null for a stored block.
    std::shared_ptr<const WordReader> literals;
    std::shared_ptr<const WordReader> distances;
};

BlockHead readBlockHead(BitReader& bits);

/// A literal, the end of the block, or a copy of earlier bytes.
struct Token {
    int symbol = 0;
    int length = 0;
    int distanceSymbol = 0;
    int distance = 0;
};

Token readToken(BitReader& bits, const BlockHead& head);

} // namespace huffviz
