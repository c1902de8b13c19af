#include "core/formats/assignments/tree_reader.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr qint64 mostLeaves = endMarkerNumber + 1;

class TreeReader {
public:
    TreeReader(BitSource& source, const Layout& layout, const LayoutField& field, std::string& bits)
        : m_source(source), m_layout(layout), m_format(layout.tree), m_field(field), m_bits(bits)
    {
    }

    ByteTree read()
    {
        if (m_format.scheme == Scheme::Counts) {
            readCounts();
            return withWords(std::move(m_tree), m_layout);
        }
        if (m_format.scheme == Scheme::Postorder) {
            readPostorder();
        } else {
            readPreorder();
        }
        if (m_format.scheme == Scheme::Shape) {
            std::ranges::for_each(m_tree, [this](HeaderLeaf& leaf) { leaf.number = takeSymbol(); });
        }
        return std::move(m_tree);
    }

private:
    bool takesLeaf() { return take(1).front() == m_format.leafMark(); }
    qint64 takeSymbol() { return std::stoll(take(m_format.leafBits), nullptr, 2); }
    quint64 takeCount() { return numberIn(take(m_field.bits), m_field); }

    std::string take(int count)
    {
        const std::string bits = m_source.take(count);
        m_bits += bits;
        if (std::ssize(bits) < count) {
            refuseEnd();
        }
        return bits;
    }

    [[noreturn]] void refuseEnd() const
    {
        throw Unreadable{Tr::tr("The file ends at bit %1, before the tree does.")
                             .arg(formatCount(m_source.position()))};
    }

    /// A tree has one leaf more than it has inner nodes.
    void checkLeaves(qint64 leaves) const
    {
        if (leaves > mostLeaves) {
            throw Unreadable{
                Tr::tr("The tree does not end: by bit %1 it needs more than %2 leaves, which is "
                       "all that bytes and an end marker can fill.")
                    .arg(formatCount(m_source.position() - 1), formatCount(mostLeaves))};
        }
    }

    void readPreorder()
    {
        std::string path;
        for (qint64 innerNodes = 0;;) {
            if (!takesLeaf()) {
                checkLeaves(++innerNodes + 1);
                path += '0';
                continue;
            }
            m_tree.push_back({m_format.scheme == Scheme::Shape ? 0 : takeSymbol(), path});
            // On to the nearest 1 side that is still open.
            path.erase(path.find_last_not_of('1') + 1);
            if (path.empty()) {
                return;
            }
            path.back() = '1';
        }
    }

    void readPostorder()
    {
        // Each waiting tree is a stretch of the leaves, and this is where they begin.
        std::vector<std::size_t> starts;
        while (true) {
            if (takesLeaf()) {
                starts.push_back(m_tree.size());
                m_tree.push_back({takeSymbol()});
                checkLeaves(std::ssize(m_tree));
                continue;
            }
            if (starts.empty()) {
                throw Unreadable{Tr::tr(
                    "The tree begins with an inner node, but in postorder a leaf comes first.")};
            }
            if (starts.size() == 1) {
                return;
            }
            for (std::size_t leaf = starts[starts.size() - 2]; leaf < m_tree.size(); ++leaf) {
                m_tree[leaf].word.insert(0, 1, leaf < starts.back() ? '0' : '1');
            }
            starts.pop_back();
        }
    }

    void readCounts()
    {
        const quint64 entries = m_layout.countsAllBytes ? 256 : takeCount();
        if (entries > mostLeaves) {
            throw Unreadable{
                Tr::tr("The counts are said to be for %1 symbols, but there are only %2.")
                    .arg(m_field.format(entries), formatCount(mostLeaves))};
        }
        for (qint64 entry = 0; std::cmp_less(entry, entries); ++entry) {
            const qint64 number = m_layout.countsAllBytes ? entry : takeSymbol();
            const quint64 count = takeCount();
            if (count > std::numeric_limits<qint64>::max()) {
                throw Unreadable{Tr::tr("The count of %1 reads as %2, which no file can have.")
                                     .arg(nameOfNumber(number), m_field.format(count))};
            }
            if (count > 0 || !m_layout.countsAllBytes) {
                m_tree.push_back({.number = number, .count = static_cast<qint64>(count)});
            }
        }
        if (m_layout.countsAllBytes && m_layout.hasEndMarker()) {
            m_tree.push_back({.number = endMarkerNumber, .count = 1});
        }
    }

    BitSource& m_source;
    const Layout& m_layout;
    const HeaderFormat& m_format;
    const LayoutField& m_field;
    std::string& m_bits;
    ByteTree m_tree;
};

/// Leaves that are too narrow turn 256 into 0. Of two such leaves, the deeper is the rarer.
void restoreEndMarker(ByteTree& tree)
{
    const auto marker = std::ranges::max_element(tree, {}, [](const HeaderLeaf& leaf) {
        return std::pair(leaf.number == 0, leaf.word.size());
    });
    if (marker != tree.end() && marker->number == 0) {
        marker->number = endMarkerNumber;
    }
}

} // namespace

quint64 numberIn(const std::string& bits, const LayoutField& field)
{
    return field.inByteOrder(std::stoull(bits, nullptr, 2));
}

ByteTree readTree(BitSource& source, const Layout& layout, const LayoutField& field,
                  std::string& bits)
{
    ByteTree tree = TreeReader(source, layout, field, bits).read();
    if (layout.hasEndMarker() && !layout.countsAllBytes && layout.tree.leafBits < 9) {
        restoreEndMarker(tree);
    }
    return tree;
}

QString faultIn(const ByteTree& tree, const Layout& layout)
{
    for (const HeaderLeaf& leaf : tree) {
        if (leaf.number > endMarkerNumber ||
            (leaf.number == endMarkerNumber && !layout.hasEndMarker())) {
            return Tr::tr("A leaf of the tree holds the number %1, which is no byte.")
                .arg(formatCount(leaf.number));
        }
        if (leafOf(tree, leaf.number) != &leaf) {
            return Tr::tr("The tree has two leaves for %1.").arg(nameOfNumber(leaf.number));
        }
    }
    return layout.hasEndMarker() && leafOf(tree, endMarkerNumber) == nullptr
               ? Tr::tr("The tree has no leaf for the end marker.")
               : QString();
}

} // namespace huffviz
