// Any code words as a tree, with a node for each of their prefixes. Unlike a Huffman tree it may
// have words at inner nodes, several at one node, and unused branches.
#pragma once

#include "core/huffman/coding.h"
#include "core/input/tables/table.h"

namespace huffviz {

class CodeTree {
public:
    struct Node {
        NodeId parent = noNode;
        char digit = '0';
        int depth = 0;
        /// By rising digit. Children are always younger than their parent.
        std::vector<NodeId> children;
        /// The words that end here, as indices into words().
        std::vector<int> words;
    };
    static constexpr NodeId root = 0;

    explicit CodeTree(CodeWords words = {});

    const CodeWords& words() const { return m_words; }
    const Node& operator[](NodeId node) const { return m_nodes[node]; }
    int size() const { return static_cast<int>(m_nodes.size()); }
    NodeId nodeOf(int word) const { return m_nodeOfWord[word]; }
    /// noNode where no word goes on that way.
    NodeId child(NodeId node, char digit) const;
    std::string pathTo(NodeId node) const;
    /// The words at and below `node`, from left to right, up to `limit`.
    std::vector<int> wordsUnder(NodeId node, int limit) const;

    /// Two words of which the first begins or equals the second; nothing for a prefix code.
    std::optional<std::pair<int, int>> firstClash() const;
    /// The nodes of all words that begin, continue or equal another.
    std::vector<NodeId> clashes() const;
    /// The share of the tree that the words claim. Over 1, no code can be decoded in only one way.
    double kraftSum(int radix) const;
    /// Compares that sum with 1 exactly, since the share of a long word is too small for a double.
    std::strong_ordering compareKraftSum(int radix) const;

    /// For a prefix code. The symbols of the message are indices into words().
    Decoding decode(std::string_view bits) const;

private:
    CodeWords m_words;
    std::vector<Node> m_nodes;
    std::vector<NodeId> m_nodeOfWord;
};

} // namespace huffviz
