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
    QPainter painter(&nowhere);
    painter.scale(m_appearance.theme().scale, m_appearance.theme().scale);
    QStringList texts;
    paint(Ink(painter, m_appearance, &texts));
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

QRectF Drawing::drawTitle(const Ink& ink, const QRectF& rect, const QString& title,
                          const QString& note)
{
    const QRectF line(rect.left() + padding, rect.top(), rect.width() - 2 * padding,
                      measure::headerHeight);
    ink.text(line, Qt::AlignLeft, title, type::title, ink.theme().quietText);
    ink.text(line.adjusted(ink.width(title, type::title) + padding, 0, 0, 0), Qt::AlignRight, note,
             type::caption, ink.theme().quietText);
    return {line.bottomLeft(), QPointF(line.right(), rect.bottom())};
}

void Drawing::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Theme& theme = m_appearance.theme();
    painter.fillRect(rect(), theme.card);
    painter.scale(theme.scale, theme.scale);
    paint(Ink(painter, m_appearance));
}

} // namespace huffviz
