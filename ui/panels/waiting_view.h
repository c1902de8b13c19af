// What the views of the heap, the queues and the columns share: how a waiting tree is drawn, and
// how it moves from one place to another.
#pragma once

#include "ui/scene/tween.h"
#include "ui/widgets/canvas.h"

#include <map>

namespace huffviz {

/// Where the trees that are in view stand.
struct Places {
    struct Item {
        QPointF centre;
        qreal presence = 1;
        qreal emphasis = 0;
    };

    std::map<NodeId, Item> items;
    /// How far two items that swap pass above and below each other.
    qreal swerve = 0;
};

Places blend(const Places& from, const Places& to, qreal share);

QRectF around(QPointF centre, QSizeF size);

class WaitingView : public Canvas {
    Q_OBJECT

protected:
    WaitingView(AppState& state, const Appearance& appearance);

    /// Keeps `tween` on its way to the places that `placesNow` gives for the step.
    void follow(Tween<Places>& tween, const std::function<Places()>& placesNow);
    Places::Item itemAt(QPointF centre, NodeId node) const;
    /// The width of the heaviest weight.
    qreal numberWidth() const;

    /// With its weight alone.
    void drawKnob(const ThemedPainter& painter, NodeId node, const QRectF& rect, qreal emphasis);
    /// With its symbols over its weight.
    void drawCell(const ThemedPainter& painter, NodeId node, const QRectF& rect, qreal emphasis);

    void resizeEvent(QResizeEvent* event) override;

signals:
    void resized();

private:
    /// Returns the colour for text on it.
    QColor drawShape(const ThemedPainter& painter, NodeId node, const QRectF& rect, qreal radius,
                     qreal emphasis);
};

} // namespace huffviz
