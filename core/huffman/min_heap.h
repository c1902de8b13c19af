// A binary min-heap of trees in an array, which records what it does.
// The children of slot i are slots 2i + 1 and 2i + 2, and neither goes before it.
#pragma once

#include "core/huffman/queue.h"

namespace huffviz {

class MinHeap : public Queue {
public:
    using Queue::Queue;

    int size() const override { return static_cast<int>(m_slots.size()); }
    void append(NodeId leaf) override;
    void arrange() override;
    NodeId extractMin() override;
    void insert(NodeId node) override;

private:
    bool belongsAbove(int slot, int otherSlot);
    void swapSlots(int from, int to);
    void siftDown(int slot);
    void siftUp(int slot);

    std::vector<NodeId> m_slots;
};

} // namespace huffviz
