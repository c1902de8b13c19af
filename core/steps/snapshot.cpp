#include "core/steps/snapshot.h"

namespace huffviz {

std::vector<NodeId> waitingTrees(const Trace& trace, int leaves, int insertions, int extractions,
                                 int limit)
{
    std::vector<NodeId> waiting;
    const int count = std::min(limit, leaves + insertions - extractions);
    for (auto node = trace.takenOrder.begin() + extractions; std::ssize(waiting) < count; ++node) {
        if (*node < leaves + insertions) {
            waiting.push_back(*node);
        }
    }
    return waiting;
}

std::vector<NodeId> waitingTrees(const Trace& trace, const BuildState& build)
{
    return waitingTrees(trace, build.leaves, build.insertions, build.extractions);
}

void showOnlyWordsOf(std::span<const SymbolId> symbols, const Forest& forest, Snapshot& snapshot)
{
    BuildState& build = snapshot.build;
    build.hasCode.assign(build.hasCode.size(), false);
    build.isLabelled.assign(build.isLabelled.size(), false);
    for (const SymbolId symbol : symbols) {
        build.hasCode[symbol] = true;
        snapshot.symbol = symbol;
        snapshot.pathEnd = forest.leafOf(symbol);
        for (NodeId node = snapshot.pathEnd; node != forest.root() && !build.isLabelled[node];
             node = forest[node].parent) {
            build.isLabelled[node] = true;
        }
    }
}

Snapshot snapshotAfter(const Run& run, int merges)
{
    const EventLog& events = run.events();
    int last = events.size() - 1;
    if (merges < run.forest().size() - run.forest().leafCount()) {
        last = run.forest().leafCount();
        for (int inserted = 0; inserted < merges;) {
            inserted += events.is<Inserted>(++last) ? 1 : 0;
        }
    }
    Snapshot snapshot{.phase = Phase::Merge, .build = run.stateAfter(events.lastSwapAfter(last))};
    snapshot.waiting = waitingTrees(run.trace(), snapshot.build);
    snapshot.arrangement =
        snapshot.build.isFinished ? Tree::Arrangement::Whole : Tree::Arrangement::Row;
    return snapshot;
}

} // namespace huffviz
