// Bars and plots.
#include "core/text/language.h"
#include "ui/scene/panels/panel_painter.h"
#include "ui/scene/tint.h"

#include <cmath>

namespace huffviz {
namespace {

/// The fullest way to write the figures that leaves the bars some room, and that room.
std::pair<qsizetype, qreal> fitFigures(const ThemedPainter& painter, const BarsPanel& chart,
                                       qreal width)
{
    constexpr qreal shortestBars = 90;
    qsizetype form = -1;
    qreal room = 0;
    while (room < shortestBars && form + 1 < chart.bars.front().figures.size()) {
        ++form;
        qreal widest = 42; // So that the bars keep their scale while a short figure changes.
        for (const BarsPanel::Bar& bar : chart.bars) {
            widest = std::max(widest, painter.width(bar.figures[form], type::strong));
        }
        room = width - widest - measure::inset;
    }
    return {form, std::max(0.0, room)};
}

} // namespace

void paintPlot(const ThemedPainter& painter, const QRectF& body, const PlotPanel& plot)
{
    constexpr qreal namesWidth = 56;
    constexpr qreal lineHeight = 16;
    constexpr qreal figureWidth = 46;
    constexpr qreal axisDrop = 38;
    const Theme& theme = painter.theme();
    const QRectF room = body.adjusted(namesWidth, 22, -figureWidth / 4, -34);
    const double span = std::max(std::ranges::max(plot.values) - plot.floor, 1e-3);
    const qreal pitch = room.width() / plot.count;
    const QRectF name(body.left(), room.bottom() - 1.5 * lineHeight, namesWidth - 4, lineHeight);
    painter.line(room.bottomLeft(), room.bottomRight(), theme.text, 2);
    painter.text(name, Qt::AlignLeft, plot.floorName, type::caption, theme.text);
    painter.text(name.translated(0, 15), Qt::AlignLeft, formatRounded(plot.floor, 3), type::caption,
                 theme.text);
    painter.text(name.translated(0, axisDrop), Qt::AlignLeft, plot.axisName, type::caption,
                 theme.quietText);

    QPolygonF points;
    for (int index = 0; index < plot.count; ++index) {
        const qreal x = room.left() + (index + 0.5) * pitch;
        painter.text({x - pitch / 2, name.top() + axisDrop, pitch, lineHeight}, Qt::AlignHCenter,
                     QString::number(index + 1), type::caption, theme.quietText);
        if (index < std::ssize(plot.values)) {
            points << QPointF(x, room.bottom() -
                                     room.height() * (plot.values[index] - plot.floor) / span);
        }
    }
    painter.polyline(points, mix(theme.card, theme.accent, 0.5), 2);
    // The curve falls, so a figure is clear of it above and to the right of its point.
    const int every = static_cast<int>(std::ceil(figureWidth / std::max(1.0, pitch)));
    for (int index = 0; index < points.size(); ++index) {
        const bool isLit = index == plot.lit;
        const qreal radius = isLit ? 6 : 4;
        painter.box({points[index] - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)},
                    radius, isLit ? theme.hot : theme.accent);
        if ((index - std::max(0, plot.lit)) % every == 0) {
            painter.text({points[index] - QPointF(4, 23), QSizeF(figureWidth, lineHeight)},
                         Qt::AlignLeft, formatRounded(plot.values[index], 3),
                         isLit ? type::title : type::caption, isLit ? theme.hot : theme.text);
        }
    }
}

void paintBars(const ThemedPainter& painter, const QRectF& body, const BarsPanel& chart)
{
    constexpr qreal thickness = 14;
    const Theme& theme = painter.theme();
    qreal names = 0;
    double longest = std::max({chart.range, chart.mark.value_or(0), 1e-9});
    for (const BarsPanel::Bar& bar : chart.bars) {
        names = std::max(names, painter.width(bar.name, type::strong) + measure::inset);
        longest = std::max(longest, bar.value + bar.extra);
    }
    const auto [form, room] = fitFigures(painter, chart, body.width() - names);
    const auto heightOf = [&](const QString& text) {
        return text.isEmpty() ? 0
                              : painter.paragraphHeight(text, type::caption, body.width() / 0.9);
    };
    const qreal notes = heightOf(chart.footnote) + heightOf(chart.conclusion);
    QRectF row = body;
    row.setHeight(std::clamp((body.height() - notes - 2) / static_cast<qreal>(chart.bars.size()),
                             19.0, 32.0));
    for (const BarsPanel::Bar& bar : chart.bars) {
        const bool isQuiet = bar.tint == Tint::Quiet;
        const QColor colour = isQuiet ? theme.line : colourOf(bar.tint, theme);
        const QRectF filled(row.left() + names, row.center().y() - thickness / 2,
                            room * bar.value / longest, thickness);
        painter.text(row, Qt::AlignLeft, bar.name, isQuiet ? type::body : type::strong, theme.text);
        painter.text(row, Qt::AlignRight, bar.figures[form], isQuiet ? type::body : type::strong,
                     theme.text);
        painter.box(filled, 3, colour);
        if (const qreal extra = room * bar.extra / longest; extra >= 3) {
            painter.outline({filled.right() + 1, filled.top(), extra - 1, thickness}, 3, colour,
                            1.2);
        }
        row.translate(0, row.height());
    }
    if (chart.mark) {
        const qreal x = body.left() + names + room * *chart.mark / longest;
        painter.line({x, body.top()}, {x, row.top()}, theme.text, 2);
    }
    // Where there is room, a note takes as many lines as it needs. Otherwise its last one shrinks.
    const qreal left = body.bottom() - row.top() - 2 - heightOf(chart.footnote);
    row = {
        row.left(), row.top() + 2, row.width(),
        std::min(left, chart.conclusion.isEmpty()
                           ? 0
                           : painter.paragraphHeight(chart.conclusion, type::title, row.width()))};
    painter.paragraph(row, Qt::AlignLeft, chart.conclusion, type::title, theme.text);
    painter.paragraph({row.bottomLeft(), body.bottomRight()}, Qt::AlignLeft, chart.footnote,
                      type::caption, theme.quietText);
}

} // namespace huffviz
