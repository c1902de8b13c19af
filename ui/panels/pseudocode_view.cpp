#include "ui/panels/pseudocode_view.h"

#include "core/steps/pseudocode.h"
#include "core/text/language.h"

namespace huffviz {

PseudocodeView::PseudocodeView(AppState& state, const Appearance& appearance)
    : Canvas(state, appearance)
{
    setAccessibleName(tr("Algorithm"));
    appearance.follow(this, [this](const Theme& theme) {
        setMinimumHeight(theme.px(measure::headerHeight + 16 * longestPseudocode));
    });
}

void PseudocodeView::drawEmpty(const ThemedPainter& painter)
{
    drawTitle(painter, area(), accessibleName());
}

void PseudocodeView::draw(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    const Snapshot& snapshot = state().snapshot();
    const bool compares = state().run().rules().structure != Structure::Columns &&
                          (snapshot.phase == Phase::Heap || snapshot.phase == Phase::Merge ||
                           snapshot.phase == Phase::Summary);
    const int comparisons = snapshot.build.comparisons;
    const QRectF body = drawTitle(
        painter, area(), accessibleName(),
        compares ? tr("%1 comparison(s)", nullptr, comparisons).arg(formatCount(comparisons))
                 : QString());

    const Pseudocode lines = pseudocodeAt(state().timeline(), snapshot);
    QRectF row = body.translated(0, -3);
    row.setHeight(std::min(26.0, body.height() / static_cast<qreal>(lines.size())));
    for (const PseudocodeLine& line : lines) {
        if (line.isCurrent) {
            painter.box(row.adjusted(-7, 0, 7, 0), 6, theme.hotSoft);
        }
        const QString runs = line.runs > 0 ? tr("%1×").arg(formatCount(line.runs)) : QString();
        painter.text(row, Qt::AlignRight, runs, type::caption,
                     line.isCurrent ? theme.hot : theme.quietText);
        painter.text(
            row.adjusted(17.0 * line.indent, 0, -painter.width(runs, type::caption) - 4, 0),
            Qt::AlignLeft, line.text, line.isCurrent ? type::currentCode : type::code,
            line.isCurrent ? theme.hot : theme.text);
        row.translate(0, row.height());
    }
}

} // namespace huffviz
