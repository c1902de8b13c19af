#include "core/huffman/forest.h"

#include <algorithm>

namespace huffviz {

/// Scatters the numbers, so that two different sets of them are very unlikely to have one sum.
NodeKey keyOfSymbol(SymbolId symbol)
{
    NodeKey key = static_cast<NodeKey>(symbol) * 2 + 1;
    for (int round = 0; round < 3; ++round) {
        key = (key ^ key >> 31) * 0x9E3779B97F4A7C15;
    }
    return key;
}

NodeId Forest::addLeaf(SymbolId symbol, const Weight& weight)
{
    const NodeId leaf = m_leafCount++;
    m_nodes.push_back({.weight = weight,
                       .symbol = symbol,
                       .symbolCount = symbol == noSymbol ? 0 : 1,
                       .key = keyOfSymbol(symbol == noSymbol ? -2 - leaf : symbol)});
    if (symbol != noSymbol) {
        m_leafOfSymbol.resize(std::max(symbolCount(), symbol + 1));
        m_leafOfSymbol[symbol] = leaf;
    }
    return leaf;
}

NodeId Forest::merge(std::vector<NodeId> children, int leftBit)
{
    Node parent;
    const int last = static_cast<int>(children.size()) - 1;
    for (int place = 0; place <= last; ++place) {
        Node& child = m_nodes[children[place]];
        child.parent = size();
        child.digit = static_cast<char>('0' + (leftBit == 0 ? place : last - place));
        parent.weight += child.weight;
        parent.symbolCount += child.symbolCount;
        parent.key += child.key;
        parent.height = std::max(parent.height, child.height + 1);
    }
    parent.children = std::move(children);
    m_nodes.push_back(std::move(parent));
    return root();
}

int Forest::placeOf(NodeId node) const
{
    const std::vector<NodeId>& siblings = m_nodes[m_nodes[node].parent].children;
    return static_cast<int>(std::ranges::find(siblings, node) - siblings.begin());
}

std::string Forest::pathTo(NodeId node) const
{
    std::string path;
    for (; m_nodes[node].parent != noNode; node = m_nodes[node].parent) {
        path += digitOf(node);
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
        if (next.symbol != noSymbol) {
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
