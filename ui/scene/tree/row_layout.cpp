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

    /// On one line while that can be read, and otherwise on as many as make the trees largest.
    void placeRow()
    {
        const int count = m_forest.leafCount();
        Lines best = linesOf(count);
        const bool wraps = best.scale < smallestOnOneLine;
        for (int columns = count - 1; wraps && columns > 0; --columns) {
            Lines lines = linesOf(columns);
            if (lines.scale > best.scale) {
                best = std::move(lines);
            }
        }
        m_frame.scale = best.scale;
        chooseColumnWidth(m_room.width() / best.columns);
        const qreal tiles = best.tilesHeight() * m_frame.scale;
        chooseLevelHeight(m_room.height() - 2 * margin - tiles, best.levels);
        m_top = m_room.center().y() - (best.levels * m_levelHeight + tiles) / 2;
        for (const Line& line : best.lines) {
            qreal x = m_room.center().x() - line.columns * m_frame.columnWidth / 2;
            for (const NodeId root : line.roots) {
                x = placeSubtree(gatherLevels(root, line.levels), x, 0);
            }
            m_top += line.levels * m_levelHeight + (leafHeight + lineGap) * m_frame.scale;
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
    static constexpr qreal smallestOnOneLine = 0.55;
    static constexpr qreal lineGap = 30;

    struct Line {
        std::vector<NodeId> roots;
        int columns = 0;
        int levels = 0;
    };

    struct Lines {
        qreal tilesHeight() const
        {
            return static_cast<qreal>(lines.size()) * (leafHeight + lineGap) - lineGap;
        }

        std::vector<Line> lines;
        /// Of the widest line, and of all lines together.
        int columns = 1;
        int levels = 0;
        qreal scale = 0;
    };

    /// The trees keep their order. One that is wider than `mostColumns` has a line to itself.
    Lines linesOf(int mostColumns) const
    {
        Lines all;
        for (const NodeId root : m_tree.roots) {
            const Node& node = m_forest[root];
            if (all.lines.empty() || all.lines.back().columns + node.symbolCount > mostColumns) {
                all.lines.emplace_back();
            }
            Line& line = all.lines.back();
            line.roots.push_back(root);
            line.columns += node.symbolCount;
            line.levels = std::max(line.levels, node.height);
        }
        for (const Line& line : all.lines) {
            all.columns = std::max(all.columns, line.columns);
            all.levels += line.levels;
        }
        all.levels = std::max(1, all.levels); // The first merge has its room already.
        all.scale = std::min(
            {largestScale, m_room.width() / (all.columns * (narrowestColumn() + leafGap)),
             (m_room.height() - 2 * margin) / (all.levels * closestLevels + all.tilesHeight())});
        return all;
    }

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
