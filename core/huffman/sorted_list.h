// One list that is kept sorted, as books keep it when they write the weights out in columns.
// Nobody counts comparisons on paper, and neither does this.
#pragma once

#include "core/huffman/queue.h"

#include <set>

namespace huffviz {

class SortedList : public Queue {
public:
    using Queue::Queue;

    int size() const override { return static_cast<int>(m_trees.size()); }
    void append(NodeId leaf) override
    {
        m_trees.insert(leaf);
        log().record(LeafMade{leaf});
    }
    void arrange() override { log().record(Sorted{}); }
    NodeId extractMin() override
    {
        const NodeId lightest = m_trees.extract(m_trees.begin()).value();
        log().record(Extracted{lightest});
        return lightest;
    }
    void insert(NodeId node) override
    {
        m_trees.insert(node);
        log().record(Inserted{node});
    }

private:
    std::set<NodeId, std::reference_wrapper<const Precedence>> m_trees{std::cref(precedence())};
};

} // namespace huffviz
