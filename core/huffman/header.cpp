#include "core/huffman/header.h"

#include <algorithm>
#include <numeric>

namespace huffviz {
namespace {

/// In the order of their words, the leaves stand from left to right. The inner nodes between two
/// of them can be read off the words, so there is no tree to walk.
class HeaderWriter {
public:
    explicit HeaderWriter(Header& header)
        : m_header(header), m_format(header.format), m_leftToRight(header.leaves.size())
    {
        std::iota(m_leftToRight.begin(), m_leftToRight.end(), 0);
        std::ranges::sort(m_leftToRight, {},
                          [this](int leaf) -> const std::string& { return wordOf(leaf); });
    }

    /// A leaf comes after the inner nodes that it is the leftmost leaf of.
    void writePreorder(bool withSymbols)
    {
        for (const int leaf : m_leftToRight) {
            for (int depth = depthOf(leaf) - runAtEnd(leaf, '0'); depth < depthOf(leaf); ++depth) {
                add(Kind::Inner, leaf, depth, {m_format.innerMark()});
            }
            add(withSymbols ? Kind::Leaf : Kind::BareLeaf, leaf, depthOf(leaf),
                m_format.leafMark() + (withSymbols ? symbolOf(leaf) : ""));
        }
    }

    /// A leaf comes before the inner nodes that it is the rightmost leaf of.
    void writePostorder()
    {
        for (const int leaf : m_leftToRight) {
            add(Kind::Leaf, leaf, depthOf(leaf), m_format.leafMark() + symbolOf(leaf));
            for (int up = 1; up <= runAtEnd(leaf, '1'); ++up) {
                add(Kind::Inner, leaf, depthOf(leaf) - up, {m_format.innerMark()});
            }
        }
        add(Kind::End, 0, 0, {m_format.innerMark()});
    }

    void writeSymbols()
    {
        for (const int leaf : m_leftToRight) {
            add(Kind::Symbol, leaf, depthOf(leaf), symbolOf(leaf));
        }
    }

    void writeCounts()
    {
        add(Kind::LeafCount, 0, 0, bitsOf(m_leftToRight.size(), m_format.countBits));
        for (int leaf = 0; leaf < std::ssize(m_header.leaves); ++leaf) {
            add(Kind::Count, leaf, depthOf(leaf),
                symbolOf(leaf) + bitsOf(m_header.leaves[leaf].count, m_format.countBits));
        }
    }

    void writeList()
    {
        for (const int leaf : m_leftToRight) {
            std::string bits;
            for (const char character : linesOf(m_header.leaves[leaf])) {
                bits += bitsOf(character, 8);
            }
            add(Kind::Lines, leaf, depthOf(leaf), std::move(bits));
        }
    }

private:
    using Kind = HeaderPiece::Kind;

    const std::string& wordOf(int leaf) const { return m_header.leaves[leaf].word; }
    int depthOf(int leaf) const { return static_cast<int>(wordOf(leaf).size()); }
    std::string symbolOf(int leaf) const
    {
        return bitsOf(m_header.leaves[leaf].number, m_format.leafBits);
    }

    /// How often `bit` stands at the end of the leaf's word.
    int runAtEnd(int leaf, char bit) const
    {
        return depthOf(leaf) - static_cast<int>(wordOf(leaf).find_last_not_of(bit) + 1);
    }

    void add(Kind kind, int leaf, int depth, std::string bits)
    {
        m_header.pieces.push_back({kind, leaf, depth, std::move(bits)});
    }

    Header& m_header;
    const HeaderFormat& m_format;
    std::vector<int> m_leftToRight;
};

} // namespace

qint64 Header::bitCount() const
{
    qint64 count = 0;
    for (const HeaderPiece& piece : pieces) {
        count += std::ssize(piece.bits);
    }
    return count;
}

std::string Header::bits() const
{
    std::string all;
    for (const HeaderPiece& piece : pieces) {
        all += piece.bits;
    }
    return all;
}

std::string bitsOf(quint64 number, int count)
{
    std::string bits(count, '0');
    for (auto bit = bits.rbegin(); bit != bits.rend(); ++bit, number >>= 1) {
        *bit = static_cast<char>('0' + (number & 1));
    }
    return bits;
}

std::string linesOf(const HeaderLeaf& leaf)
{
    return std::to_string(leaf.number) + '\n' + leaf.word + '\n';
}

Header writeHeader(std::vector<HeaderLeaf> leaves, const HeaderFormat& format)
{
    Header header{format, std::move(leaves)};
    HeaderWriter writer(header);
    switch (format.scheme) {
    case Scheme::Preorder:
        writer.writePreorder(true);
        break;
    case Scheme::Postorder:
        writer.writePostorder();
        break;
    case Scheme::Shape:
        writer.writePreorder(false);
        writer.writeSymbols();
        break;
    case Scheme::Counts:
        writer.writeCounts();
        break;
    case Scheme::List:
        writer.writeList();
        break;
    case Scheme::None:
        break;
    }
    return header;
}

} // namespace huffviz
