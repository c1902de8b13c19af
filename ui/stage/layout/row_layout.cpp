// While trees are merged.
#include "ui/stage/layout/planter.h"

#include <cmath>

namespace huffviz {
namespace {

constexpr qreal narrowestMergeArea = 164;
constexpr qreal mergeAreaPadding = 8;
constexpr qreal gapBeforeRow = 14;
/// Where the whole row would be smaller than the first, only its head and the tops of its trees are
/// shown, at about the second.
constexpr qreal smallestRowScale = 0.38;
constexpr qreal readableScale = 0.72;
constexpr int fewestFolded = 8;

class RowLayout : public Planter {
public:
    using Planter::Planter;

    /// The merge area on the left, then the waiting trees in the order in which they will be taken.
    void placeRow()
    {
        fitRow();
        const std::vector<NodeId>& taken = m_snapshot.build.taken;
        const bool isMerged = m_snapshot.build.isMergePending();
        const int levels = m_isFolded ? levelsAboveFold() : m_forest.size();
        for (const NodeId tree : m_snapshot.waiting) {
            m_levelsToShow[tree] = levels;
        }
        for (const NodeId tree : taken) {
            m_levelsToShow[tree] = levels + (isMerged ? 1 : 0);
        }
        handDownLevels();
        countColumns();

        // Each tree stands where it will hang, and one that is still to be taken has a place kept.
        std::vector<NodeId> places = taken;
        if (!taken.empty() && !isMerged) {
            places = m_forest[m_forest[taken.front()].parent].children;
            std::ranges::replace_if(
                places, [&](NodeId tree) { return std::ranges::count(taken, tree) == 0; }, noNode);
        }
        int areaColumns = 0;
        for (const NodeId tree : places) {
            areaColumns += tree == noNode ? 1 : m_columns[tree];
        }
        const qreal contentWidth = areaColumns * m_frame.columnWidth;
        m_frame.mergeArea = m_room;
        m_frame.mergeArea.setWidth(
            std::max(narrowestMergeArea, contentWidth + 2 * mergeAreaPadding));
        m_frame.mergeAreaPresence = 1;
        m_frame.rowStart = m_frame.mergeArea.right() + gapBeforeRow;
        m_frame.rowPresence = m_snapshot.waiting.empty() ? 0 : 1;

        qreal x = m_frame.mergeArea.center().x() - contentWidth / 2;
        for (const NodeId tree : places) {
            x = tree == noNode ? x + m_frame.columnWidth : plant(tree, x, isMerged ? 0 : 1);
        }
        x = m_frame.rowStart;
        for (const NodeId tree : m_snapshot.waiting) {
            x = plant(tree, x, 0) + m_treeGap;
        }
        m_frame.bounds.setRight(std::max(m_frame.bounds.right(), x - m_treeGap + margin));
        growTrees();
    }

    void placeLooseRow()
    {
        int levels = 1;
        for (const NodeId tree : m_snapshot.waiting) {
            m_levelsToShow[tree] = m_forest.size();
            levels = std::max(levels, m_forest[tree].height);
        }
        handDownLevels();
        countColumns();
        const int count = m_forest.leafCount();
        m_frame.scale =
            std::min({largestScale, m_room.width() / (count * (narrowestColumn() + leafGap)),
                      (m_room.height() - 2 * margin) / (levels * closestLevels + leafHeight)});
        chooseColumnWidth(m_room.width() / count);
        chooseLevelHeight(m_room.height() - 2 * margin - leafHeight * m_frame.scale, levels);
        m_top = m_room.center().y() - (levels * m_levelHeight + leafHeight * m_frame.scale) / 2;
        qreal x = m_room.center().x() - count * m_frame.columnWidth / 2;
        for (const NodeId tree : m_snapshot.waiting) {
            x = plant(tree, x, 0);
        }
        growTrees();
    }

private:
    /// Fewer where nodes have many children, or the stage is low.
    int levelsAboveFold() const
    {
        return std::clamp(4 - m_run.radix(), 0, m_room.height() < 220 ? 1 : 2);
    }

    /// Makes room for the tallest merge so far, so that the view does not swing in and out.
    void fitRow()
    {
        int levels = std::min(2, m_forest[m_forest.root()].height);
        for (int taken = 0; taken < m_snapshot.build.extractions; ++taken) {
            levels =
                std::max(levels, m_forest[m_forest[m_run.trace().takenOrder[taken]].parent].height);
        }
        m_top = m_room.top() + captionHeight;
        const qreal width = m_room.width() - narrowestMergeArea - gapBeforeRow;
        qreal height = m_room.bottom() - mergeAreaPadding - m_top;
        int columns = m_forest.leafCount();
        const auto scale = [&] {
            return std::min({largestScale, width / (columns * narrowestColumn()),
                             height / (levels * closestLevels + leafHeight)});
        };
        m_isFolded = scale() < smallestRowScale && columns > fewestFolded;
        if (m_isFolded) {
            levels = levelsAboveFold() + 1;
            columns = std::max(static_cast<int>(std::pow(m_run.radix(), levels)),
                               static_cast<int>(width / (readableScale * narrowestColumn())));
            height *= 1 - nodeMeasure::foldHeight / (levels * closestLevels + leafHeight);
        }
        m_frame.scale = scale();
        m_frame.columnWidth = std::min(width / columns, (m_frame.leafWidth + 56) * largestScale);
        m_treeGap = std::min(width / columns - m_frame.columnWidth, 0.3 * m_frame.columnWidth);
        chooseLevelHeight(height - leafHeight * m_frame.scale, levels);
    }

    bool m_isFolded = false;
    qreal m_treeGap = 0;
};

} // namespace

Frame rowFrame(const Run& run, const Snapshot& snapshot, QSizeF stage)
{
    RowLayout layout(run, snapshot, stage);
    layout.placeRow();
    return layout.withHighlights();
}

Frame looseRowFrame(const Run& run, const Snapshot& snapshot, QSizeF stage)
{
    RowLayout layout(run, snapshot, stage);
    layout.placeLooseRow();
    return layout.withHighlights();
}

} // namespace huffviz
