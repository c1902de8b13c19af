// A panel that draws the current step itself. It is drawn again whenever
// the state changes, and a symbol that it has marked can be pointed at.
#pragma once

#include "ui/state/app_state.h"
#include "ui/widgets/drawing.h"

#include <QWidget>

class QScrollBar;

namespace huffviz {

class Canvas : public Drawing {
    Q_OBJECT

public:
    /// Where a symbol was last drawn, in pixels.
    std::vector<QRectF> placesOf(SymbolId symbol) const;

protected:
    Canvas(AppState& state, const Appearance& appearance);

    AppState& state() const { return m_state; }

    /// Called only while there is an input.
    virtual void draw(const ThemedPainter& painter) = 0;
    virtual void drawEmpty(const ThemedPainter& /*painter*/) {}
    /// Draws at every tick of the player's clock too.
    void animate();

    /// Call while drawing. Rings `rect` if the user is pointing at the symbol, here or anywhere.
    void markSymbol(const ThemedPainter& painter, const QRectF& rect, qreal radius,
                    SymbolId symbol);
    /// As markSymbol(), without the ring.
    void markQuietly(const ThemedPainter& painter, const QRectF& rect, SymbolId symbol);

    void paint(const ThemedPainter& painter) final;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Mark {
        QRectF pixels;
        SymbolId symbol;
    };

    AppState& m_state;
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
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QScrollBar* m_bar;
    int m_wheelRest = 0;
};

} // namespace huffviz
