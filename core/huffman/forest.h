// Every node of a run in one flat array: the leaves first, oldest first, then the merged nodes.
#pragma once

#include "core/input/alphabet.h"

#include <string>

namespace huffviz {

using NodeId = int;
constexpr NodeId noNode = -1;

struct Node {
    Weight weight;
    SymbolId symbol = noSymbol;
    NodeId parent = noNode;
    /// Left to right. Children are always older than their parent.
    std::vector<NodeId> children;
    int leafCount = 1;
    /// Edges on the longest way down.
    int height = 0;

    bool isLeaf() const { return children.empty(); }
};

class Forest {
public:
    NodeId addLeaf(SymbolId symbol, const Weight& weight);
    NodeId merge(NodeId left, NodeId right);

    const Node& operator[](NodeId node) const { return m_nodes[node]; }
    int size() const { return static_cast<int>(m_nodes.size()); }
    int leafCount() const { return static_cast<int>(m_leafOfSymbol.size()); }
    NodeId leafOf(SymbolId symbol) const { return m_leafOfSymbol[symbol]; }
    /// The newest node, which is the root once all merges are done.
    NodeId root() const { return size() - 1; }

    /// The label of the edge from `node` up to its parent: '0' or '1'.
    char bitOf(NodeId node) const;
    /// The labels from the root down to `node`.
    std::string pathTo(NodeId node) const;
    /// The first `limit` symbols under `node`, left to right.
    std::vector<SymbolId> symbolsUnder(NodeId node, int limit) const;
    bool isUnder(NodeId node, NodeId ancestor) const;

private:
    std::vector<Node> m_nodes;
    std::vector<NodeId> m_leafOfSymbol;
};

} // namespace huffviz
