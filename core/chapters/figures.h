// The panels that say what a message costs.
#pragma once

#include "core/scene/panels.h"
#include "core/steps/snapshot.h"

namespace huffviz {

constexpr auto figuresId = "figures";

/// The sum of the merges so far.
Panel costPanel(const Run& run, const BuildState& build);
/// The finished code against simpler ones.
Panel sizesPanel(const Run& run);

} // namespace huffviz
