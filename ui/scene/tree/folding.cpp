#include "ui/scene/tree/folding.h"

#include <algorithm>
#include <tuple>

namespace huffviz {
namespace {

struct Wedge {
    NodeId node;
    int level;
    bool isUnderFocus;
};

} // namespace

Unfolded unfold(const Forest& forest, NodeId root, NodeId focus, int mostColumns, int mostLevels)
{
    std::vector<NodeId> way{focus == noNode ? root : focus};
    while (way.back() != root) {
        way.push_back(forest[way.back()].parent);
    }
    std::ranges::reverse(way);

    // The top moves down a few levels at a time, so that a walk does not shift it at every step.
    const int depth = static_cast<int>(way.size()) - 1;
    const int widening = std::max(1, static_cast<int>(forest[root].children.size()) - 1);
    const int longestWay = std::max(1, std::min(mostLevels, (mostColumns - 1) / widening));
    const int below = std::min({forest[way.back()].height, longestWay - 1, 3});
    const int stride = std::max(1, (longestWay - below) / 2);
    const int skipped = std::max(0, depth + below - longestWay + stride - 1) / stride * stride;

    Unfolded unfolded{way[skipped]};
    std::vector<Wedge> wedges{{unfolded.top, 0, unfolded.top == focus}};
    const auto isOnWay = [&](const Wedge& wedge) {
        return skipped + wedge.level <= depth && way[skipped + wedge.level] == wedge.node;
    };
    const auto isLessUrgent = [&](const Wedge& a, const Wedge& b) {
        return std::forward_as_tuple(isOnWay(a), a.isUnderFocus, forest[a.node].weight, -a.level,
                                     a.node) < std::forward_as_tuple(isOnWay(b), b.isUnderFocus,
                                                                     forest[b.node].weight,
                                                                     -b.level, b.node);
    };
    while (!wedges.empty() && unfolded.columns + widening <= mostColumns) {
        const auto next = std::ranges::max_element(wedges, isLessUrgent);
        const Wedge wedge = *next;
        wedges.erase(next);
        if (forest[wedge.node].isLeaf() || wedge.level == mostLevels) {
            continue;
        }
        unfolded.open.push_back(wedge.node);
        unfolded.columns += widening;
        unfolded.levels = std::max(unfolded.levels, wedge.level + 1);
        for (const NodeId child : forest[wedge.node].children) {
            wedges.push_back({child, wedge.level + 1, wedge.isUnderFocus || child == focus});
        }
    }
    return unfolded;
}

} // namespace huffviz
