// One step as a slide, or the finished tree as a picture, from the same frames as the screen's.
#pragma once

#include "core/steps/narration.h"
#include "ui/stage/frame.h"
#include "ui/theme/ink.h"

namespace huffviz {

/// In points of the design.
constexpr QSizeF slideSize(1040, 585);

Frame slideFrameOf(const Timeline& timeline, const Snapshot& snapshot);
/// `frame` may be on its way to that of the snapshot.
void paintSlide(const Ink& ink, const Timeline& timeline, const Snapshot& snapshot,
                const Frame& frame, const QString& title);

/// Large enough for every node to be read, within reason.
QSizeF treeSizeOf(const Run& run);
void paintTree(const Ink& ink, const Run& run);

} // namespace huffviz
