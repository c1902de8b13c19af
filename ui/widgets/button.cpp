#include "ui/widgets/button.h"

#include "ui/theme/themed_painter.h"
#include "ui/widgets/events.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainterPath>

namespace huffviz {
namespace {

constexpr qreal roundSize = 44;
constexpr qreal arrowWidth = 14;
constexpr qreal linkHeight = 26;
constexpr qreal linkPadding = 6;
constexpr qreal tabHeight = 28;
constexpr qreal menuGap = 4;
constexpr qreal focusOutlineWidth = 2;
// How much of the text colour is mixed into the background.
constexpr qreal hoverTint = 0.06;
constexpr qreal pressedTint = 0.12;

/// The icon, centred on the origin and about 16 points wide.
QPainterPath outlineOf(Button::Sign sign)
{
    using enum Button::Sign;
    QPainterPath path;
    if (sign == Pause) {
        path.addRoundedRect(-6.5, -8, 4.5, 16, 1, 1);
        path.addRoundedRect(2, -8, 4.5, 16, 1, 1);
    } else if (sign == Play) {
        path.addPolygon(QPolygonF({{-5.5, -9}, {9.5, 0}, {-5.5, 9}}));
    } else if (sign == Next || sign == Previous) {
        path.addPolygon(QPolygonF({{-6, -7.5}, {7, 0}, {-6, 7.5}}));
    } else if (sign == Last || sign == First) {
        path.addPolygon(QPolygonF({{-8, -7.5}, {4.5, 0}, {-8, 7.5}}));
        path.addRect(5, -7.5, 3, 15);
    } else if (sign == Moon) {
        QPainterPath shadow;
        shadow.addEllipse(QPointF(4.5, -4), 6.5, 6.5);
        path.addEllipse(QPointF(), 8, 8);
        path -= shadow;
    } else if (sign == Sun) {
        path.addEllipse(QPointF(), 4, 4);
        QPainterPath ray;
        ray.addRoundedRect(6, -0.9, 3.4, 1.8, 0.9, 0.9);
        for (int angle = 0; angle < 360; angle += 45) {
            path.addPath(QTransform().rotate(angle).map(ray));
        }
    }
    return sign == First || sign == Previous ? QTransform::fromScale(-1, 1).map(path) : path;
}

} // namespace

Button::Button(const QString& text, const Appearance& appearance, Look look)
    : m_appearance(appearance), m_look(look)
{
    setPlainText(text);
    setAutoDefault(true); // Otherwise Enter clicks it only in a dialog.
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(&appearance, &Appearance::changed, this, &Button::updateGeometry);
}

void Button::setPlainText(const QString& text)
{
    setText(text);
    setShortcut({});
}

void Button::setSign(Sign sign)
{
    m_sign = sign;
    update();
}

void Button::setMenu(QMenu* menu)
{
    m_menu = menu;
    connect(this, &Button::pressed, this, &Button::popUpMenu);
    connect(menu, &QMenu::aboutToHide, this, [this] { setDown(false); });
}

void Button::showChecked(bool isChecked)
{
    setCheckable(true);
    setChecked(isChecked);
}

void Button::setAction(QAction* action)
{
    keepShowing(action, &QAction::changed, this, [this, action] {
        setEnabled(action->isEnabled());
        setText(action->iconText());
        const QString key = action->shortcut().toString(QKeySequence::NativeText);
        setToolTip(key.isEmpty() ? text() : tr("%1 (%2)").arg(text(), key));
    });
    connect(this, &Button::clicked, action, &QAction::trigger);
}

void Button::reserveWidthFor(const QStringList& texts)
{
    m_otherTexts = texts;
    updateGeometry();
}

QSize Button::sizeHint() const
{
    const Theme& theme = m_appearance.theme();
    if (m_sign != Sign::None) {
        const int side = theme.px(m_look == Look::Round ? roundSize : measure::controlHeight);
        return {side, side};
    }
    qreal width = 0;
    for (const QString& candidate : m_otherTexts + QStringList(text())) {
        width = std::max(width, m_appearance.textCache().width(candidate, type::strong));
    }
    if (m_look == Look::Link) {
        return {theme.px(width + 2 * linkPadding + (m_menu != nullptr ? arrowWidth : 0)),
                theme.px(linkHeight)};
    }
    if (m_look == Look::Tab) {
        return {theme.px(width + 2 * measure::padding), theme.px(tabHeight)};
    }
    return {theme.px(width + 2 * measure::padding + (m_menu != nullptr ? arrowWidth : 2)),
            theme.px(measure::controlHeight)};
}

void Button::popUpMenu()
{
    m_menu->ensurePolished();
    const QSize size = m_menu->sizeHint();
    const int gap = m_appearance.theme().px(menuGap);
    const QRect button(mapToGlobal(QPoint()), this->size());
    const QRect room = window()->geometry();
    const bool fitsBelow = button.bottom() + gap + size.height() <= room.bottom() ||
                           button.center().y() < room.center().y();
    // A second click on the button only closes the menu.
    m_menu->setAttribute(Qt::WA_NoMouseReplay);
    m_menu->popup({std::min(button.left(), room.right() - size.width() - 3 * gap),
                   fitsBelow ? button.bottom() + gap : button.top() - gap - size.height()});
}

bool Button::event(QEvent* event)
{
    // Space clicks a focused button, even if the window uses Space as a shortcut.
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space) {
        event->accept();
        return true;
    }
    return QPushButton::event(event);
}

