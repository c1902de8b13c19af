#include "ui/theme/style.h"

#include "ui/theme/theme.h"

#include <QApplication>
#include <QDialog>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace huffviz {
namespace {

// The measures of a menu, in points.
constexpr qreal menuItemHeight = 30;
constexpr qreal menuDescriptionHeight = 18;
constexpr qreal menuSeparatorHeight = 9;
constexpr qreal menuItemPadding = 12;
constexpr qreal menuCheckWidth = 30;
constexpr qreal menuHighlightRadius = 6;
constexpr qreal menuMargin = 6;
constexpr qreal menuBarItemHeight = 26;
constexpr qreal menuBarItemPadding = 11;
constexpr qreal scrollBarThickness = 10;
constexpr qreal dialogButtonWidth = 84;

/// Pixels per point. The style holds no theme: it takes sizes from each widget's font, and colours
/// from its palette.
qreal unitOf(const QWidget* widget)
{
    return widget != nullptr && widget->font().pixelSize() > 0
               ? widget->font().pixelSize() / type::body.size
               : 1;
}

void fillRounded(QPainter& painter, const QRectF& rect, qreal radius, const QBrush& brush)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(brush);
    painter.drawRoundedRect(rect, radius, radius);
}

void drawMenuItem(const QStyleOptionMenuItem& item, QPainter& painter, qreal unit)
{
    const QRectF rect = item.rect;
    const QPalette& palette = item.palette;
    if (item.menuItemType == QStyleOptionMenuItem::Separator) {
        painter.fillRect(QRectF(rect.left() + menuMargin * unit, rect.toRect().center().y(),
                                rect.width() - 2 * menuMargin * unit, 1),
                         palette.mid());
        return;
    }
    const bool isEnabled = item.state.testFlag(QStyle::State_Enabled);
    if (isEnabled && item.state.testFlag(QStyle::State_Selected)) {
        fillRounded(painter, rect, menuHighlightRadius * unit, palette.alternateBase());
    }
    const auto stroke = [&](QPointF at, const QColor& colour, const QPolygonF& shape) {
        painter.setPen(QPen(colour, 1.7 * unit, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QTransform(unit, 0, 0, unit, at.x(), at.y()).map(shape));
    };
    const QColor quiet = isEnabled ? palette.placeholderText().color() : palette.text().color();
    const qreal indent = (item.menuHasCheckableItems ? menuCheckWidth : menuItemPadding) * unit;
    QRectF row(rect.left() + indent, rect.top() + 5 * unit,
               rect.width() - indent - menuItemPadding * unit, 20 * unit);
    if (item.checked) {
        stroke({rect.left() + menuCheckWidth / 2 * unit, row.center().y()},
               palette.highlight().color(), QPolygonF({{-4, 0}, {-1, 3}, {5, -4}}));
    }
    if (item.menuItemType == QStyleOptionMenuItem::SubMenu) {
        stroke({row.right(), row.center().y()}, quiet, QPolygonF({{-4, -4}, {0, 0}, {-4, 4}}));
        row.setRight(row.right() - 14 * unit);
    }
    const QString label = item.text.section(u'\t', 0, 0);
    painter.setFont(item.font);
    painter.setPen(palette.text().color());
    painter.drawText(row, Qt::AlignVCenter | Qt::TextHideMnemonic, label.section(u'\n', 0, 0));
    QFont small = item.font;
    small.setPixelSize(qRound(13 * unit));
    painter.setFont(small);
    painter.setPen(quiet);
    painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, item.text.section(u'\t', 1));
    painter.drawText(row.translated(0, menuDescriptionHeight * unit),
                     Qt::AlignVCenter | Qt::TextHideMnemonic, label.section(u'\n', 1));
}

void drawMenuBarItem(const QStyleOptionMenuItem& item, QPainter& painter, qreal unit,
                     bool showsMnemonic)
{
    painter.fillRect(item.rect, item.palette.window());
    if (item.state.testFlag(QStyle::State_Selected)) {
        fillRounded(painter, item.rect, menuHighlightRadius * unit, item.palette.mid());
    }
    painter.setPen(item.palette.text().color());
    painter.drawText(
        item.rect, Qt::AlignCenter | (showsMnemonic ? Qt::TextShowMnemonic : Qt::TextHideMnemonic),
        item.text);
}

