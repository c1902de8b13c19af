// Draws a slide without any widget, for an export or a preview.
#pragma once

#include "ui/scene/media/slide_layout.h"
#include "ui/scene/tree/frame.h"
#include "ui/theme/themed_painter.h"

namespace huffviz {

/// The title, which `ending` follows, and the narration.
void paintSlideText(const ThemedPainter& painter, const SlideLayout& layout,
                    const QString& ending = {});
/// The bar at the foot of a slide of this size.
void paintSlideProgress(const ThemedPainter& painter, QSizeF size, qreal share);

/// Empty where the slide shows no tree.
Frame slideFrameOf(const Scene& scene, const SlideLayout& layout, const Theme& theme);
/// `frame` may be on its way to that of the scene, and is then at `arrival` of the way.
void paintSlide(const ThemedPainter& painter, const SlideLayout& layout, const Frame& frame,
                qreal arrival = 1);
/// As that, for what layOutPicture() places.
void paintPicture(const ThemedPainter& painter, const SlideLayout& layout, const Frame& frame,
                  qreal arrival = 1);
/// A tree alone, fitted to `room`.
void paintTree(const ThemedPainter& painter, const Tree& tree, const QRectF& room);

} // namespace huffviz
