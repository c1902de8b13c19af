// One step as a slide, or the finished tree as a picture, from the same frames as the screen's.
#pragma once

#include "core/steps/narration.h"
#include "ui/stage/frame.h"
#include "ui/theme/themed_painter.h"

namespace huffviz {

/// In points of the design.
constexpr QSizeF slideSize(1040, 585);
constexpr QRectF slidePicture(12, 38, slideSize.width() - 24, slideSize.height() - 50);

Frame slideFrameOf(const Timeline& timeline, const Snapshot& snapshot);
/// `frame` may be on its way to that of the snapshot.
void paintSlide(const ThemedPainter& painter, const Timeline& timeline, const Snapshot& snapshot,
                const Frame& frame, const QString& title);
void paintPictureSlide(const ThemedPainter& painter, const QImage& picture, const QString& title);
/// The bar at the foot of a slide.
void paintProgress(const ThemedPainter& painter, qreal share);

/// Large enough for every node to be read, within reason.
QSizeF treeSizeOf(const Run& run);
void paintTree(const ThemedPainter& painter, const Run& run);

} // namespace huffviz