void drawRadioButton(const QStyleOption& option, QPainter& painter)
{
    const bool isOn = option.state.testFlag(QStyle::State_On);
    const QBrush& colour = isOn ? option.palette.highlight() : option.palette.placeholderText();
    const QPointF centre = QRectF(option.rect).center();
    const qreal radius = option.rect.height() / 2.0 - 1;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.4));
    painter.setBrush(option.palette.base());
    painter.drawEllipse(centre, radius, radius);
    if (isOn) {
        painter.setBrush(colour);
        painter.drawEllipse(centre, radius / 2.4, radius / 2.4);
    }
    painter.restore();
}

/// Qt's own dialogs make their own buttons. This gives them the look of ours.
void drawDialogButton(const QStyleOptionButton& button, QPainter& painter, qreal unit)
{
    const QPalette& palette = button.palette;
    const bool isMain = button.features.testFlag(QStyleOptionButton::DefaultButton) &&
                        button.state.testFlag(QStyle::State_Enabled);
    const QColor text = (isMain ? palette.highlightedText() : palette.text()).color();
    const qreal tint = button.state.testFlag(QStyle::State_Sunken)      ? 0.12
                       : button.state.testFlag(QStyle::State_MouseOver) ? 0.06
                                                                        : 0;
    const qreal radius = measure::controlRadius * unit;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(
        button.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange)
            ? QPen(palette.text(), 2)
            : QPen(isMain ? palette.highlight() : palette.dark(), 1));
    painter.setBrush(mix((isMain ? palette.highlight() : palette.base()).color(), text, tint));
    painter.drawRoundedRect(QRectF(button.rect).adjusted(1.5, 1.5, -1.5, -1.5), radius, radius);
    painter.setPen(text);
    painter.drawText(button.rect, Qt::AlignCenter | Qt::TextHideMnemonic, button.text);
    painter.restore();
}

