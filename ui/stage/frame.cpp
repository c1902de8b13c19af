#include "ui/stage/frame.h"

#include "ui/scene/tween.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace huffviz {
namespace {

/// Lets a change run along a path, one level after the other, instead of all at once.
class Stagger {
public:
    void include(int level)
    {
        m_top = std::min(m_top, level);
        m_bottom = std::max(m_bottom, level);
    }
    qreal downward(int level, qreal share) const { return partOf(level - m_top, share); }
    qreal upward(int level, qreal share) const { return partOf(m_bottom - level, share); }

private:
    qreal partOf(int turn, qreal share) const
    {
        return std::clamp(share * (m_bottom - m_top + 1) - turn, 0.0, 1.0);
    }

    int m_top = std::numeric_limits<int>::max();
    int m_bottom = 0;
};

NodeLook blendNode(const NodeLook& from, const NodeLook& to, qreal share, qreal litShare)
{
    // A node that comes or goes does so on the spot.
    const QPointF start = from.presence > 0 ? from.centre : to.centre;
    const QPointF end = to.presence > 0 ? to.centre : start;
    // What goes is gone before what comes is there, which keeps a crowded change clear.
    const qreal presenceShare =
        std::clamp(to.presence > from.presence ? 2 * share - 1 : 3 * share, 0.0, 1.0);
    return {.centre = between(start, end, share),
            .level = to.level,
            .presence = between(from.presence, to.presence, presenceShare),
            .emphasis = between(from.emphasis, to.emphasis, litShare),
            .edge = between(from.edge, to.edge, share),
            .edgeLit = between(from.edgeLit, to.edgeLit, litShare),
            .bit = between(from.bit, to.bit, share),
            .codeWord = between(from.codeWord, to.codeWord, share),
            .hasLowWord = to.hasLowWord,
            .rival = between(from.rival, to.rival, share),
            .fault = between(from.fault, to.fault, share),
            .hasCursor = to.hasCursor,
            .fold = between(from.fold, to.fold, share),
            .bar = between(from.bar, to.bar, share),
            .travels = from.travels || to.travels};
}

/// Whether a tree that travels to the right has others to pass on its way.
bool isOvertaking(const Frame& from, const Frame& to)
{
    qreal destination = 0;
    qreal firstWaiting = std::numeric_limits<qreal>::max();
    for (std::size_t node = 0; node < to.nodes.size(); ++node) {
        const NodeLook& look = to.nodes[node];
        if (look.travels && look.centre.x() > from.nodes[node].centre.x() + to.columnWidth) {
            destination = std::max(destination, look.centre.x());
        } else if (!look.travels && look.presence > 0) {
            firstWaiting = std::min(firstWaiting, look.centre.x());
        }
    }
    return destination > firstWaiting;
}

} // namespace

QRectF Frame::rectOf(int node) const
{
    const QSizeF size = scale * (node < leafCount ? QSizeF(leafWidth, nodeMeasure::leafHeight)
                                                  : QSizeF(innerWidth, nodeMeasure::innerHeight));
    return {nodes[node].centre - QPointF(size.width(), size.height()) / 2, size};
}

int Frame::nodeAt(QPointF point) const
{
    for (int node = 0; node < std::ssize(nodes); ++node) {
        if (nodes[node].presence > 0 &&
            rectOf(node)
                .adjusted(0, -nodes[node].bar, 0,
                          nodes[node].fold * scale * nodeMeasure::foldHeight)
                .contains(point)) {
            return node;
        }
    }
    return -1;
}

Frame blend(const Frame& from, const Frame& to, qreal share)
{
    if (from.nodes.size() != to.nodes.size()) {
        return to;
    }
    Stagger lighting;
    Stagger dimming;
    for (std::size_t node = 0; node < to.nodes.size(); ++node) {
        if (const qreal change = to.nodes[node].edgeLit - from.nodes[node].edgeLit; change != 0) {
            (change > 0 ? lighting : dimming).include(to.nodes[node].level);
        }
    }

    // Trees that are being passed step back, so that no edge seems to be theirs.
    const qreal paleness = isOvertaking(from, to) ? 0.7 * std::sin(std::numbers::pi * share) : 0;

    Frame frame = to;
    for (std::size_t node = 0; node < to.nodes.size(); ++node) {
        const NodeLook& start = from.nodes[node];
        const NodeLook& end = to.nodes[node];
        const qreal litShare = end.edgeLit > start.edgeLit   ? lighting.downward(end.level, share)
                               : end.edgeLit < start.edgeLit ? dimming.upward(end.level, share)
                                                             : share;
        frame.nodes[node] = blendNode(start, end, share, litShare);
        frame.nodes[node].presence *= end.travels ? 1 : 1 - paleness;
    }
    frame.scale = between(from.scale, to.scale, share);
    frame.columnWidth = between(from.columnWidth, to.columnWidth, share);
    frame.mergeAreaPresence = between(from.mergeAreaPresence, to.mergeAreaPresence, share);
    frame.rowPresence = between(from.rowPresence, to.rowPresence, share);

    const QRectF& areaStart = (from.mergeAreaPresence > 0 ? from : to).mergeArea;
    const QRectF& areaEnd = (to.mergeAreaPresence > 0 ? to : from).mergeArea;
    frame.mergeArea = QRectF(between(areaStart.topLeft(), areaEnd.topLeft(), share),
                             between(areaStart.size(), areaEnd.size(), share));
    frame.rowStart = between((from.rowPresence > 0 ? from : to).rowStart,
                             (to.rowPresence > 0 ? to : from).rowStart, share);
    return frame;
}

} // namespace huffviz
