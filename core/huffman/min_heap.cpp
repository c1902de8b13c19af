#include "core/huffman/min_heap.h"

namespace huffviz {

void MinHeap::append(NodeId leaf)
{
    m_slots.push_back(leaf);
    log().record(LeafMade{leaf});
}

void MinHeap::arrange()
{
    log().record(Heapified{});
    if (precedence().ties() == Ties::HeapInsert) {
        // A leaf meets only those before it, so this is the same as inserting them one by one.
        for (int slot = 1; slot < size(); ++slot) {
            siftUp(slot);
        }
    } else {
        for (int slot = size() / 2 - 1; slot >= 0; --slot) {
            siftDown(slot);
        }
    }
    log().endOperation();
}

NodeId MinHeap::extractMin()
{
    const NodeId lightest = m_slots.front();
    m_slots.front() = m_slots.back();
    m_slots.pop_back();
    log().record(Extracted{lightest});
    siftDown(0);
    log().endOperation();
    return lightest;
}

void MinHeap::insert(NodeId node)
{
    m_slots.push_back(node);
    log().record(Inserted{node});
    siftUp(size() - 1);
    log().endOperation();
}

bool MinHeap::belongsAbove(int slot, int otherSlot)
{
    return goesBefore(m_slots[slot], m_slots[otherSlot]);
}

void MinHeap::swapSlots(int from, int to)
{
    std::swap(m_slots[from], m_slots[to]);
    log().record(Swapped{from, to});
}

void MinHeap::siftDown(int slot)
{
    for (int left = 2 * slot + 1; left < size(); left = 2 * slot + 1) {
        const int right = left + 1;
        const int child = right < size() && belongsAbove(right, left) ? right : left;
        if (!belongsAbove(child, slot)) {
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
        if (!belongsAbove(slot, parent)) {
            return;
        }
        swapSlots(slot, parent);
        slot = parent;
    }
}

} // namespace huffviz
