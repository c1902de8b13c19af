#include "ui/widgets/label.h"

#include "ui/theme/themed_painter.h"

namespace huffviz {

Label::Label(const QString& text, const Appearance& appearance, TextStyle style, Colour colour)
    : m_appearance(appearance), m_style(style), m_colour(colour)
{
    setTextFormat(Qt::PlainText);
    setText(text);
    connect(&appearance, &Appearance::changed, this, &Label::updateGeometry);
}

QSize Label::sizeHint() const
{
    return {m_appearance.theme().px(m_appearance.textCache().width(text(), m_style) + 1),
            minimumSizeHint().height()};
}

QSize Label::minimumSizeHint() const
{
    return {0, m_appearance.theme().px(ThemedPainter::lineSpacing * m_style.size)};
}

void Label::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    painter.text(painter.area(), alignment(), text(), m_style, painter.theme().*m_colour);
}

} // namespace huffviz
