#include "ui/panels/working_view.h"

#include "core/steps/working.h"

namespace huffviz {
namespace {

constexpr qreal lineHeight = 27;
constexpr qreal nameWidth = 112;
constexpr qreal space = 4;
constexpr qreal termPadding = 4;

} // namespace

WorkingView::WorkingView(AppState& state, const Appearance& appearance)
    : ScrollingCanvas(state, appearance)
{
    setAccessibleName(tr("Worked out"));
    connect(&state, &AppState::runChanged, this, &WorkingView::reflow);
}

void WorkingView::showEvent(QShowEvent* /*event*/)
{
    reflow();
}

int WorkingView::visibleLines() const
{
    return std::max(1, static_cast<int>(content().height() / lineHeight));
}

void WorkingView::reflow()
{
    m_pieces.clear();
    if (state().isEmpty() || !isVisible()) {
        return;
    }
    const QRectF room = content();
    int line = 0;
    qreal x = 0;
    const auto add = [&](const QString& text, TextStyle style, SymbolId symbol = noSymbol) {
        const qreal width = appearance().textCache().width(text, style) +
                            (symbol == noSymbol ? 0 : 2 * termPadding);
        if (x + width > room.right()) {
            ++line;
            x = room.left() + nameWidth;
        }
        m_pieces.push_back({text, style, symbol, line, x, width});
        x += width + space;
    };
    for (const Calculation& calculation : workingOf(state().run())) {
        x = room.left();
        add(calculation.name, type::title);
        x = room.left() + nameWidth;
        add(calculation.formula, type::body);
        for (const Term& term : calculation.terms) {
            add(&term == &calculation.terms.front() ? "=" : "+", type::body);
            add(term.text, term.symbol == noSymbol ? type::body : type::caption.sized(13),
                term.symbol);
        }
        add("= " + calculation.result, type::strong);
        ++line;
    }
    setLines(line, visibleLines());
}

void WorkingView::draw(const ThemedPainter& painter)
{
    for (const Piece& piece : m_pieces) {
        const int line = piece.line - firstLine();
        if (line < 0 || line >= visibleLines()) {
            continue;
        }
        const QRectF rect(piece.left, line * lineHeight + 3, piece.width, lineHeight - 5);
        if (piece.symbol != noSymbol) {
            painter.box(rect, 5, painter.theme().symbolColour(piece.symbol));
            markSymbol(painter, rect, 5, piece.symbol);
        }
        painter.text(rect, Qt::AlignHCenter, piece.text, piece.style,
                     piece.symbol == noSymbol ? painter.theme().text : painter.theme().onSymbol);
    }
}

} // namespace huffviz
