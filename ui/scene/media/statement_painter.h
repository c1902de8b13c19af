// Draws the large words of a slide.
#pragma once

#include "core/scene/scene.h"
#include "ui/theme/themed_painter.h"

namespace huffviz {

/// In the middle of `room`, in the largest type with which all of it fits.
void paintStatement(const ThemedPainter& painter, const QRectF& room, const Statement& statement);

} // namespace huffviz