class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override
    {
        QProxyStyle::polish(widget);
        if (qobject_cast<QMenu*>(widget) != nullptr || qobject_cast<QDialog*>(widget) != nullptr) {
            // By default, a separate window does not inherit its parent's palette and font.
            widget->setAttribute(Qt::WA_WindowPropagation);
            widget->setPalette({});
            widget->setFont({});
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override
    {
        switch (hint) {
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_ScrollBar_ContextMenu: // It would nest an event loop.
            return 0;
        case SH_Slider_AbsoluteSetButtons:
            return Qt::LeftButton;
        case SH_Menu_Scrollable:
            return 1;
        default:
            return QProxyStyle::styleHint(hint, option, widget, result);
        }
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override
    {
        // A menu bar shows this icon only if its menus do not fit, and ours always fit. Loading it
        // would load every image plugin and slow down the start.
        return icon == SP_ToolBarHorizontalExtensionButton
                   ? QIcon()
                   : QProxyStyle::standardIcon(icon, option, widget);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option,
                    const QWidget* widget) const override
    {
        switch (metric) {
        case PM_MenuHMargin:
        case PM_MenuVMargin:
        case PM_MenuBarHMargin:
            return qRound(menuMargin * unitOf(widget));
        case PM_MenuBarVMargin:
            return qRound(menuMargin / 2 * unitOf(widget));
        case PM_MenuBarItemSpacing:
            return 0;
        case PM_ScrollBarExtent:
            return qRound(scrollBarThickness * unitOf(widget));
        case PM_ToolTipLabelFrameWidth:
            return 5;
        default:
            return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override
    {
        const qreal unit = unitOf(widget);
        const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        if (type == CT_MenuBarItem) {
            return {size.width() + qRound(2 * menuBarItemPadding * unit),
                    qRound(menuBarItemHeight * unit)};
        }
        if (type == CT_PushButton) {
            return {std::max(size.width() + qRound(2 * measure::padding * unit),
                             qRound(dialogButtonWidth * unit)),
                    qRound(measure::controlHeight * unit)};
        }
        if (type != CT_MenuItem || item == nullptr) {
            return QProxyStyle::sizeFromContents(type, option, size, widget);
        }
        if (item->menuItemType == QStyleOptionMenuItem::Separator) {
            return {1, qRound(menuSeparatorHeight * unit)};
        }
        const QString label = item->text.section(u'\t', 0, 0);
        const bool hasDescription = label.contains(u'\n');
        const qreal widthAroundText = hasDescription ? 36 : 70;
        const qreal height = menuItemHeight + (hasDescription ? menuDescriptionHeight : 0);
        return {item->fontMetrics.size(Qt::TextHideMnemonic, label).width() +
                    qRound(widthAroundText * unit),
                qRound(height * unit)};
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        if (element == PE_PanelMenu) {
            painter->fillRect(option->rect, option->palette.dark());
            painter->fillRect(option->rect.adjusted(1, 1, -1, -1), option->palette.base());
        } else if (element == PE_IndicatorRadioButton) {
            drawRadioButton(*option, *painter); // Fusion's has no outline in a dark theme.
        } else if (element != PE_FrameMenu) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override
    {
        const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        if (item != nullptr && (element == CE_MenuItem || element == CE_MenuBarItem)) {
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            if (element == CE_MenuItem) {
                drawMenuItem(*item, *painter, unitOf(widget));
            } else {
                drawMenuBarItem(*item, *painter, unitOf(widget),
                                widget != nullptr && widget->hasFocus());
            }
            painter->restore();
        } else if (const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
                   button != nullptr && element == CE_PushButton) {
            drawDialogButton(*button, *painter, unitOf(widget));
        } else if (element != CE_Splitter && element != CE_MenuBarEmptyArea) {
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }

    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override
    {
        const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
        if (control != CC_ScrollBar || bar == nullptr) {
            return QProxyStyle::subControlRect(control, option, part, widget);
        }
        // A groove and a handle, without arrows.
        const bool isVertical = bar->orientation == Qt::Vertical;
        const QSize size = isVertical ? bar->rect.size().transposed() : bar->rect.size();
        const qreal share =
            bar->pageStep / std::max(1.0, 1.0 * bar->maximum - bar->minimum + bar->pageStep);
        const int handle =
            std::min(size.width(), std::max(2 * size.height(), qRound(size.width() * share)));
        const int start = sliderPositionFromValue(bar->minimum, bar->maximum, bar->sliderPosition,
                                                  size.width() - handle);
        const auto span = [&](int from, int to) {
            return isVertical ? QRect(0, from, size.height(), to - from)
                              : QRect(from, 0, to - from, size.height());
        };
        switch (part) {
        case SC_ScrollBarGroove:
            return span(0, size.width());
        case SC_ScrollBarSubPage:
            return span(0, start);
        case SC_ScrollBarSlider:
            return span(start, start + handle);
        case SC_ScrollBarAddPage:
            return span(start + handle, size.width());
        default:
            return {};
        }
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                            QPainter* painter, const QWidget* widget) const override
    {
        if (control != CC_ScrollBar) {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
            return;
        }
        const qreal inset = 2 * unitOf(widget);
        const QRectF handle = subControlRect(control, option, SC_ScrollBarSlider, widget);
        painter->save();
        painter->fillRect(option->rect, option->palette.base());
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(option->state.testFlag(State_MouseOver) ? 1 : 0.55);
        fillRounded(*painter, handle.adjusted(inset, inset, -inset, -inset), 1.5 * inset,
                    option->palette.dark());
        painter->restore();
    }
};

} // namespace

void installStyle()
{
    loadBuiltInFonts();
    QApplication::setStyle(new Style);
    // Otherwise each widget would first load the system's font, which is never used.
    QApplication::setFont(Theme().font(type::body));
    // A blinking caret would wake the program twice a second, and distract on a projector.
    QApplication::setCursorFlashTime(0);
}

} // namespace huffviz
