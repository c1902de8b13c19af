// One tree, alone on the stage.
#include "ui/scene/tree/folding.h"
#include "ui/scene/tree/tree_layout.h"

#include <ranges>

namespace huffviz {
namespace {

class WholeLayout : public TreeLayout {
public:
    using TreeLayout::TreeLayout;

    /// The finished tree: whole if it can be read so, and otherwise folded.
    void placeWhole()
    {
        const NodeId root = m_forest.root();
        const int levels = m_forest[root].height;
        const qreal closest = m_hasCaptions ? closestBareLevels : closestLevels;
        fitTree(m_forest.leafCount(), levels, levels, closest);
        // Captions cannot shrink on a slide, and long words would run into the next level's leaves.
        const bool isCramped = m_hasCaptions && (m_smallestScale > 0 || m_frame.wordColumns > 1);
        const bool isLarge =
            isCramped || std::max(m_forest.symbolCount(), levels) > mostNeverFolded;
        const bool isTooSmall =
            isLarge && m_frame.scale < (m_hasCaptions ? foldedScale : smallestScale);
        // Where there is something to pick, all of it must be in view.
        if (isTooSmall || (m_frame.scale < m_smallestScale && m_tree.choices.empty())) {
            placeFolded(root);
            return;
        }
        Subtree whole = gatherLevels(root, levels);
        fitTree(whole.front().columns, levels, levels, closest);
        placeInMiddle(std::move(whole));
    }

    void placeOpened()
    {
        NodeId root = m_tree.opened;
        while (m_forest[root].parent != noNode &&
               std::ranges::count(m_tree.roots, root) + std::ranges::count(m_tree.taken, root) ==
                   0) {
            root = m_forest[root].parent;
        }
        placeFolded(root);
    }

private:
    static constexpr qreal narrowestBit = 6.5;
    /// Keeps the way from the root clear of the stage's buttons.
    static constexpr qreal buttonRowHeight = 26;
    // At a scale of 1.
    /// Where columns are wide, an edge runs sideways and needs little height.
    static constexpr qreal flattestLevels = 44;
    static constexpr qreal flatColumnExtra = 40;
    static constexpr qreal codeWordHeight = 28;
    static constexpr qreal foldedLevels = 72;
    static constexpr qreal closestBareLevels = 62;
    /// A tree that would be smaller than the first is folded, to about the second.
    static constexpr qreal smallestScale = 0.36;
    static constexpr qreal foldedScale = 0.58;

    /// Many edges from one node need more height between them.
    qreal steepness() const { return m_frame.radix > 2 ? 1.25 : 1; }

    NodeId focus() const
    {
        for (const NodeId node : {m_tree.opened, m_tree.pathEnd}) {
            if (node != noNode) {
                return node;
            }
        }
        return m_tree.active.empty() || m_tree.active.back() == m_forest.root()
                   ? noNode
                   : m_tree.active.back();
    }

    void placeFolded(NodeId root)
    {
        const qreal scale = foldedScale * (m_hasCaptions ? 1.12 : 1);
        const qreal closest = m_hasCaptions ? closestBareLevels : foldedLevels;
        const qreal height =
            (m_room.height() - buttonRowHeight) / scale - leafHeight - 1.9 * codeWordHeight;
        const Unfolded shown =
            unfold(m_forest, root, focus(),
                   std::max(2 * m_frame.radix,
                            static_cast<int>(m_room.width() / (scale * narrowestColumn()))),
                   std::max(3, qRound(height / (closest * steepness()))));
        const QString way = QString::fromStdString(m_forest.pathTo(shown.top));
        if (shown.top != root) {
            m_frame.top = shown.top;
            m_frame.wayToTop = way;
            m_room.setTop(m_room.top() + buttonRowHeight);
        }
        Subtree subtree = gather(shown.top, [&](NodeId node, int /*level*/) {
            return std::ranges::count(shown.open, node) > 0;
        });
        fitTree(subtree.front().columns, shown.levels, static_cast<int>(way.size()) + shown.levels,
                closest);
        placeInMiddle(std::move(subtree));
    }

    void fitTree(qreal columns, int levels, int longestWord, qreal closest)
    {
        const bool wordsAreLong = longestWord * narrowestBit * (m_smallestScale > 0 ? 1.15 : 1) >
                                  m_room.width() / columns - 6;
        // A long word reaches half a column past its own, on either side.
        const qreal count = columns + (wordsAreLong ? 1 : 0);
        const qreal ends = leafHeight + codeWordHeight * (wordsAreLong ? 1.9 : 1);
        m_frame.scale = std::min({largestScale, m_room.width() / (count * narrowestColumn()),
                                  m_room.height() / (levels * closest * steepness() + ends)});
        chooseColumnWidth(m_room.width() / count);
        const qreal flatColumn = 2 * m_leafWidth + flatColumnExtra;
        const qreal flatScale = std::min({largestScale, m_room.width() / (count * flatColumn),
                                          m_room.height() / (levels * flattestLevels + ends)});
        if (flatScale > 1.1 * m_frame.scale && m_frame.radix == 2) {
            m_frame.scale = flatScale;
            m_frame.columnWidth = flatColumn * flatScale;
        }
        m_frame.wordColumns = wordsAreLong ? 2 : 1;
        chooseLevelHeight(m_room.height() - ends * m_frame.scale, levels);
        m_top = m_room.center().y() - (levels * m_levelHeight + ends * m_frame.scale) / 2;
    }

    /// Of two leaves side by side with long code words, the second has its word a line lower.
    void placeInMiddle(Subtree subtree)
    {
        const qreal left = m_room.center().x() - subtree.front().columns * m_frame.columnWidth / 2;
        placeSubtree(std::move(subtree), left, 0);
        std::vector<NodeLook*> leaves;
        for (NodeLook& look : std::views::values(m_frame.nodes)) {
            if (m_frame.wordColumns > 1 && look.label.kind == NodeLabel::Kind::Symbols) {
                leaves.push_back(&look);
            }
        }
        std::ranges::sort(leaves, {}, [](const NodeLook* look) { return look->centre.x(); });
        for (std::size_t index = 1; index < leaves.size(); ++index) {
            leaves[index]->hasLowWord =
                leaves[index - 1]->level == leaves[index]->level && !leaves[index - 1]->hasLowWord;
        }
    }
};

} // namespace

Frame wholeFrame(const Tree& tree, QSizeF stage, qreal smallestText)
{
    WholeLayout layout(tree, stage, smallestText);
    if (tree.arrangement == Tree::Arrangement::Whole) {
        layout.placeWhole();
    } else {
        layout.placeOpened();
    }
    return layout.withMarks();
}

} // namespace huffviz
