// The scene's one item. It draws the whole forest, because an item for each node costs more in
// bookkeeping than in drawing when all of them move.
#pragma once

#include "ui/scene/tree/camera.h"
#include "ui/scene/tween.h"
#include "ui/stage/frame.h"
#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QGraphicsItem>

namespace huffviz {

class StageItem : public QGraphicsItem {
public:
    StageItem(const AppState& state, const Appearance& appearance, const Tween<Frame>& frame);

    void look(const Camera& camera, QSizeF stage);

    QRectF boundingRect() const override { return m_visible; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    const AppState& m_state;
    const Appearance& m_appearance;
    const Tween<Frame>& m_frame;
    QRectF m_visible;
    qreal m_zoom = 1;
};

} // namespace huffviz
