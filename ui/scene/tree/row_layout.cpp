// Trees side by side, for the user to pick among.
#include "ui/scene/tree/tree_layout.h"

namespace huffviz {
namespace {

class RowLayout : public TreeLayout {
public:
    using TreeLayout::TreeLayout;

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
};

} // namespace

Frame rowFrame(const Tree& tree, QSizeF stage, qreal smallestText)
{
    RowLayout layout(tree, stage, smallestText);
    layout.placeRow();
    return layout.withMarks();
}

} // namespace huffviz
