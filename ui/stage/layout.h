// From a snapshot to a frame that fits a stage of some size.
// Every leaf has a column of its own and a parent stands midway between its children, so nodes
// cannot overlap and edges cannot cross.
#pragma once

#include "core/steps/snapshot.h"
#include "ui/stage/frame.h"

namespace huffviz {

Frame frameOf(const Timeline& timeline, const Snapshot& snapshot, QSizeF stage);

/// For picking trees by hand: the waiting trees alone, side by side, or the finished tree.
Frame looseFrameOf(const Run& run, const Snapshot& snapshot, QSizeF stage);

} // namespace huffviz
