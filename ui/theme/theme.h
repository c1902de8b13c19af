// Every colour, style of text, measure and duration of the window.
#pragma once

#include "ui/theme/fonts.h"

#include <QColor>
#include <QPalette>
#include <QRectF>

namespace huffviz {

/// Sizes are in points of the design, which Theme::scale turns into pixels.
struct TextStyle {
    Face face;
    qreal size;

    constexpr TextStyle sized(qreal newSize) const { return {face, newSize}; }
};

namespace type {
constexpr TextStyle headline{Face::Strong, 22};
constexpr TextStyle figure{Face::Strong, 20};
constexpr TextStyle detail{Face::Regular, 15};
constexpr TextStyle body{Face::Regular, 14};
constexpr TextStyle strong{Face::Strong, 14};
constexpr TextStyle title{Face::Strong, 13};
constexpr TextStyle caption{Face::Regular, 12.5};
constexpr TextStyle code{Face::Mono, 14};
constexpr TextStyle currentCode{Face::MonoBold, 14};
constexpr TextStyle input{Face::Mono, 17};
constexpr TextStyle symbol{Face::MonoBold, 17};
} // namespace type

namespace measure {
constexpr qreal gap = 10;
constexpr qreal padding = 14;
/// From the edge of a view on a card to its content, which then lines up across all cards.
constexpr qreal inset = 10;
constexpr qreal cardRadius = 10;
constexpr qreal controlRadius = 8;
constexpr qreal controlHeight = 36;
constexpr qreal headerHeight = 34;
constexpr qreal sideWidth = 348;
constexpr qreal stripHeight = 156;
} // namespace measure

/// In milliseconds, at a speed of 1×.
namespace duration {
constexpr int move = 600;
constexpr int quickMove = 320;
constexpr int rest = 1000;
constexpr int quickRest = 330;
constexpr int confirmation = 1500;
} // namespace duration

struct Theme {
    static Theme light();
    static Theme dark();
    static Theme highContrast();

    bool isDark = false;
    /// Symbols take fewer colours, which every kind of colour vision can tell apart.
    bool hasSafeColours = false;
    bool reducesMotion = false;
    /// Grows with the window, so that a large screen gets larger type, not only more room.
    qreal scale = 1;
    /// In points. On a slide, a text that does not fit is cut rather than made smaller than this.
    qreal smallestText = 0;

    QColor window;
    QColor card;
    QColor border;
    QColor text;
    QColor quietText;
    QColor line;
    QColor track;
    /// Controls, and whatever the user points at.
    QColor accent;
    QColor accentSoft;
    QColor onAccent;
    /// Whatever the current step acts on.
    QColor hot;
    QColor hotSoft;
    QColor error;
    QColor errorSoft;
    QColor right;
    QColor rightSoft;
    QColor onSymbol;

    int px(qreal points) const { return qRound(points * scale); }
    QRectF inPixels(const QRectF& points) const
    {
        return {points.topLeft() * scale, points.size() * scale};
    }
    QRectF inPoints(const QRectF& pixels) const
    {
        return {pixels.topLeft() / scale, pixels.size() / scale};
    }
    QFont font(TextStyle style) const;
    QPalette palette() const;
    // A negative symbol is one that has no colour, and stands on grey.
    QColor symbolColour(int symbol) const;
    QColor textOn(int symbol) const { return symbol < 0 ? text : onSymbol; }
};

QColor mix(const QColor& from, const QColor& to, qreal share);

} // namespace huffviz
