#include "core/steps/build_state.h"

namespace huffviz {

BuildState::BuildState(const Forest& forest)
    : isLabelled(forest.size()), hasCode(forest.symbolCount())
{
}

void BuildState::advanceTo(int last, const Trace& trace)
{
    for (; eventsApplied <= last; ++eventsApplied) {
        apply(trace.events[eventsApplied], trace);
        if (trace.structure != Structure::Columns) { // Nobody counts comparisons on paper.
            comparisons = trace.events.comparisonsAfter(eventsApplied);
        }
    }
}

void BuildState::apply(const Event& event, const Trace& trace)
{
    const Forest& forest = trace.forest;
    const bool hasHeap = trace.structure == Structure::Heap;
    const auto append = [&](NodeId node) {
        if (hasHeap) {
            heap.push_back(node);
        }
    };
    const Overloaded handlers{
        [&](const LeafMade& made) {
            append(made.node);
            ++leaves;
        },
        [&](const Heapified&) { isArranged = true; },
        [&](const Sorted&) { isArranged = true; },
        [&](const Swapped& swapped) { std::swap(heap[swapped.from], heap[swapped.to]); },
        [&](const Extracted& extracted) {
            if (hasHeap) {
                heap.front() = heap.back();
                heap.pop_back();
            }
            taken.push_back(extracted.node);
            ++extractions;
            mergedExtractions += forest[extracted.node].isLeaf() ? 0 : 1;
        },
        [&](const Merged& merged) {
            taken.assign(1, merged.node);
            cost += forest[merged.node].weight;
            ++merges;
        },
        [&](const Inserted& inserted) {
            taken.clear();
            append(inserted.node);
            ++insertions;
        },
        [&](const TreeFinished&) { isFinished = true; },
        [&](const WalkBegan& began) { walkAt = began.root; },
        [&](const Descended& descended) {
            walkAt = descended.node;
            isLabelled[descended.node] = true;
            ++descents;
            leftDescents += forest.placeOf(descended.node) == 0 ? 1 : 0;
        },
        [&](const Assigned& assigned) {
            hasCode[forest[assigned.node].symbol] = true;
            ++assignments;
        },
        [&](const Ascended& ascended) {
            walkAt = ascended.node;
            ascents += ascended.edges;
        },
    };
    std::visit(handlers, event);
}

} // namespace huffviz
