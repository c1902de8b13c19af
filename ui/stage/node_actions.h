// What a click on a node of the stage does, and the words that say so.
#pragma once

#include "ui/scene/tween.h"
#include "ui/stage/frame.h"
#include "ui/state/app_state.h"

namespace huffviz {

/// Where a node is asked about, it may be noNode.
class NodeActions {
public:
    NodeActions(AppState& state, const Tween<Frame>& frame) : m_state(state), m_frame(frame) {}

    bool isWedge(NodeId node) const;
    bool canActOn(NodeId node) const
    {
        return pickableOver(node) != noNode || isRival(node) || isWedge(node) || isSwappable(node);
    }
    void actOn(NodeId node);

    /// For a tooltip.
    QString describe(NodeId node) const;
    /// For someone who cannot see the node.
    QString spokenName(NodeId node) const;

private:
    /// While the player asks: the waiting tree that `node` is in.
    NodeId pickableOver(NodeId node) const;
    bool isRival(NodeId node) const;
    bool isSwappable(NodeId node) const;

    AppState& m_state;
    const Tween<Frame>& m_frame;
};

} // namespace huffviz
