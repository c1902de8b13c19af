// What the three layouts share: the measures of nodes, and trees that stand on columns.
// Every leaf has a column of its own and a parent stands midway between its children, so nodes
// cannot overlap and edges cannot cross.
#pragma once

#include "core/steps/snapshot.h"
#include "ui/stage/frame.h"

namespace huffviz {

class Planter {
public:
    Planter(const Run& run, const Snapshot& snapshot, QSizeF stage);

    Frame withHighlights();

protected:
    // In points of the stage.
    static constexpr qreal margin = 8;
    static constexpr qreal captionHeight = 38;
    // At a scale of 1.
    static constexpr qreal leafHeight = nodeMeasure::leafHeight;
    static constexpr qreal leafGap = 6;
    static constexpr qreal closestLevels = 78;
    static constexpr qreal farthestLevels = 116;

    static constexpr qreal largestScale = 1.12;
    /// An exercise has no more symbols, and needs them all in view.
    static constexpr int mostNeverFolded = 26;

    qreal narrowestColumn() const { return m_frame.leafWidth + leafGap; }
    void chooseColumnWidth(qreal available);
    void chooseLevelHeight(qreal available, int levels);
    /// Returns the tree's right edge.
    qreal plant(NodeId root, qreal left, int level);
    void handDownLevels();
    void countColumns();
    void growTrees();

    const Run& m_run;
    const Forest& m_forest;
    const Snapshot& m_snapshot;
    QRectF m_room;
    Frame m_frame;
    /// By node: the left edge of its leaves' columns.
    std::vector<qreal> m_left;
    std::vector<int> m_columns;
    /// By node: how many levels below it are shown; negative where it is hidden itself.
    std::vector<int> m_levelsToShow;
    qreal m_top = 0;
    qreal m_levelHeight = 0;

private:
    NodeId newestNode() const { return m_forest.leafCount() + m_snapshot.build.merges - 1; }
    bool isOpen(NodeId node) const { return !m_forest[node].isLeaf() && m_levelsToShow[node] > 0; }
    /// Nodes widen for long names and numbers. The first few hundred are sample enough.
    void measureNodes();
};

// The layouts, a file each.
Frame tallyFrame(const Run& run, const Snapshot& snapshot, QSizeF stage);
Frame rowFrame(const Run& run, const Snapshot& snapshot, QSizeF stage);
Frame looseRowFrame(const Run& run, const Snapshot& snapshot, QSizeF stage);
/// The finished tree, or else the waiting tree in which a wedge has been opened.
Frame treeFrame(const Run& run, const Snapshot& snapshot, QSizeF stage);

} // namespace huffviz
