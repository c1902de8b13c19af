// What the algorithm does, one small thing at a time.
#pragma once

#include "core/huffman/forest.h"

#include <variant>

namespace huffviz {

/// A leaf joins the waiting trees, which are in no order yet.
struct LeafMade {
    NodeId node;
};
/// The array is put in heap order by the swaps that follow.
struct Heapified {};

/// The leaves are sorted, where no heap is used.
struct Sorted {};
/// The item in slot `from` changes places with the one in slot `to`.
struct Swapped {
    int from;
    int to;
};
/// The lightest tree is taken. In a heap the last item takes its slot, and swaps may follow.
struct Extracted {
    NodeId node;
};
struct Merged {
    NodeId node;
};
/// A merged tree joins the waiting ones. In a heap it goes to the end, and swaps may follow.
struct Inserted {
    NodeId node;
};
struct TreeFinished {
    NodeId root;
};
struct WalkBegan {
    NodeId root;
};
/// The walk goes down the edge that ends in `node`.
struct Descended {
    NodeId node;
};
struct Assigned {
    NodeId node;
};
/// The walk goes back up `edges` edges to `node`, which has an edge not yet walked.
struct Ascended {
    NodeId node;
    int edges;
};

using Event = std::variant<LeafMade, Heapified, Sorted, Swapped, Extracted, Merged, Inserted,
                           TreeFinished, WalkBegan, Descended, Assigned, Ascended>;

/// Makes one visitor for std::visit out of several lambdas.
template <class... Handlers>
struct Overloaded : Handlers... {
    using Handlers::operator()...;
};
template <class... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

/// The events of a run in order, with a running count of comparisons.
class EventLog {
public:
    void record(const Event& event) { m_entries.push_back({event, m_comparisons}); }
    void countComparison() { ++m_comparisons; }
    /// Comparisons that led to no swap still belong to the operation that has just ended.
    void endOperation() { m_entries.back().comparisons = m_comparisons; }

    int size() const { return static_cast<int>(m_entries.size()); }
    const Event& operator[](int index) const { return m_entries[index].event; }
    int comparisonsAfter(int index) const { return m_entries[index].comparisons; }

    template <class Kind>
    bool is(int index) const
    {
        return index < size() && std::holds_alternative<Kind>((*this)[index]);
    }

    /// The last swap that follows event `index`, or `index` itself where none does.
    int lastSwapAfter(int index) const
    {
        while (is<Swapped>(index + 1)) {
            ++index;
        }
        return index;
    }

    /// The heap operation that a swap belongs to; any other event is its own.
    int operationOf(int index) const
    {
        while (is<Swapped>(index)) {
            --index;
        }
        return index;
    }

private:
    struct Entry {
        Event event;
        int comparisons;
    };

    std::vector<Entry> m_entries;
    int m_comparisons = 0;
};

} // namespace huffviz
