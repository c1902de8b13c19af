#include "ui/widgets/line_field.h"

#include "ui/theme/themed_painter.h"

#include <limits>

namespace huffviz {

LineField::LineField(const Appearance& appearance) : m_appearance(appearance)
{
    setFrame(false);
    setMaxLength(std::numeric_limits<int>::max()); // The default cuts a long paste in silence.
    appearance.follow(this, [this](const Theme& theme) {
        setFont(theme.font(type::code));
        setTextMargins(theme.px(6), 0, theme.px(6), 0);
        QPalette clear;
        clear.setColor(QPalette::Base, Qt::transparent);
        setPalette(clear);
    });
}

void LineField::setFaulty(bool isFaulty)
{
    m_isFaulty = isFaulty;
    update();
}

void LineField::paintEvent(QPaintEvent* event)
{
    {
        QPainter qPainter(this);
        const ThemedPainter painter(qPainter, m_appearance);
        const Theme& theme = painter.theme();
        painter.box(rect(), theme.px(6), theme.card);
        painter.outline(rect(), theme.px(6),
                        m_isFaulty   ? theme.error
                        : hasFocus() ? theme.accent
                                     : theme.track,
                        (hasFocus() ? 1.6 : 1) * theme.scale);
    }
    QLineEdit::paintEvent(event);
}

} // namespace huffviz
