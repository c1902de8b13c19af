#include "ui/widgets/paragraph.h"

#include "ui/theme/themed_painter.h"

namespace huffviz {

Paragraph::Paragraph(const Appearance& appearance, TextStyle style)
    : m_appearance(appearance), m_style(style)
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    connect(&appearance, &Appearance::changed, this, &Paragraph::updateGeometry);
}

void Paragraph::say(const QString& text, Colour background)
{
    m_background = background;
    setText(text);
    setVisible(!text.isEmpty());
}

qreal Paragraph::heightOf(const QString& paragraph, qreal width) const
{
    const qsizetype lines = m_appearance.textCache().wrapped(paragraph, m_style, width).size();
    return static_cast<qreal>(lines) * ThemedPainter::lineSpacing * m_style.size;
}

int Paragraph::heightForWidth(int width) const
{
    const Theme& theme = m_appearance.theme();
    qreal height = 2 * padding() - measure::gap;
    for (const QString& paragraph : text().split(u'\n', Qt::SkipEmptyParts)) {
        height += heightOf(paragraph, width / theme.scale - 2 * padding()) + measure::gap;
    }
    return std::max(0, theme.px(height));
}

void Paragraph::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    if (m_background != nullptr) {
        painter.box(painter.area(), measure::controlRadius, painter.theme().*m_background);
    }
    QRectF room = painter.area().adjusted(padding(), padding(), -padding(), 0);
    for (const QString& paragraph : text().split(u'\n', Qt::SkipEmptyParts)) {
        room.setHeight(heightOf(paragraph, room.width()));
        painter.paragraph(room, Qt::AlignLeft, paragraph, m_style, painter.theme().text);
        room.translate(0, room.height() + measure::gap);
    }
}

} // namespace huffviz
