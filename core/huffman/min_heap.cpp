#include "core/huffman/min_heap.h"

namespace huffviz {

MinHeap::MinHeap(const Forest& forest, Ties ties, EventLog& log)
    : m_forest(forest), m_ties(ties), m_log(log)
{
}

void MinHeap::append(NodeId leaf)
{
    m_slots.push_back(leaf);
    m_log.record(LeafMade{leaf});
}

void MinHeap::heapify()
{
    m_log.record(Heapified{});
    for (int slot = size() / 2 - 1; slot >= 0; --slot) {
        siftDown(slot);
    }
    m_log.endOperation();
}

NodeId MinHeap::extractMin()
{
    const NodeId lightest = top();
    m_slots.front() = m_slots.back();
    m_slots.pop_back();
    m_log.record(Extracted{lightest});
    siftDown(0);
    m_log.endOperation();
    return lightest;
}

void MinHeap::insert(NodeId node)
{
    m_slots.push_back(node);
    m_log.record(Inserted{node});
    siftUp(size() - 1);
    m_log.endOperation();
}

bool MinHeap::goesBefore(int slot, int otherSlot)
{
    m_log.countComparison();
    const Node& a = m_forest[m_slots[slot]];
    const Node& b = m_forest[m_slots[otherSlot]];
    if (a.weight != b.weight || m_ties == Ties::Heap) {
        return a.weight < b.weight;
    }
    if (a.isLeaf() != b.isLeaf()) {
        return a.isLeaf() == (m_ties == Ties::LeafFirst);
    }
    return m_slots[slot] < m_slots[otherSlot]; // Ids grow with time, so the lower is the older.
}

void MinHeap::swapSlots(int from, int to)
{
    std::swap(m_slots[from], m_slots[to]);
    m_log.record(Swapped{from, to});
}

void MinHeap::siftDown(int slot)
{
    for (int left = 2 * slot + 1; left < size(); left = 2 * slot + 1) {
        const int right = left + 1;
        const int child = right < size() && goesBefore(right, left) ? right : left;
        if (!goesBefore(child, slot)) {
            return;
        }
        swapSlots(slot, child);
        slot = child;
    }
}

void MinHeap::siftUp(int slot)
{
    while (slot > 0) {
        const int parent = (slot - 1) / 2;
        if (!goesBefore(slot, parent)) {
            return;
        }
        swapSlots(slot, parent);
        slot = parent;
    }
}

} // namespace huffviz
