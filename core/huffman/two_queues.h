// The two-queue method. The leaves are sorted once, and each merged tree is at least as heavy as
// the one before it, so the lightest tree is always at the front of one of two plain queues.
#pragma once

#include "core/huffman/queue.h"

#include <deque>

namespace huffviz {

class TwoQueues : public Queue {
public:
    using Queue::Queue;

    int size() const override { return static_cast<int>(m_leaves.size() + m_merged.size()); }
    void append(NodeId leaf) override;
    void arrange() override;
    NodeId extractMin() override;
    void insert(NodeId node) override;

private:
    std::deque<NodeId> m_leaves;
    std::deque<NodeId> m_merged;
};

} // namespace huffviz
