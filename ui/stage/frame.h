// Where everything on the stage stands and how it looks, as plain values. Lengths are in points of
// the stage; all other numbers run from 0 to 1.
#pragma once

#include <QRectF>

#include <vector>

namespace huffviz {

/// The measures of nodes at a scale of 1.
namespace nodeMeasure {
constexpr qreal leafHeight = 60;
constexpr qreal innerHeight = 54;
constexpr qreal foldHeight = 34;
constexpr qreal barShare = 0.6;
} // namespace nodeMeasure

struct NodeLook {
    QPointF centre;
    /// Edges below the root of its tree.
    int level = 0;
    qreal presence = 0;
    /// The step acts on it, or the lit path runs through it.
    qreal emphasis = 0;
    /// The edge to its parent: how much is drawn, how much is lit, and its bit.
    qreal edge = 0;
    qreal edgeLit = 0;
    qreal bit = 0;
    qreal codeWord = 0;
    /// Its code word stands on a second line, clear of its neighbours'.
    bool hasLowWord = false;
    /// It could have been taken in place of the tree that was.
    qreal rival = 0;
    /// It, and the edge to it, are where someone went wrong.
    qreal fault = 0;
    bool hasCursor = false;
    /// A wedge stands for all that is below it.
    qreal fold = 0;
    /// The height of a leaf's tally.
    qreal bar = 0;
    /// It is passing other trees, and is drawn over them.
    bool travels = false;

    bool operator==(const NodeLook&) const = default;
};

struct Frame {
    /// By node.
    std::vector<NodeLook> nodes;
    qreal scale = 1;
    /// At a scale of 1.
    qreal leafWidth = 0;
    qreal innerWidth = 0;
    /// From one leaf to the next.
    qreal columnWidth = 0;
    /// The room for a code word, in columns.
    int wordColumns = 1;
    /// All that is drawn. A long row of waiting trees runs past the stage's right edge.
    QRectF bounds;

    QRectF mergeArea;
    qreal mergeAreaPresence = 0;
    qreal rowStart = 0;
    qreal rowPresence = 0;

    /// Where the root is folded away: the highest node that is shown.
    int top = -1;
    /// Where the tallies do not all fit: the first that is shown, and the one after the last.
    std::pair<int, int> page;

    int leafCount = 0;
    QRectF rectOf(int node) const;
    /// -1 where there is none.
    int nodeAt(QPointF point) const;

    bool operator==(const Frame&) const = default;
};

/// The picture at `share` of the way. From a frame of another forest, or of none, it is `to`.
Frame blend(const Frame& from, const Frame& to, qreal share);

} // namespace huffviz
