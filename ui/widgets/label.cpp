#include "ui/widgets/label.h"

#include "ui/theme/ink.h"

namespace huffviz {

Label::Label(const Appearance& appearance, TextStyle style, Colour colour)
    : m_appearance(appearance), m_style(style), m_colour(colour)
{
    setTextFormat(Qt::PlainText);
    connect(&appearance, &Appearance::changed, this, &Label::updateGeometry);
}

QSize Label::sizeHint() const
{
    return {m_appearance.theme().px(m_appearance.lettering().width(text(), m_style) + 1),
            minimumSizeHint().height()};
}

QSize Label::minimumSizeHint() const
{
    return {0, m_appearance.theme().px(Ink::lineSpacing * m_style.size)};
}

void Label::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Ink ink(painter, m_appearance);
    const qreal scale = ink.theme().scale;
    painter.scale(scale, scale);
    ink.text({{0, 0}, QSizeF(size()) / scale}, alignment(), text(), m_style, ink.theme().*m_colour);
}

} // namespace huffviz
