#include "core/huffman/forest.h"

#include <algorithm>

namespace huffviz {

NodeId Forest::addLeaf(SymbolId symbol, const Weight& weight)
{
    const NodeId leaf = size();
    m_nodes.push_back({.weight = weight, .symbol = symbol});
    m_leafOfSymbol.resize(std::max(leafCount(), symbol + 1));
    m_leafOfSymbol[symbol] = leaf;
    return leaf;
}

NodeId Forest::merge(NodeId left, NodeId right)
{
    const NodeId parent = size();
    Node& a = m_nodes[left];
    Node& b = m_nodes[right];
    a.parent = parent;
    b.parent = parent;
    m_nodes.push_back({.weight = a.weight + b.weight,
                       .children = {left, right},
                       .leafCount = a.leafCount + b.leafCount,
                       .height = std::max(a.height, b.height) + 1});
    return parent;
}

char Forest::bitOf(NodeId node) const
{
    return m_nodes[m_nodes[node].parent].children.front() == node ? '0' : '1';
}

std::string Forest::pathTo(NodeId node) const
{
    std::string path;
    for (; m_nodes[node].parent != noNode; node = m_nodes[node].parent) {
        path += bitOf(node);
    }
    std::ranges::reverse(path);
    return path;
}

std::vector<SymbolId> Forest::symbolsUnder(NodeId node, int limit) const
{
    std::vector<SymbolId> symbols;
    std::vector<NodeId> pending{node};
    while (!pending.empty() && std::ssize(symbols) < limit) {
        const Node& next = m_nodes[pending.back()];
        pending.pop_back();
        if (next.isLeaf()) {
            symbols.push_back(next.symbol);
        }
        pending.insert(pending.end(), next.children.rbegin(), next.children.rend());
    }
    return symbols;
}

bool Forest::isUnder(NodeId node, NodeId ancestor) const
{
    while (node != noNode && node != ancestor) {
        node = m_nodes[node].parent;
    }
    return node != noNode;
}

} // namespace huffviz
