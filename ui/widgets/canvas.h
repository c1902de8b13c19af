// A panel that draws the current step itself, in points of the design. It is drawn again whenever
// the state changes, and a symbol that it has marked can be pointed at.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/ink.h"
#include "ui/widgets/card.h"

#include <QWidget>

class QScrollBar;

namespace huffviz {

class Canvas : public QWidget {
    Q_OBJECT

public:
    /// From a canvas's edge to its content, which then lines up across all cards.
    static constexpr qreal padding = measure::padding - Card::inset;

    /// Where a symbol was last drawn, in pixels.
    std::vector<QRectF> placesOf(SymbolId symbol) const;

protected:
    Canvas(AppState& state, const Appearance& appearance);

    AppState& state() const { return m_state; }
    const Appearance& appearance() const { return m_appearance; }
    QRectF area() const;
    QPointF pointOf(const QPointF& pixel) const;

    /// Called only while there is an input.
    virtual void draw(const Ink& ink) = 0;
    virtual void drawEmpty(const Ink& /*ink*/) {}
    /// Draws at every tick of the player's clock too.
    void animate();

    /// Call while drawing. Rings `rect` if the user is pointing at the symbol, here or anywhere.
    void markSymbol(const Ink& ink, const QRectF& rect, qreal radius, SymbolId symbol);
    /// As markSymbol(), without the ring.
    void markQuietly(const Ink& ink, const QRectF& rect, SymbolId symbol);
    /// Returns what is left of `rect` below the title.
    static QRectF drawTitle(const Ink& ink, const QRectF& rect, const QString& title,
                            const QString& note = {});

    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Mark {
        QRectF pixels;
        SymbolId symbol;
    };

    AppState& m_state;
    const Appearance& m_appearance;
    std::vector<Mark> m_marks;
};

/// A canvas of lines, of which only some fit.
class ScrollingCanvas : public Canvas {
    Q_OBJECT

protected:
    ScrollingCanvas(AppState& state, const Appearance& appearance);

    /// Without the padding and the scroll bar.
    QRectF content() const;
    void setLines(int total, int visible);
    int firstLine() const;
    void scrollTo(int line);

    /// Breaks the content into lines again.
    virtual void reflow() = 0;

    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QScrollBar* m_bar;
    int m_wheelRest = 0;
};

} // namespace huffviz
