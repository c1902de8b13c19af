#include "ui/present/screen_overlay.h"

#include <QPainter>
#include <QPainterPath>

namespace huffviz {

ScreenOverlay::ScreenOverlay(QWidget* parent) : QWidget(parent)
{
    setCursor(Qt::BlankCursor);
    hide();
}

void ScreenOverlay::cover(bool isBlank, bool hasSpotlight)
{
    m_isBlank = isBlank;
    setAttribute(Qt::WA_TransparentForMouseEvents, !isBlank);
    setVisible(isBlank || hasSpotlight);
    raise();
    update();
}

void ScreenOverlay::aimAt(QPointF place)
{
    m_aim = place;
    update();
}

void ScreenOverlay::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (m_isBlank) {
        painter.fillRect(rect(), Qt::black);
        return;
    }
    const qreal radius = 0.15 * height();
    QPainterPath shade;
    shade.addRect(QRectF(rect()).adjusted(-2 * radius, -2 * radius, 2 * radius, 2 * radius));
    shade.addEllipse({m_aim.x() * width(), m_aim.y() * height()}, radius, radius);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(shade, QColor(0, 0, 0, 140));
}

} // namespace huffviz
