// Everything that is true at one step. It depends on the step alone, never on the way there.
#pragma once

#include "core/chapters/timeline.h"

#include <limits>

namespace huffviz {

struct Snapshot {
    int step;
    Phase phase;
    BuildState build;
    Progress progress;
    /// The event that the step is about: where swaps are not shown, the operation that caused them.
    std::optional<int> event;
    /// By symbol, while a message is being counted; otherwise empty.
    std::vector<qint64> tallies;
    /// The waiting trees, in the order in which they will be taken.
    std::vector<NodeId> waiting;
    /// The nodes that the step acts on.
    std::vector<NodeId> active;
    /// Where the step takes a tree at a tie: the others that it could have taken.
    std::vector<NodeId> rivals;
    /// The row is in no order, because someone is to find the lightest.
    bool hidesOrder = false;
    /// What someone got wrong.
    std::vector<NodeId> faulty;
    /// The tree that the keyboard would pick.
    NodeId cursor = noNode;
    /// The folded tree that someone has opened.
    NodeId opened = noNode;
    /// The end of the lit path from the root.
    NodeId pathEnd = noNode;
    /// The symbol that the step is about.
    SymbolId symbol = noSymbol;
};

/// The first `limit` trees that wait after `insertions` and `extractions`, in the order in which
/// they will be taken.
std::vector<NodeId> waitingTrees(const Trace& trace, int leaves, int insertions, int extractions,
                                 int limit = std::numeric_limits<int>::max());
std::vector<NodeId> waitingTrees(const Trace& trace, const BuildState& build);

/// Outside any timeline: the trees after `merges` merges, or the finished tree with its labels.
Snapshot snapshotAfter(const Run& run, int merges);

Snapshot snapshotAt(const Timeline& timeline, int step, StepSize size);

} // namespace huffviz
