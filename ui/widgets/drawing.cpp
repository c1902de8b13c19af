#include "ui/widgets/drawing.h"

namespace huffviz {

Drawing::Drawing(const Appearance& appearance) : m_appearance(appearance)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&appearance, &Appearance::changed, this, qOverload<>(&Drawing::update));
}

QString Drawing::transcript()
{
    QImage nowhere(1, 1, QImage::Format_RGB32);
    QPainter qPainter(&nowhere);
    qPainter.scale(m_appearance.theme().scale, m_appearance.theme().scale);
    QStringList texts;
    paint(ThemedPainter(qPainter, m_appearance, &texts));
    return texts.join(u' ');
}

QRectF Drawing::area() const
{
    return {{0, 0}, QSizeF(size()) / m_appearance.theme().scale};
}

QPointF Drawing::pointOf(const QPointF& pixel) const
{
    return pixel / m_appearance.theme().scale;
}

QRectF Drawing::drawTitle(const ThemedPainter& painter, const QRectF& rect, const QString& title,
                          const QString& note)
{
    const QRectF line(rect.left() + padding, rect.top(), rect.width() - 2 * padding,
                      measure::headerHeight);
    painter.text(line, Qt::AlignLeft, title, type::title, painter.theme().quietText);
    painter.text(line.adjusted(painter.width(title, type::title) + padding, 0, 0, 0),
                 Qt::AlignRight, note, type::caption, painter.theme().quietText);
    return {line.bottomLeft(), QPointF(line.right(), rect.bottom())};
}

void Drawing::paintEvent(QPaintEvent* /*event*/)
{
    QPainter qPainter(this);
    const Theme& theme = m_appearance.theme();
    qPainter.fillRect(rect(), theme.card);
    qPainter.scale(theme.scale, theme.scale);
    paint(ThemedPainter(qPainter, m_appearance));
}

} // namespace huffviz
