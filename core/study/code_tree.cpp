#include "core/study/code_tree.h"

namespace huffviz {

CodeTree::CodeTree(CodeWords words) : m_words(std::move(words)), m_nodes(1)
{
    for (int word = 0; word < std::ssize(m_words); ++word) {
        NodeId node = root;
        for (const char digit : m_words[word].digits) {
            NodeId next = child(node, digit);
            if (next == noNode) {
                next = size();
                m_nodes.push_back({node, digit, m_nodes[node].depth + 1});
                std::vector<NodeId>& children = m_nodes[node].children;
                children.insert(
                    std::ranges::upper_bound(children, digit, {},
                                             [&](NodeId id) { return m_nodes[id].digit; }),
                    next);
            }
            node = next;
        }
        m_nodes[node].words.push_back(word);
        m_nodeOfWord.push_back(node);
    }
}

NodeId CodeTree::child(NodeId node, char digit) const
{
    for (const NodeId child : m_nodes[node].children) {
        if (m_nodes[child].digit == digit) {
            return child;
        }
    }
    return noNode;
}

std::string CodeTree::pathTo(NodeId node) const
{
    std::string path(m_nodes[node].depth, '0');
    for (; node != root; node = m_nodes[node].parent) {
        path[m_nodes[node].depth - 1] = m_nodes[node].digit;
    }
    return path;
}

std::vector<int> CodeTree::wordsUnder(NodeId node, int limit) const
{
    std::vector<int> words;
    for (std::vector<NodeId> pending{node}; !pending.empty() && std::ssize(words) < limit;) {
        const Node& next = m_nodes[pending.back()];
        pending.pop_back();
        words.insert(words.end(), next.words.begin(), next.words.end());
        pending.insert(pending.end(), next.children.rbegin(), next.children.rend());
    }
    words.resize(std::min<std::size_t>(words.size(), limit));
    return words;
}

std::optional<std::pair<int, int>> CodeTree::firstClash() const
{
    // Two equal words are reported first, because that fault is easier to see.
    for (const Node& node : m_nodes) {
        if (node.words.size() > 1) {
            return std::pair(node.words[0], node.words[1]);
        }
    }
    for (const NodeId node : m_nodeOfWord) {
        if (const std::vector<int> words = wordsUnder(node, 2); words.size() == 2) {
            return std::pair(words[0], words[1]);
        }
    }
    return std::nullopt;
}

std::vector<NodeId> CodeTree::clashes() const
{
    std::vector<NodeId> nodes;
    std::vector<bool> isUnderWord(m_nodes.size());
    for (NodeId id = root + 1; id < size(); ++id) {
        const Node& node = m_nodes[id];
        isUnderWord[id] = isUnderWord[node.parent] || !m_nodes[node.parent].words.empty();
        if (!node.words.empty() &&
            (isUnderWord[id] || node.words.size() > 1 || !node.children.empty())) {
            nodes.push_back(id);
        }
    }
    return nodes;
}

double CodeTree::kraftSum(int radix) const
{
    // Level by level from the bottom, so that a full tree comes to exactly 1 in any radix.
    std::vector<double> shares(m_nodes.size());
    for (NodeId node = size() - 1; node >= root; --node) {
        shares[node] = shares[node] / radix + static_cast<double>(m_nodes[node].words.size());
        if (node != root) {
            shares[m_nodes[node].parent] += shares[node];
        }
    }
    return shares[root];
}

std::strong_ordering CodeTree::compareKraftSum(int radix) const
{
    // Adds as on paper, with a column for each length.
    std::vector<int> counts(std::ranges::max(m_nodes, {}, &Node::depth).depth + 1);
    for (const NodeId node : m_nodeOfWord) {
        ++counts[m_nodes[node].depth];
    }
    bool hasFraction = false;
    for (std::size_t length = counts.size() - 1; length > 0; --length) {
        counts[length - 1] += counts[length] / radix;
        hasFraction = hasFraction || counts[length] % radix > 0;
    }
    return std::pair(counts.front(), hasFraction) <=> std::pair(1, false);
}

Decoding CodeTree::decode(std::string_view bits) const
{
    return decodeAlong(
        bits, root, [&](NodeId node, char digit) { return child(node, digit); },
        [&](NodeId node) {
            return m_nodes[node].words.empty() ? noSymbol : m_nodes[node].words.front();
        });
}

} // namespace huffviz
