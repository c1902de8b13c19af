// Everything that is true at one step. It depends on the step alone, never on the way there.
#pragma once

#include "core/steps/timeline.h"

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
    /// The trees in the heap, in the order in which they will be taken.
    std::vector<NodeId> waiting;
    /// The nodes that the step acts on.
    std::vector<NodeId> active;
    /// The end of the lit path from the root.
    NodeId pathEnd = noNode;
    /// The symbol that the step is about.
    SymbolId symbol = noSymbol;
};

Snapshot snapshotAt(const Timeline& timeline, int step, StepSize size);

} // namespace huffviz