QColor Button::textColour() const
{
    const Theme& theme = m_appearance.theme();
    if (isFilled()) {
        return isEnabled() ? theme.onAccent : theme.quietText;
    }
    if (!isEnabled()) {
        return mix(theme.line, theme.card, 0.3);
    }
    return m_look == Look::Link || isChecked() ? theme.accent
           : m_look == Look::Tab               ? theme.quietText
                                               : theme.text;
}

void Button::paintFace(const ThemedPainter& painter, const QRectF& area) const
{
    const Theme& theme = painter.theme();
    const qreal radius = m_look == Look::Round ? area.height() / 2 : measure::controlRadius;
    const qreal tint = !isEnabled() ? 0 : isDown() ? pressedTint : underMouse() ? hoverTint : 0;

    if (m_look == Look::Tab && isChecked()) {
        painter.box({area.left() + 8, area.bottom() - 3, area.width() - 16, 2.5}, 1.25,
                    theme.accent);
    } else if (isFilled()) {
        painter.box(area, radius,
                    isEnabled() ? mix(theme.accent, theme.text, 2 * tint) : theme.track);
    } else if (m_look == Look::Framed || tint > 0 || isChecked()) {
        painter.box(area, radius,
                    mix(isChecked() ? theme.accentSoft : theme.card, theme.text, tint));
    }
    if (hasFocus()) {
        painter.outline(area, radius, isFilled() ? theme.text : theme.accent, focusOutlineWidth);
    } else if (m_look == Look::Framed && !isChecked()) {
        painter.outline(area, radius, theme.border, 1);
    }
}

void Button::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    QRectF area = painter.area();
    paintFace(painter, area);
    const QColor colour = textColour();
    if (m_sign != Sign::None) {
        painter.qPainter().fillPath(outlineOf(m_sign).translated(area.center()), colour);
        return;
    }
    if (m_menu != nullptr) {
        area.setRight(area.right() - arrowWidth);
        const QPointF tip(area.center().x() + painter.width(text(), type::strong) / 2 + 10,
                          area.center().y() + 3.5);
        painter.polygon({tip, tip + QPointF(-4, -5.5), tip + QPointF(4, -5.5)}, colour);
    }
    painter.text(area, Qt::AlignHCenter, text(), type::strong, colour);
}

} // namespace huffviz
