#include "ui/stage/morph.h"

namespace huffviz {
namespace {

/// By node of `to`: the node of `from` with the same symbol or children, or else of the same merge.
std::vector<NodeId> counterparts(const Forest& from, const Forest& to)
{
    std::vector<NodeId> old(to.size(), noNode);
    const auto oldParentOf = [&](NodeId node) {
        return old[node] == noNode ? noNode : from[old[node]].parent;
    };
    for (NodeId node = 0; node < to.size(); ++node) {
        const std::vector<NodeId>& children = to[node].children;
        if (to[node].symbol != noSymbol) {
            old[node] = from.leafOf(to[node].symbol);
        } else if (to[node].isDummy()) {
            old[node] = node < from.leafCount() ? node : noNode;
        } else if (const NodeId parent = oldParentOf(children.back());
                   parent != noNode && parent == oldParentOf(children.front())) {
            old[node] = parent;
        } else if (const NodeId merge = node - to.leafCount() + from.leafCount();
                   merge < from.size()) {
            old[node] = merge;
        }
    }
    return old;
}

} // namespace

Frame renumbered(const Frame& frame, const Forest& from, const Forest& to)
{
    const std::vector<NodeId> old = counterparts(from, to);
    Frame result = frame;
    result.leafCount = to.leafCount();
    result.top = noNode;
    result.nodes.assign(to.size(), {});
    for (NodeId node = 0; node < to.size(); ++node) {
        if (old[node] == noNode) {
            continue;
        }
        NodeLook& look = result.nodes[node] = frame.nodes[old[node]];
        // An edge to a new parent grows anew.
        if (to[node].parent == noNode || old[to[node].parent] != from[old[node]].parent) {
            look.edge = look.edgeLit = look.bit = 0;
        }
    }
    return result;
}

} // namespace huffviz
