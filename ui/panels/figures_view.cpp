#include "ui/panels/figures_view.h"

#include "core/text/language.h"

namespace huffviz {

FiguresView::FiguresView(AppState& state, const Appearance& appearance) : Canvas(state, appearance)
{
    setAccessibleName(tr("Sizes"));
    appearance.follow(this, [this](const Theme& theme) { setMinimumHeight(theme.px(136)); });
}

void FiguresView::drawEmpty(const ThemedPainter& painter)
{
    drawTitle(painter, area(), accessibleName());
}

void FiguresView::draw(const ThemedPainter& painter)
{
    const Snapshot& snapshot = state().snapshot();
    const bool isRenumbered = snapshot.phase == Phase::Canonical && snapshot.progress.isDone;
    if (!snapshot.tallies.empty()) {
        drawPlainSize(painter);
    } else if (snapshot.phase < Phase::Encode && !isRenumbered) {
        drawCost(painter);
    } else if (const auto& sizes = state().run().statistics().sizes) {
        drawSizes(painter, *sizes);
    } else {
        drawLengths(painter);
    }
}

void FiguresView::drawFigure(const ThemedPainter& painter, const QString& title,
                             const QString& figure, const QString& explanation)
{
    const QRectF body = drawTitle(painter, area(), title);
    painter.text({body.topLeft(), QSizeF(body.width(), 42)}, Qt::AlignLeft, figure, type::figure,
                 painter.theme().text);
    painter.paragraph(body.adjusted(0, 48, 0, 0), Qt::AlignLeft, explanation, type::body,
                      painter.theme().quietText);
}

void FiguresView::drawPlainSize(const ThemedPainter& painter)
{
    const Snapshot& snapshot = state().snapshot();
    const qint64 bits = plainSize(state().run().alphabet(), snapshot.tallies);
    drawFigure(painter, tr("Without coding"),
               tr("%1, %2").arg(symbolsPhrase(snapshot.progress.symbols), bitsPhrase(bits, 2)),
               tr("Plain text spends 8 bits on every byte, however common or rare."));
}

void FiguresView::drawCost(const ThemedPainter& painter)
{
    const Run& run = state().run();
    const BuildState& build = state().snapshot().build;
    const bool isWhole = run.alphabet().scale.isWhole();
    if (build.isFinished && build.merges == 0) {
        drawFigure(painter, tr("Cost"), run.costPhrase(run.forest()[0].weight),
                   tr("There are no merges to add up: there is one code word, of length 1."));
        return;
    }

    // As many of the latest terms as fit.
    const bool unitIsLong = !isWhole && build.merges > 1;
    const QString total =
        unitIsLong ? run.alphabet().format(build.cost) : run.costPhrase(build.cost);
    QString figure = total;
    QStringList terms;
    for (int merge = build.merges - 1; merge >= 0 && build.merges > 1; --merge) {
        terms.prepend(run.weightOf(build.leaves + merge));
        const QString sum = (merge > 0 ? "… + " : "") + terms.join(" + ") + " = " + total;
        if (0.82 * painter.width(sum, type::figure) > area().width() - 2 * padding) {
            break;
        }
        figure = sum;
    }
    drawFigure(painter, build.isFinished ? tr("Cost") : tr("Cost so far"), figure,
               isWhole ? tr("Each merge adds its weight to the length of the encoded message.")
                       : tr("Each merge adds its weight. The sum, divided by the root’s weight, is "
                            "the average length."));
}

void FiguresView::drawSizes(const ThemedPainter& painter, const Sizes& sizes)
{
    const Weight longest =
        std::max({sizes.plain.total(), sizes.fixed.total(), sizes.inUse().total()});
    const auto bar = [&](const QString& name, const Size& size) {
        const QString total = formatWeight(size.total(), {});
        const QString parts = formatWeight(size.message, {}) + " + " + formatWeight(size.table, {});
        return Bar{name, ratio(size.message, longest), ratio(size.table, longest),
                   size.table == 0 ? QStringList{total, total, total}
                                   : QStringList{parts + " = " + total, parts, total}};
    };
    const Statistics& statistics = state().run().statistics();
    drawBars(
        painter,
        statistics.radix == 2 ? tr("Size in bits: message + table")
                              : tr("Size in digits: message + table"),
        {bar(tr("Plain"), sizes.plain), bar(tr("Fixed"), sizes.fixed),
         bar(sizes.canonical ? tr("Canonical") : tr("Huffman"), sizes.inUse())},
        tr("%1; the entropy is %2.")
            .arg(bitsPerSymbolPhrase(formatRounded(statistics.averageLength, 4), statistics.radix),
                 formatRounded(statistics.entropy, 4)));
}

void FiguresView::drawLengths(const ThemedPainter& painter)
{
    const Statistics& statistics = state().run().statistics();
    const auto bar = [&](const QString& name, double length) {
        return Bar{name, length / statistics.fixedLength, 0, {formatRounded(length, 4)}};
    };
    drawBars(painter, statistics.radix == 2 ? tr("Bits per symbol") : tr("Digits per symbol"),
             {bar(tr("Fixed"), statistics.fixedLength), bar(tr("Entropy"), statistics.entropy),
              bar(tr("Huffman"), statistics.averageLength)},
             tr("Efficiency %1; variance %2.")
                 .arg(efficiencyPhrase(statistics), formatRounded(statistics.variance, 4)));
}

void FiguresView::drawBars(const ThemedPainter& painter, const QString& title,
                           const std::array<Bar, 3>& bars, const QString& footnote)
{
    constexpr qreal nameWidth = 74;
    constexpr qreal shortestBars = 90;
    constexpr qreal footnoteHeight = 18;
    const Theme& theme = painter.theme();
    const QRectF body = drawTitle(painter, area(), title).adjusted(0, -3, 0, -4);

    qsizetype form = -1;
    qreal barRoom = 0;
    while (barRoom < shortestBars && form + 1 < bars.front().figures.size()) {
        ++form;
        barRoom = body.width();
        for (const Bar& bar : bars) {
            barRoom = std::min(barRoom, body.width() - nameWidth - padding -
                                            painter.width(bar.figures[form], type::strong));
        }
    }

    QRectF row = body;
    row.setHeight(std::min(32.0, (body.height() - 2 * footnoteHeight - 2) / 3));
    for (const Bar& bar : bars) {
        const bool isOurs = &bar == &bars.back();
        const TextStyle style = isOurs ? type::strong : type::body;
        const QColor colour = isOurs ? theme.accent : theme.line;
        painter.text(row, Qt::AlignLeft, bar.name, style, theme.text);
        painter.text(row, Qt::AlignRight, bar.figures[form], style, theme.text);
        const QRectF message(row.left() + nameWidth, row.center().y() - 7, barRoom * bar.message,
                             14);
        painter.box(message, 3, colour);
        if (const qreal table = barRoom * bar.table; table >= 3) {
            painter.outline({message.right() + 1, message.top(), table - 1, message.height()}, 3,
                            colour, 1.2);
        }
        row.translate(0, row.height());
    }
    row.translate(0, 2);
    row.setHeight(footnoteHeight);
    painter.text(row, Qt::AlignLeft, footnote, type::caption, theme.quietText);
    painter.text(row.translated(0, footnoteHeight), Qt::AlignLeft,
                 savingSentence(state().run().statistics()), type::caption, theme.text);
}

} // namespace huffviz
