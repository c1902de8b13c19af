#include "ui/scene/tree/camera.h"

#include "ui/scene/tween.h"

#include <algorithm>

namespace huffviz {

Camera Camera::zoomedTo(qreal newZoom, QPointF onStage) const
{
    return {newZoom, toFrame(onStage) - onStage / newZoom};
}

Camera Camera::showing(const QRectF& rect, QSizeF stage) const
{
    const QSizeF seen = stage / zoom;
    return {zoom,
            {std::min(rect.left(), std::max(corner.x(), rect.right() - seen.width())),
             std::min(rect.top(), std::max(corner.y(), rect.bottom() - seen.height()))}};
}

Camera Camera::within(const QRectF& bounds, QSizeF stage) const
{
    const QSizeF spare = bounds.size() - stage / zoom;
    const auto hold = [](qreal at, qreal room) {
        return room < 0 ? room / 2 : std::clamp(at, 0.0, room);
    };
    return {zoom, {hold(corner.x(), spare.width()), hold(corner.y(), spare.height())}};
}

Camera blend(const Camera& from, const Camera& to, qreal share)
{
    return {between(from.zoom, to.zoom, share), between(from.corner, to.corner, share)};
}

} // namespace huffviz
