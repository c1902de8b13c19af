#include "ui/panels/score_view.h"

#include "ui/widgets/table_look.h"

namespace huffviz {
namespace {

constexpr qreal markSize = 16;

} // namespace

ScoreView::ScoreView(const std::unique_ptr<Practice>& practice, const Appearance& appearance)
    : Drawing(appearance), m_practice(practice)
{
    setAccessibleName(tr("Right the first time"));
}

void ScoreView::paint(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    QRectF row = drawTitle(painter, area(), tr("Tasks"), tr("✓ right the first time"));
    row.setHeight(32);
    for (const Practice::Task task : Practice::tasks) {
        const bool isCurrent = task == m_practice->task();
        if (isCurrent) {
            painter.box(row.adjusted(-7, 1, 7, -1), 6, theme.hotSoft);
        }
        painter.text(row, Qt::AlignLeft, Practice::nameOf(task),
                     isCurrent ? type::strong : type::body,
                     isCurrent                   ? theme.hot
                     : task < m_practice->task() ? theme.text
                                                 : theme.quietText);
        paintMarks(painter, row.adjusted(112, 0, 0, 0), task);
        row.translate(0, row.height());
    }
    painter.line(row.topLeft() + QPointF(0, 8), row.topRight() + QPointF(0, 8), theme.border, 1);
    paintSymbols(painter, area().adjusted(0, row.top() + 10, 0, -4));
}

void ScoreView::paintMarks(const ThemedPainter& painter, const QRectF& row,
                           Practice::Task task) const
{
    const Theme& theme = painter.theme();
    const std::vector<bool>& results = m_practice->results(task);
    const int count = m_practice->questionCount(task);
    const qreal pitch = std::min(markSize + 5, row.width() / count);
    const qreal size = std::min(markSize, pitch - 1);
    for (int index = 0; index < count; ++index) {
        const QRectF mark(row.right() - (count - 1 - index) * pitch - size,
                          row.center().y() - size / 2, size, size);
        if (index >= std::ssize(results)) {
            painter.outline(mark, size / 2, theme.line, 1.2);
        } else if (results[index]) {
            painter.box(mark, size / 2, theme.right);
            painter.qPainter().setPen(
                QPen(theme.card, size / 8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            const QPointF centre = mark.center();
            painter.qPainter().drawPolyline(
                QPolygonF({centre + QPointF(-0.22, 0) * size, centre + QPointF(-0.05, 0.17) * size,
                           centre + QPointF(0.23, -0.16) * size}));
        } else {
            painter.box(mark, size / 2, theme.line);
        }
    }
}

/// In two columns where one would not hold them.
void ScoreView::paintSymbols(const ThemedPainter& painter, const QRectF& room) const
{
    const Run& run = *m_practice->run();
    const Snapshot snapshot = m_practice->snapshot();
    const QRectF body = drawTitle(painter, room, tr("Symbols and weights"));
    const int count = run.alphabet().size();
    const int columns = count * 22 > body.height() ? 2 : 1;
    const int rows = (count + columns - 1) / columns;
    const QSizeF cell((body.width() + padding) / columns, std::min(30.0, body.height() / rows));
    for (SymbolId symbol = 0; symbol < count; ++symbol) {
        const int column = symbol / rows;
        const QRectF line(body.topLeft() +
                              QPointF(column * cell.width(), symbol % rows * cell.height()),
                          cell - QSizeF(padding, 3));
        const qreal third = line.width() / 3;
        paintSymbolCell(painter, line.adjusted(0, 0, columns == 1 ? -2 * third : -2.45 * third, 0),
                        symbol, run.alphabet().symbols[symbol].text);
        painter.text(line.adjusted(0.6 * third, 0, -1.55 * third, 0), Qt::AlignRight,
                     run.weightOf(run.forest().leafOf(symbol)), type::body, painter.theme().text);
        painter.text(line.adjusted(1.75 * third, 0, 0, 0), Qt::AlignLeft,
                     snapshot.build.hasCode[symbol] ? run.codeWord(symbol) : "·", type::code,
                     painter.theme().text);
    }
}

} // namespace huffviz
