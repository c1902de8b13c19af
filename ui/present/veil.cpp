#include "ui/present/veil.h"

#include <QPainter>
#include <QPainterPath>

namespace huffviz {

Veil::Veil(QWidget* parent) : QWidget(parent)
{
    setCursor(Qt::BlankCursor);
    restyle();
}

void Veil::setBlank(bool isBlank)
{
    m_isBlank = isBlank;
    restyle();
}

void Veil::setSpotlight(bool hasSpotlight)
{
    m_hasSpotlight = hasSpotlight;
    restyle();
}

void Veil::aimAt(QPointF place)
{
    m_aim = place;
    update();
}

void Veil::restyle()
{
    setAttribute(Qt::WA_TransparentForMouseEvents, !m_isBlank);
    setVisible(m_isBlank || m_hasSpotlight);
    raise();
    update();
}

void Veil::paintEvent(QPaintEvent* /*event*/)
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
