#include "ui/widgets/bars_view.h"

namespace huffviz {

void BarsView::setChart(Chart chart)
{
    m_chart = std::move(chart);
    setAccessibleName(m_chart.title);
    update();
}

void BarsView::paint(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    const QRectF body = drawTitle(painter, area(), m_chart.title);
    qreal names = 0;
    qreal figures = 0;
    double longest = m_chart.mark.value_or(0);
    for (const Bar& bar : m_chart.bars) {
        names = std::max(names, painter.width(bar.name, type::strong) + padding);
        figures = std::max(figures, painter.width(bar.figure, type::strong) + padding);
        longest = std::max({longest, bar.value, bar.bound});
    }
    const qreal perUnit =
        (body.width() - names - std::max(52.0, figures)) / std::max(longest, 1e-9);
    QRectF row(body.topLeft(), QSizeF(body.width(), 28));
    for (const Bar& bar : m_chart.bars) {
        const TextStyle style = bar.colour == &Theme::line ? type::body : type::strong;
        const QPointF start(row.left() + names, row.center().y() - 7);
        painter.text(row, Qt::AlignLeft, bar.name, style, theme.text);
        painter.text(row, Qt::AlignRight, bar.figure, style, theme.text);
        if (bar.bound > bar.value) {
            painter.outline({start, QSizeF(bar.bound * perUnit, 14)}, 3, theme.*bar.colour, 1.2,
                            Qt::DashLine);
        }
        painter.box({start, QSizeF(bar.value * perUnit, 14)}, 3, theme.*bar.colour);
        row.translate(0, row.height());
    }
    if (m_chart.mark) {
        const qreal x = body.left() + names + *m_chart.mark * perUnit;
        painter.line({x, body.top()}, {x, row.top()}, theme.text, 2);
    }
    painter.paragraph({row.topLeft() + QPointF(0, 3), body.bottomRight()}, Qt::AlignLeft,
                      m_chart.footnote, type::caption, theme.quietText);
}

} // namespace huffviz
