#include "core/steps/build_state.h"

namespace huffviz {

BuildState::BuildState(const Forest& forest)
    : isLabelled(forest.size()), hasCode(forest.leafCount())
{
}

void BuildState::advanceTo(int last, const Trace& trace)
{
    for (; eventsApplied <= last; ++eventsApplied) {
        apply(trace.events[eventsApplied], trace.forest);
        comparisons = trace.events.comparisonsAfter(eventsApplied);
    }
}

void BuildState::apply(const Event& event, const Forest& forest)
{
    const Overloaded handlers{
        [&](const LeafMade& made) {
            heap.push_back(made.node);
            ++leaves;
        },
        [&](const Heapified&) { isHeapified = true; },
        [&](const Swapped& swapped) { std::swap(heap[swapped.from], heap[swapped.to]); },
        [&](const Extracted& extracted) {
            heap.front() = heap.back();
            heap.pop_back();
            taken.push_back(extracted.node);
            ++extractions;
        },
        [&](const Merged& merged) {
            taken.assign(1, merged.node);
            cost += forest[merged.node].weight;
            ++merges;
        },
        [&](const Inserted& inserted) {
            taken.clear();
            heap.push_back(inserted.node);
            ++insertions;
        },
        [&](const TreeFinished&) { isFinished = true; },
        [&](const WalkBegan& began) { walkAt = began.root; },
        [&](const Descended& descended) {
            walkAt = descended.node;
            isLabelled[descended.node] = true;
            ++(forest.bitOf(descended.node) == '0' ? leftDescents : rightDescents);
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
