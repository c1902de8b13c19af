// A tree that is merged and rearranged in any way, to see what that costs against Huffman's.
#pragma once

#include "core/steps/narration.h"

namespace huffviz {

class FreeTree {
public:
    /// Nothing is merged yet. `alphabet` has at least two symbols.
    explicit FreeTree(Alphabet alphabet);

    /// Its first merges() merges are the user's, and the rest the best that are still possible.
    const std::shared_ptr<const Run>& run() const { return m_run; }
    int merges() const { return m_merges; }
    bool isFinished() const { return m_merges == m_run->alphabet().size() - 1; }
    const Weight& optimum() const { return m_optimum; }
    Snapshot snapshot() const;
    /// Explains the last move.
    const Narration& comment() const { return m_comment; }

    void merge(NodeId left, NodeId right);
    /// Makes the remaining merges as Huffman would.
    void finish();
    /// Neither node may be a descendant of the other.
    void swap(NodeId first, NodeId second);

    /// The next swap of the exchange argument, heavier node first: it never costs more, and such
    /// swaps end in a Huffman tree. Nothing, where the finished tree is one.
    std::optional<std::pair<NodeId, NodeId>> nextExchange() const;
    /// What swapping two nodes would do, in the actual numbers; with `isMade`, what it did.
    QString exchangeSentence(NodeId first, NodeId second, bool isMade = false) const;

private:
    int depthOf(NodeId node) const;
    Weight gainOf(NodeId first, NodeId second) const;
    std::optional<std::pair<NodeId, NodeId>> freeExchange() const;
    QString standing() const;

    std::shared_ptr<const Run> m_run;
    Weight m_optimum;
    int m_merges = 0;
    Narration m_comment;
    /// The nodes' keys from before the first swap, so that a swap moves only its two nodes. Empty
    /// until then.
    std::vector<NodeKey> m_keys;
};

} // namespace huffviz
