// The pseudocode of the engine, with its place and how often each line has run.
#pragma once

#include "core/scene/panels.h"
#include "core/steps/run.h"

namespace huffviz {

/// `state` is the state after event `index`, or after the swaps that follow it.
Pseudocode pseudocodeOfEvent(const Run& run, int index, const BuildState& state);

// These two have no current line.
Pseudocode buildingCode(const Run& run, const BuildState& state);
Pseudocode renumberingCode(const Run& run, bool isSorted, qint64 words, bool isDone);

} // namespace huffviz
