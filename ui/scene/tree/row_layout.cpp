// Trees side by side: while they are merged, or for the user to pick among.
#include "core/text/language.h"
#include "ui/scene/tree/tree_layout.h"

#include <cmath>

namespace huffviz {
namespace {

class RowLayout : public TreeLayout {
public:
    using TreeLayout::TreeLayout;

    /// The merge area on the left, then the waiting trees in the order in which they will be taken.
    void placeMerging()
    {
        fitMerging();
        const int levels = m_isFolded ? levelsAboveFold() : m_forest.size();
        placeTaken(levels + (m_tree.isMerged ? 1 : 0));
        qreal x = m_frame.mergeArea.right() + gapBeforeRow;
        m_frame.rowStart = x + std::max(0.0, m_frame.columnWidth - m_leafWidth * m_frame.scale) / 2;
        m_frame.rowOpacity = m_tree.roots.empty() ? 0 : 1;
        for (const NodeId root : m_tree.roots) {
            x = placeSubtree(gatherLevels(root, levels), x, 0) + m_treeGap;
        }
        const qreal right = x - m_treeGap + margin;
        const bool overflows = right > m_frame.bounds.right() + 1;
        m_frame.bounds.setRight(std::max(m_frame.bounds.right(), right));
        if (m_tree.areRootsSorted) {
            m_frame.rowCaptions
                << (overflows
                        ? Tr::tr("%1 waiting, lightest first").arg(formatCount(m_tree.rootCount))
                        : Tr::tr("Waiting, lightest first"));
        }
        m_frame.rowCaptions << Tr::tr("Waiting");
    }

    void placeRow()
    {
        int levels = 1;
        for (const NodeId root : m_tree.roots) {
            levels = std::max(levels, m_forest[root].height);
        }
        const int count = m_forest.leafCount();
        m_frame.scale =
            std::min({largestScale, m_room.width() / (count * (narrowestColumn() + leafGap)),
                      (m_room.height() - 2 * margin) / (levels * closestLevels + leafHeight)});
        chooseColumnWidth(m_room.width() / count);
        chooseLevelHeight(m_room.height() - 2 * margin - leafHeight * m_frame.scale, levels);
        m_top = m_room.center().y() - (levels * m_levelHeight + leafHeight * m_frame.scale) / 2;
        qreal x = m_room.center().x() - count * m_frame.columnWidth / 2;
        for (const NodeId root : m_tree.roots) {
            x = placeSubtree(gatherLevels(root, levels), x, 0);
        }
    }

private:
    static constexpr qreal narrowestMergeArea = 164;
    static constexpr qreal mergeAreaPadding = 8;
    static constexpr qreal gapBeforeRow = 14;
    /// Where the whole row would be smaller than the first, only its head and the tops of its trees
    /// are shown, at about the second.
    static constexpr qreal smallestRowScale = 0.38;
    static constexpr qreal readableScale = 0.72;
    static constexpr int fewestFolded = 8;

    /// Fewer where nodes have many children, or the stage is low.
    int levelsAboveFold() const
    {
        return std::clamp(4 - m_frame.radix, 0, m_room.height() < 220 ? 1 : 2);
    }

    /// Makes room for the tallest merge so far, so that the view does not swing in and out.
    void fitMerging()
    {
        int levels = std::max(m_tree.tallestMerge, std::min(2, m_forest[m_forest.root()].height));
        m_top = m_room.top() + captionHeight;
        const qreal width = m_room.width() - narrowestMergeArea - gapBeforeRow;
        qreal height = m_room.bottom() - mergeAreaPadding - m_top;
        int columns = m_forest.leafCount();
        const auto scale = [&] {
            return std::min({largestScale, width / (columns * narrowestColumn()),
                             height / (levels * closestLevels + leafHeight)});
        };
        m_isFolded =
            scale() < std::max(smallestRowScale, m_smallestScale) && columns > fewestFolded;
        if (m_isFolded) {
            levels = levelsAboveFold() + 1;
            columns = std::max(static_cast<int>(std::pow(m_frame.radix, levels)),
                               static_cast<int>(width / (readableScale * narrowestColumn())));
            height *= 1 - nodeMeasure::foldHeight / (levels * closestLevels + leafHeight);
        }
        m_frame.scale = scale();
        m_frame.columnWidth = std::min(width / columns, (m_leafWidth + 56) * largestScale);
        m_treeGap = std::min(width / columns - m_frame.columnWidth, 0.3 * m_frame.columnWidth);
        chooseLevelHeight(height - leafHeight * m_frame.scale, levels);
    }

    void placeTaken(int levels)
    {
        std::vector<Subtree> taken;
        qreal width = 0;
        for (const NodeId root : m_tree.taken) {
            taken.push_back(root == noNode ? Subtree() : gatherLevels(root, levels));
            width += (root == noNode ? 1 : taken.back().front().columns) * m_frame.columnWidth;
        }
        m_frame.mergeArea = m_room;
        m_frame.mergeArea.setWidth(std::max(narrowestMergeArea, width + 2 * mergeAreaPadding));
        m_frame.mergeAreaOpacity = 1;
        qreal x = m_frame.mergeArea.center().x() - width / 2;
        for (Subtree& subtree : taken) {
            x = subtree.empty() ? x + m_frame.columnWidth
                                : placeSubtree(std::move(subtree), x, m_tree.isMerged ? 0 : 1);
        }
    }

    bool m_isFolded = false;
    qreal m_treeGap = 0;
};

} // namespace

Frame mergingFrame(const Tree& tree, QSizeF stage, qreal smallestText)
{
    RowLayout layout(tree, stage, smallestText);
    layout.placeMerging();
    return layout.withMarks();
}

Frame rowFrame(const Tree& tree, QSizeF stage, qreal smallestText)
{
    RowLayout layout(tree, stage, smallestText);
    layout.placeRow();
    return layout.withMarks();
}

} // namespace huffviz
