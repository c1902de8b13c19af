// Draws boxes, text and symbol tiles in the theme, in points of the design.
// Text is only ever drawn as text: nothing here knows markup.
#pragma once

#include "ui/theme/appearance.h"

#include <QPainter>

namespace huffviz {

class TextObserver;

class ThemedPainter {
public:
    /// Every text that is drawn is added to `transcript` too, if there is one.
    ThemedPainter(QPainter& painter, const Appearance& appearance,
                  QStringList* transcript = nullptr);

    /// Paints a widget, in points. One that is opaque is first filled with the colour of cards.
    /// A TextObserver among its children is told each text but the signs of symbols.
    ThemedPainter(QWidget* widget, const Appearance& appearance);

    /// For the user's own text, which no TextObserver should take for ours.
    ThemedPainter unobserved() const { return {m_painter, m_appearance, m_transcript}; }
    /// Of the widget.
    QRectF area() const;
    QPainter& qPainter() const { return m_painter; }
    const Theme& theme() const { return m_theme; }
    const Appearance& appearance() const { return m_appearance; }

    /// For all that is drawn from here on. Below 1, `strength` mixes the colours with that of
    /// cards. That is much faster than `opacity`, for which Qt hands each small shape to another
    /// thread.
    void fade(qreal opacity, qreal strength = 1) const;

    void box(const QRectF& rect, qreal radius, const QColor& fill) const;
    /// Drawn inside `rect`.
    void outline(const QRectF& rect, qreal radius, const QColor& colour, qreal width,
                 Qt::PenStyle style = Qt::SolidLine) const;
    /// Drawn around `rect`.
    void ring(const QRectF& rect, qreal radius, const QColor& colour, qreal width) const;
    void line(QPointF from, QPointF to, const QColor& colour, qreal width,
              Qt::PenStyle style = Qt::SolidLine) const;
    void polyline(const QList<QPointF>& points, const QColor& colour, qreal width) const;
    void polygon(const QList<QPointF>& corners, const QColor& fill) const;
    /// A tick or a cross on a disc, so that colour is not the only sign of right and wrong.
    void verdict(const QRectF& disc, bool isRight, const QColor& colour) const;
    void tick(const QRectF& square, const QColor& colour) const;

    qreal width(const QString& text, TextStyle style) const;
    /// One line, centred in the height of `rect`. Too long a text shrinks a little, then is cut.
    void text(const QRectF& rect, Qt::Alignment side, const QString& text, TextStyle style,
              const QColor& colour) const;
    /// As text(), but a number that is too long is rounded, and never cut.
    void number(const QRectF& rect, Qt::Alignment side, const QString& number, TextStyle style,
                const QColor& colour) const;
    /// The first of `texts` that is no wider than `room` once it has shrunk a little, or else the
    /// last.
    QString fitting(const QStringList& texts, TextStyle style, qreal room) const;
    qreal paragraphHeight(const QString& text, TextStyle style, qreal width) const;
    /// Wrapped, from the top of `rect` down. The last line that fits takes all the rest.
    void paragraph(const QRectF& rect, Qt::Alignment side, const QString& text, TextStyle style,
                   const QColor& colour) const;

    qreal signWidth(const QString& sign, qreal size) const;
    /// Centred, in the face of symbols.
    void sign(const QRectF& rect, const QString& sign, qreal size, const QColor& colour) const;
    /// A symbol's visible sign.
    void symbol(const QRectF& rect, const QString& symbol, qreal size, const QColor& colour) const;

    static constexpr qreal lineSpacing = 1.4;
    /// Of its size, a text that is too long keeps at least this share.
    static constexpr qreal mostShrinking = 0.729;
    static qreal tileRadius(const QRectF& rect);

private:
    QColor faded(const QColor& colour) const { return mix(m_theme.card, colour, m_strength); }

    std::unique_ptr<QPainter> m_own;
    QPainter& m_painter;
    const Appearance& m_appearance;
    const Theme& m_theme = m_appearance.theme();
    TextCache& m_textCache = m_appearance.textCache();
    QStringList* m_transcript = nullptr;
    mutable TextObserver* m_observer = nullptr;
    mutable qreal m_strength = 1;
};

} // namespace huffviz
