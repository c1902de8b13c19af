#include "ui/widgets/line_field.h"

#include "ui/theme/themed_painter.h"

#include <limits>

namespace huffviz {
namespace {

constexpr qreal fieldPadding = 6;
constexpr qreal fieldRadius = 6;
constexpr qreal focusedFieldOutline = 1.6;

} // namespace

LineField::LineField(const Appearance& appearance, qreal height, TextStyle style)
    : m_appearance(appearance)
{
    setFrame(false);
    // The default limit would cut a long paste without a warning.
    setMaxLength(std::numeric_limits<int>::max());
    connect(this, &QLineEdit::textChanged, this, fetchFontsFor);
    appearance.follow(this, [this, height, style](const Theme& theme) {
        if (height > 0) {
            setFixedHeight(theme.px(height));
        }
        setFont(theme.font(style));
        setTextMargins(theme.px(fieldPadding), 0, theme.px(fieldPadding), 0);
        QPalette clear;
        clear.setColor(QPalette::Base, Qt::transparent);
        setPalette(clear);
    });
}

void LineField::setName(const QString& name)
{
    setPlaceholderText(name);
    setAccessibleName(name);
}

void LineField::showText(const QString& text)
{
    if (text != this->text()) {
        setText(text);
        setCursorPosition(0);
    }
}

void LineField::setFaulty(bool isFaulty)
{
    m_isFaulty = isFaulty;
    update();
}

void LineField::paintEvent(QPaintEvent* event)
{
    {
        const ThemedPainter painter(this, m_appearance);
        const Theme& theme = painter.theme();
        painter.box(painter.area(), fieldRadius, theme.card);
        painter.outline(painter.area(), fieldRadius,
                        m_isFaulty   ? theme.error
                        : hasFocus() ? theme.accent
                                     : theme.track,
                        hasFocus() ? focusedFieldOutline : 1);
    }
    QLineEdit::paintEvent(event);
}

} // namespace huffviz
