// Spaces the leaves of a tree so that each code word is clear of all other leaves, wedges and
// words.
#pragma once

#include <QtGlobal>

#include <vector>

namespace huffviz {

/// A node with nothing shown below it. Widths are in points, and include the gap to a neighbour.
struct Tip {
    int level = 0;
    qreal width = 0;
    /// 0 where it has no word.
    qreal wordWidth = 0;

    /// From the left edge of the tree.
    qreal centre = 0;
    bool hasLowWord = false;
};

/// Sets the centres of `tips`, which stand from left to right, and returns the width of them all.
/// With `staggers`, two leaves side by side may stand closer, with the second's word a line lower.
qreal spaceTips(std::vector<Tip>& tips, bool staggers);

} // namespace huffviz
