// The user's zoom and pan. A frame already fits the stage, so at rest the camera does nothing.
#pragma once

#include <QRectF>

namespace huffviz {

struct Camera {
    qreal zoom = 1;
    /// The point of the frame that is in the stage's top left corner.
    QPointF corner;

    QRectF visible(QSizeF stage) const { return {corner, stage / zoom}; }
    QPointF toFrame(QPointF onStage) const { return corner + onStage / zoom; }

    /// Keeps the point under `onStage` where it is.
    Camera zoomedTo(qreal newZoom, QPointF onStage) const;
    /// Moved as little as it takes to see `rect`.
    Camera showing(const QRectF& rect, QSizeF stage) const;
    /// Moved as little as it takes not to look past `bounds`.
    Camera within(const QRectF& bounds, QSizeF stage) const;

    bool operator==(const Camera&) const = default;
};

Camera blend(const Camera& from, const Camera& to, qreal share);

} // namespace huffviz
