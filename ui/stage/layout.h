// From a snapshot to a frame that fits a stage of some size.
#pragma once

#include "core/steps/snapshot.h"
#include "ui/stage/frame.h"

namespace huffviz {

Frame frameOf(const Timeline& timeline, const Snapshot& snapshot, QSizeF stage);

/// For picking trees by hand: the waiting trees alone, side by side, or the finished tree.
Frame looseFrameOf(const Run& run, const Snapshot& snapshot, QSizeF stage);

} // namespace huffviz
