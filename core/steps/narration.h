// What a step does and why, in plain text with the actual numbers.
#pragma once

#include "core/steps/snapshot.h"

namespace huffviz {

struct Narration {
    QString headline;
    QString detail;
};

Narration narrate(const Timeline& timeline, const Snapshot& snapshot);

/// `state` is the state after event `index`, or after the swaps that follow it.
Narration narrateEvent(const Run& run, int index, const BuildState& state);

} // namespace huffviz
