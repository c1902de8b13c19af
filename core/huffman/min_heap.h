// A binary min-heap of trees in an array, which records what it does.
// The children of slot i are slots 2i + 1 and 2i + 2, and neither goes before it.
#pragma once

#include "core/huffman/events.h"
#include "core/huffman/rules.h"

namespace huffviz {

class MinHeap {
public:
    MinHeap(const Forest& forest, Ties ties, EventLog& log);

    int size() const { return static_cast<int>(m_slots.size()); }
    NodeId top() const { return m_slots.front(); }

    /// Adds a leaf without regard to order; heapify() follows the last one.
    void append(NodeId leaf);
    void heapify();
    NodeId extractMin();
    void insert(NodeId node);

private:
    bool goesBefore(int slot, int otherSlot);
    void swapSlots(int from, int to);
    void siftDown(int slot);
    void siftUp(int slot);

    const Forest& m_forest;
    Ties m_ties;
    EventLog& m_log;
    std::vector<NodeId> m_slots;
};

} // namespace huffviz
