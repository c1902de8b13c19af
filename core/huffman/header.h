// Writes a tree as bits, so that it can be sent in front of the message.
#pragma once

#include "core/huffman/huffman.h"

namespace huffviz {

/// The number of the end marker, one more than the last byte.
constexpr int endMarkerNumber = 256;

struct HeaderFormat {
    Scheme scheme = Scheme::Preorder;
    int leafBits = 8;
    /// The scheme's marks for a leaf and for an inner node have changed places.
    bool swapsMarks = false;
    /// For Counts: the bits of each count, and of the number of symbols.
    int countBits = 32;

    char leafMark() const { return (scheme == Scheme::Shape) != swapsMarks ? '0' : '1'; }
    char innerMark() const { return leafMark() == '0' ? '1' : '0'; }
};

struct HeaderLeaf {
    /// A byte or a code point.
    qint64 number = 0;
    /// Empty for a leaf that is the whole tree.
    std::string word;
    qint64 count = 0;
};

struct HeaderPiece {
    enum class Kind {
        Inner,
        Leaf,      ///< The mark of a leaf, and its symbol.
        BareLeaf,  ///< The mark alone.
        Symbol,    ///< The symbol alone.
        End,       ///< The last mark of Postorder.
        LeafCount, ///< How many symbols follow.
        Count,     ///< A symbol and its count.
        Lines,     ///< A symbol's number and its word, as text.
    };

    Kind kind;
    /// It is about the node at `depth` on the way to this leaf.
    int leaf;
    int depth;
    std::string bits;

    /// Whether it names the symbol of that leaf.
    bool holdsSymbol() const
    {
        return kind == Kind::Leaf || kind == Kind::Symbol || kind == Kind::Count ||
               kind == Kind::Lines;
    }
};

struct Header {
    HeaderFormat format;
    /// The oldest first. Together their words fill a binary tree, unless the scheme is List.
    std::vector<HeaderLeaf> leaves;
    /// The 0 side of a node comes before its 1 side.
    std::vector<HeaderPiece> pieces;

    qint64 bitCount() const;
    std::string bits() const;
};

/// The lowest `count` bits of `number`, the highest first.
std::string bitsOf(quint64 number, int count);
/// The two lines that List writes for a leaf.
std::string linesOf(const HeaderLeaf& leaf);

Header writeHeader(std::vector<HeaderLeaf> leaves, const HeaderFormat& format);

} // namespace huffviz
