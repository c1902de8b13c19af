#include "ui/panels/canonical_view.h"

#include "core/text/language.h"

namespace huffviz {

CanonicalView::CanonicalView(AppState& state, const Appearance& appearance)
    : Canvas(state, appearance)
{
    setAccessibleName(tr("Lengths"));
}

void CanonicalView::draw(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    const Run& run = state().run();
    const Snapshot& snapshot = state().snapshot();
    const int count = run.alphabet().size();
    const bool isSorted = &run != &state().timeline().run();
    const QRectF body = drawTitle(
        painter, area(),
        isSorted ? tr("By length, counting upward") : tr("The lengths of Huffman’s words"),
        isSorted ? tr("%1 of %2").arg(formatCount(snapshot.progress.symbols), formatCount(count))
                 : QString());
    const qreal narrowest = std::clamp(8.0 * run.longestWord() + 10, 74.0, 200.0);
    const int perPage = std::clamp(static_cast<int>(body.width() / narrowest), 1, count);
    const qreal pitch = std::min(std::max(narrowest, 104.0), body.width() / perPage);
    const int first =
        static_cast<int>(std::max<qsizetype>(0, snapshot.progress.symbols - 1)) / perPage * perPage;
    QRectF cell(body.left(), body.top() + std::max(0.0, body.height() / 2 - 44), pitch - 10, 34);
    for (int place = first; place < std::min(count, first + perPage);
         ++place, cell.translate(pitch, 0)) {
        const SymbolId symbol = isSorted ? state().timeline().canonicalOrder()[place] : place;
        const bool isCurrent = symbol == snapshot.symbol;
        const bool isTooLong = !isSorted && run.breaksLimit() &&
                               std::ssize(run.code()[symbol]) > run.rules().maxLength;
        const QRectF tile = cell.adjusted(0, 0, -26, 0);
        painter.tile(tile, symbol, run.alphabet().symbols[symbol].text, 19);
        painter.text(cell.adjusted(tile.width() + 6, 0, 4, 0), Qt::AlignLeft,
                     QString::number(run.code()[symbol].size()), type::strong.sized(17),
                     isTooLong ? theme.error : theme.quietText);
        if (isCurrent) {
            painter.ring(tile, ThemedPainter::tileRadius(tile), theme.hot, 2.5);
        }
        markSymbol(painter, tile, ThemedPainter::tileRadius(tile), symbol);
        painter.text(cell.translated(0, 32), Qt::AlignLeft,
                     isSorted && snapshot.build.hasCode[symbol]
                         ? run.codeWord(symbol)
                         : QString(std::ssize(run.code()[symbol]), u'·'),
                     (isCurrent ? type::currentCode : type::code).sized(16),
                     isCurrent ? theme.hot : theme.text);
    }
}

} // namespace huffviz
