#include "ui/scene/tree/flow.h"

#include "ui/scene/tree/frame.h"

#include <algorithm>
#include <array>
#include <optional>

namespace huffviz {
namespace {

constexpr std::array flowScales{0.9, 0.8, 0.7, 0.62, 0.55, 0.49, 0.44, 0.4, 0.36};
/// A tree is not folded only to be tiny as well.
constexpr qreal smallestFoldedScale = 0.49;
constexpr qreal scaleOfFirstTrees = 0.62;
constexpr int deepestFolded = 5;

void addToLine(Flow::Line& line, NodeId root, const Extent& extent, const Spacing& spacing)
{
    line.width +=
        (line.roots.empty() ? 0 : Spacing::betweenTrees) + extent.columns * spacing.column;
    line.roots.push_back(root);
    line.extent = {line.extent.columns + extent.columns,
                   std::max(line.extent.levels, extent.levels),
                   line.extent.isFolded || extent.isFolded};
}

/// It stops at the first tree that does not fit.
Flow flowAt(const Forest& forest, const std::vector<NodeId>& roots, const FlowRoom& room, int depth,
            qreal scale)
{
    const Spacing& spacing = room.spacing;
    const QSizeF size = room.size / scale;
    Flow flow{.scale = scale, .depth = depth};
    qreal lineTop = 0;
    for (const NodeId root : roots) {
        if (depth == everyLevel && forest[root].symbolCount * spacing.column > size.width()) {
            break; // Before it is walked, because it may be huge.
        }
        const Extent extent = extentOf(forest, root, depth);
        const qreal width = extent.columns * spacing.column;
        const bool wraps = flow.lines.empty() ||
                           flow.lines.back().width + Spacing::betweenTrees + width > size.width();
        if (wraps && !flow.lines.empty()) {
            lineTop = flow.size.height() + Spacing::betweenLines;
        }
        const qreal bottom = lineTop + spacing.heightOf(extent);
        if (width > size.width() || bottom > size.height()) {
            break;
        }
        addToLine(wraps ? flow.lines.emplace_back() : flow.lines.back(), root, extent, spacing);
        flow.size = flow.size.expandedTo({flow.lines.back().width, bottom});
        ++flow.count;
    }
    return flow;
}

std::optional<Flow> largestFlow(const Forest& forest, const std::vector<NodeId>& roots,
                                const FlowRoom& room, int depth, qreal smallest)
{
    for (const qreal scale : flowScales) {
        if (scale <= room.largestScale && scale >= std::max(smallest, room.smallestScale)) {
            if (Flow flow = flowAt(forest, roots, room, depth, scale);
                flow.count == std::ssize(roots)) {
                return flow;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Extent extentOf(const Forest& forest, NodeId root, int depth)
{
    Extent extent{.columns = 0};
    std::vector<std::pair<NodeId, int>> pending{{root, 0}};
    while (!pending.empty()) {
        const auto [node, level] = pending.back();
        pending.pop_back();
        if (forest[node].isLeaf() || level == depth) {
            ++extent.columns;
            extent.levels = std::max(extent.levels, level);
            extent.isFolded = extent.isFolded || !forest[node].isLeaf();
            continue;
        }
        for (const NodeId child : forest[node].children) {
            pending.emplace_back(child, level + 1);
        }
    }
    return extent;
}

qreal Spacing::heightOf(const Extent& extent) const
{
    return extent.levels * level + nodeMeasure::leafHeight +
           (extent.isFolded ? nodeMeasure::foldHeight : 0);
}

bool Flow::isFolded() const
{
    return std::ranges::any_of(lines, [](const Line& line) { return line.extent.isFolded; });
}

Flow flowOf(const Forest& forest, const std::vector<NodeId>& roots, const FlowRoom& room)
{
    if (std::optional<Flow> whole = largestFlow(forest, roots, room, everyLevel, 0)) {
        return std::move(*whole);
    }
    // From the tops down, so that no more of a large tree is walked than could be shown.
    std::optional<Flow> folded = largestFlow(forest, roots, room, 0, 0);
    for (int depth = 1; folded && depth <= deepestFolded; ++depth) {
        std::optional<Flow> deeper = largestFlow(forest, roots, room, depth, smallestFoldedScale);
        if (!deeper) {
            break;
        }
        folded = std::move(deeper);
    }
    if (folded) {
        return std::move(*folded);
    }
    constexpr qreal shrinking = 0.9;
    Flow first = flowAt(forest, roots, room, 0, scaleOfFirstTrees);
    while (!room.needsAll && first.count > mostOfMany && first.scale < 1) {
        first = flowAt(forest, roots, room, 0, first.scale / shrinking);
    }
    while (first.count < (room.needsAll ? std::ssize(roots) : 1)) {
        first = flowAt(forest, roots, room, 0, shrinking * first.scale);
    }
    return first;
}

} // namespace huffviz
