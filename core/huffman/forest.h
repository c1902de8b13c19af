// Every node of a run in one flat array: the leaves first, oldest first, then any dummy leaves,
// then the merged nodes.
#pragma once

#include "core/input/alphabet.h"

#include <string>
#include <vector>

namespace huffviz {

using NodeId = int;
constexpr NodeId noNode = -1;

/// The same for any two nodes over the same leaves, even in different forests.
using NodeKey = quint64;
NodeKey keyOfSymbol(SymbolId symbol);

struct Node {
    Weight weight;
    SymbolId symbol = noSymbol;
    NodeId parent = noNode;
    /// Left to right. Children are always older than their parent.
    std::vector<NodeId> children;
    /// The label of the edge up to the parent.
    char digit = '0';
    int symbolCount = 0;
    /// Edges on the longest way down.
    int height = 0;
    NodeKey key = 0;

    bool isLeaf() const { return children.empty(); }
    /// A leaf of weight 0 that only fills a place in a merge.
    bool isDummy() const { return isLeaf() && symbol == noSymbol; }
};

class Forest {
public:
    NodeId addLeaf(SymbolId symbol, const Weight& weight);
    NodeId addDummy() { return addLeaf(noSymbol, 0); }
    /// The edges are labelled from left to right, upward from 0 or, for a `leftBit` of 1, down to
    /// 0.
    NodeId merge(std::vector<NodeId> children, int leftBit);

    const Node& operator[](NodeId node) const { return m_nodes[node]; }
    int size() const { return static_cast<int>(m_nodes.size()); }
    int symbolCount() const { return static_cast<int>(m_leafOfSymbol.size()); }
    /// With the dummies.
    int leafCount() const { return m_leafCount; }
    NodeId leafOf(SymbolId symbol) const { return m_leafOfSymbol[symbol]; }
    /// The newest node, which is the root once all merges are done.
    NodeId root() const { return size() - 1; }

    char digitOf(NodeId node) const { return m_nodes[node].digit; }
    /// The place of `node` among its parent's children, from the left.
    int placeOf(NodeId node) const;
    /// The labels from the root down to `node`.
    std::string pathTo(NodeId node) const;
    /// The first `limit` symbols under `node`, left to right.
    std::vector<SymbolId> symbolsUnder(NodeId node, int limit) const;
    bool isUnder(NodeId node, NodeId ancestor) const;

private:
    std::vector<Node> m_nodes;
    std::vector<NodeId> m_leafOfSymbol;
    int m_leafCount = 0;
};

} // namespace huffviz
