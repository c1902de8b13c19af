#include "ui/widgets/canvas.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace huffviz {

Canvas::Canvas(AppState& state, const Appearance& appearance) : Drawing(appearance), m_state(state)
{
    setMouseTracking(true);
    connect(&state, &AppState::runChanged, this, [this] { m_marks.clear(); });
    connect(&state, &AppState::stepChanged, this, qOverload<>(&Canvas::update));
    connect(&state, &AppState::pointedChanged, this, qOverload<>(&Canvas::update));
}

std::vector<QRectF> Canvas::placesOf(SymbolId symbol) const
{
    std::vector<QRectF> places;
    for (const Mark& mark : m_marks) {
        if (mark.symbol == symbol) {
            places.push_back(mark.pixels);
        }
    }
    return places;
}

void Canvas::animate()
{
    connect(&m_state.player(), &Player::ticked, this, qOverload<>(&Canvas::update));
}

void Canvas::markSymbol(const ThemedPainter& painter, const QRectF& rect, qreal radius,
                        SymbolId symbol)
{
    markQuietly(painter, rect, symbol);
    if (symbol == m_state.pointed()) {
        painter.ring(rect, radius, painter.theme().accent, 2.5);
    }
}

void Canvas::markQuietly(const ThemedPainter& painter, const QRectF& rect, SymbolId symbol)
{
    m_marks.push_back({painter.qPainter().transform().mapRect(rect), symbol});
}

void Canvas::paint(const ThemedPainter& painter)
{
    m_marks.clear();
    m_state.isEmpty() ? drawEmpty(painter) : draw(painter);
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    const auto found = std::ranges::find_if(
        m_marks, [&](const Mark& mark) { return mark.pixels.contains(event->position()); });
    m_state.pointAt(found == m_marks.end() ? noSymbol : found->symbol);
}

void Canvas::leaveEvent(QEvent* /*event*/)
{
    m_state.pointAt(noSymbol);
}

ScrollingCanvas::ScrollingCanvas(AppState& state, const Appearance& appearance)
    : Canvas(state, appearance), m_bar(new QScrollBar(Qt::Vertical, this))
{
    connect(m_bar, &QScrollBar::valueChanged, this, qOverload<>(&Canvas::update));
    connect(&appearance, &Appearance::changed, this, &ScrollingCanvas::reflow);
}

QRectF ScrollingCanvas::content() const
{
    return area().adjusted(padding, 0, -padding - 4, 0);
}

void ScrollingCanvas::setLines(int total, int visible)
{
    const int barWidth = appearance().theme().px(10);
    m_bar->setGeometry(width() - barWidth, 0, barWidth, height());
    m_bar->setRange(0, std::max(0, total - visible));
    m_bar->setPageStep(visible);
    m_bar->setVisible(total > visible);
    if (focusPolicy() != Qt::StrongFocus) {
        setFocusPolicy(total > visible ? Qt::TabFocus : Qt::NoFocus);
    }
}

int ScrollingCanvas::firstLine() const
{
    return m_bar->value();
}

void ScrollingCanvas::scrollTo(int line)
{
    m_bar->setValue(line);
}

void ScrollingCanvas::resizeEvent(QResizeEvent* /*event*/)
{
    reflow();
}

void ScrollingCanvas::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        scrollTo(firstLine() + (event->key() == Qt::Key_Up ? -1 : 1));
    } else {
        Canvas::keyPressEvent(event);
    }
}

void ScrollingCanvas::wheelEvent(QWheelEvent* event)
{
    // One line a notch: the usual three would skip lines where only two are seen.
    m_wheelRest += event->angleDelta().y();
    scrollTo(firstLine() - m_wheelRest / QWheelEvent::DefaultDeltasPerStep);
    m_wheelRest %= QWheelEvent::DefaultDeltasPerStep;
}

} // namespace huffviz
