// The trees of a run, for a scene.
#pragma once

#include "core/steps/snapshot.h"

namespace huffviz {

Tree treeOf(const SharedRun& run, const SharedSnapshot& snapshot);
Tree finishedTreeOf(const SharedRun& run);

} // namespace huffviz
