// Decodes the words of a packed file: one at a time to show them, or many by a table.
#pragma once

#include "core/formats/assignments/bit_source.h"
#include "core/formats/assignments/byte_tree.h"
#include "core/study/code_tree.h"

namespace huffviz {

class ByteDecoder {
public:
    /// No word of `tree` is empty.
    explicit ByteDecoder(const ByteTree& tree);

    struct Word {
        std::string bits;
        /// -1 where the bits end first, or lead to no leaf.
        int leaf = -1;
    };
    Word takeWord(BitSource& source) const;

    /// Appends up to `mostBytes` from up to `mostBits`. It stops before whatever needs a closer
    /// look: an end marker, bits that lead nowhere, or the end of those at hand.
    void takeBytes(BitSource& source, qint64 mostBytes, qint64 mostBits, QByteArray& bytes) const;

private:
    static constexpr int tableBits = 12;
    static constexpr qsizetype bytesInEntry = 4;

    struct Entry {
        /// Of as many words as fit; 0 where these bits begin no short word of a byte.
        uchar length = 0;
        uchar byteCount = 0;
        std::array<char, bytesInEntry> bytes{};
    };

    /// The leaf and its depth, for a word at offset `at` of the bits at hand.
    std::pair<int, int> walk(const BitSource& source, qint64 at, qint64 end) const;

    const ByteTree& m_tree;
    CodeTree m_code;
    std::vector<Entry> m_table;
};

/// The symbols are their signs.
CodeWords codeWordsOf(const ByteTree& tree);

} // namespace huffviz
