// Draws a frame: the merge area, edges and their bits, nodes, and code words.
#pragma once

#include "core/steps/snapshot.h"
#include "ui/stage/frame.h"
#include "ui/theme/themed_painter.h"

namespace huffviz {

struct StagePicture {
    const Run& run;
    const Snapshot& snapshot;
    const Frame& frame;
    SymbolId pointed;
    /// Nothing outside it is drawn.
    QRectF visible;
    /// Small nodes give more of their room to their text, and tiny ones show less.
    qreal zoom;
    /// Less than 1 for the picture of an input that has since changed.
    qreal strength = 1;
};

void paintBackdrop(const ThemedPainter& painter, const StagePicture& picture);
void paintForest(const ThemedPainter& painter, const StagePicture& picture);

} // namespace huffviz
