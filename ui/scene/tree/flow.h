// Sets trees in lines, as words are set in a paragraph, and finds how large they can be.
#pragma once

#include "core/huffman/forest.h"

#include <QSizeF>

#include <limits>

namespace huffviz {

/// Where the trees cannot all be shown anyway, more than these only cost time in each frame.
constexpr int mostOfMany = 40;

constexpr int everyLevel = std::numeric_limits<int>::max();

/// The room that a tree takes when it is shown down to some depth.
struct Extent {
    int columns = 1;
    int levels = 0;
    /// Wedges hang below its lowest level.
    bool isFolded = false;
};

Extent extentOf(const Forest& forest, NodeId root, int depth);

/// At a scale of 1.
struct Spacing {
    static constexpr qreal betweenTrees = 12;
    static constexpr qreal betweenLines = 14;

    qreal heightOf(const Extent& extent) const;

    qreal column = 0;
    qreal level = 0;
};

struct Flow {
    struct Line {
        std::vector<NodeId> roots;
        Extent extent{.columns = 0};
        /// At a scale of 1.
        qreal width = 0;
    };

    bool isFolded() const;

    std::vector<Line> lines;
    qreal scale = 0;
    int depth = everyLevel;
    /// Of the trees, from the first, so many have found room.
    int count = 0;
    /// Of all lines, at a scale of 1.
    QSizeF size{0, 0};
};

struct FlowRoom {
    QSizeF size;
    Spacing spacing;
    qreal largestScale;
    qreal smallestScale;
    /// No tree may be left out, however small that makes them.
    bool needsAll = false;
};

/// Whole trees if they fit, or else their tops, or else only the first trees. The scale is one of a
/// few, so that it seldom changes from one step to the next.
Flow flowOf(const Forest& forest, const std::vector<NodeId>& roots, const FlowRoom& room);

} // namespace huffviz
