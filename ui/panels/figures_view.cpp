#include "ui/panels/figures_view.h"

#include "core/text/language.h"

namespace huffviz {

FiguresView::FiguresView(AppState& state, const Appearance& appearance) : Canvas(state, appearance)
{
    setAccessibleName(tr("Sizes"));
    appearance.follow(this, [this](const Theme& theme) { setMinimumHeight(theme.px(136)); });
}

void FiguresView::drawEmpty(const Ink& ink)
{
    drawTitle(ink, area(), accessibleName());
}

void FiguresView::draw(const Ink& ink)
{
    const Snapshot& snapshot = state().snapshot();
    const bool isRenumbered = snapshot.phase == Phase::Canonical && snapshot.progress.isDone;
    if (!snapshot.tallies.empty()) {
        drawPlainSize(ink);
    } else if (snapshot.phase < Phase::Encode && !isRenumbered) {
        drawCost(ink);
    } else if (const auto& sizes = state().run().statistics().sizes) {
        drawSizes(ink, *sizes);
    } else {
        drawLengths(ink);
    }
}

void FiguresView::drawFigure(const Ink& ink, const QString& title, const QString& figure,
                             const QString& explanation)
{
    const QRectF body = drawTitle(ink, area(), title);
    ink.text({body.topLeft(), QSizeF(body.width(), 42)}, Qt::AlignLeft, figure, type::figure,
             ink.theme().text);
    ink.paragraph(body.adjusted(0, 48, 0, 0), Qt::AlignLeft, explanation, type::body,
                  ink.theme().quietText);
}

void FiguresView::drawPlainSize(const Ink& ink)
{
    const Snapshot& snapshot = state().snapshot();
    const qint64 bits = plainSize(state().run().alphabet(), snapshot.tallies);
    drawFigure(ink, tr("Without coding"),
               tr("%1, %2").arg(symbolsPhrase(snapshot.progress.symbols), bitsPhrase(bits, 2)),
               tr("Plain text spends 8 bits on every byte, however common or rare."));
}

void FiguresView::drawCost(const Ink& ink)
{
    const Run& run = state().run();
    const BuildState& build = state().snapshot().build;
    const bool isWhole = run.alphabet().scale.isWhole();
    if (build.isFinished && build.merges == 0) {
        drawFigure(ink, tr("Cost"), run.costPhrase(run.forest()[0].weight),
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
        if (0.82 * ink.width(sum, type::figure) > area().width() - 2 * padding) {
            break;
        }
        figure = sum;
    }
    drawFigure(ink, build.isFinished ? tr("Cost") : tr("Cost so far"), figure,
               isWhole ? tr("Each merge adds its weight to the length of the encoded message.")
                       : tr("Each merge adds its weight. The sum, divided by the root’s weight, is "
                            "the average length."));
}

void FiguresView::drawSizes(const Ink& ink, const Sizes& sizes)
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
        ink,
        statistics.radix == 2 ? tr("Size in bits: message + table")
                              : tr("Size in digits: message + table"),
        {bar(tr("Plain"), sizes.plain), bar(tr("Fixed"), sizes.fixed),
         bar(sizes.canonical ? tr("Canonical") : tr("Huffman"), sizes.inUse())},
        tr("%1; the entropy is %2.")
            .arg(bitsPerSymbolPhrase(formatRounded(statistics.averageLength, 4), statistics.radix),
                 formatRounded(statistics.entropy, 4)));
}

void FiguresView::drawLengths(const Ink& ink)
{
    const Statistics& statistics = state().run().statistics();
    const auto bar = [&](const QString& name, double length) {
        return Bar{name, length / statistics.fixedLength, 0, {formatRounded(length, 4)}};
    };
    drawBars(ink, statistics.radix == 2 ? tr("Bits per symbol") : tr("Digits per symbol"),
             {bar(tr("Fixed"), statistics.fixedLength), bar(tr("Entropy"), statistics.entropy),
              bar(tr("Huffman"), statistics.averageLength)},
             tr("Efficiency %1; variance %2.")
                 .arg(efficiencyPhrase(statistics), formatRounded(statistics.variance, 4)));
}

void FiguresView::drawBars(const Ink& ink, const QString& title, const std::array<Bar, 3>& bars,
                           const QString& footnote)
{
    constexpr qreal nameWidth = 74;
    constexpr qreal shortestBars = 90;
    constexpr qreal footnoteHeight = 18;
    const Theme& theme = ink.theme();
    const QRectF body = drawTitle(ink, area(), title).adjusted(0, -3, 0, -4);

    qsizetype form = -1;
    qreal barRoom = 0;
    while (barRoom < shortestBars && form + 1 < bars.front().figures.size()) {
        ++form;
        barRoom = body.width();
        for (const Bar& bar : bars) {
            barRoom = std::min(barRoom, body.width() - nameWidth - padding -
                                            ink.width(bar.figures[form], type::strong));
        }
    }

    QRectF row = body;
    row.setHeight(std::min(32.0, (body.height() - 2 * footnoteHeight - 2) / 3));
    for (const Bar& bar : bars) {
        const bool isOurs = &bar == &bars.back();
        const TextStyle style = isOurs ? type::strong : type::body;
        const QColor colour = isOurs ? theme.accent : theme.line;
        ink.text(row, Qt::AlignLeft, bar.name, style, theme.text);
        ink.text(row, Qt::AlignRight, bar.figures[form], style, theme.text);
        const QRectF message(row.left() + nameWidth, row.center().y() - 7, barRoom * bar.message,
                             14);
        ink.box(message, 3, colour);
        if (const qreal table = barRoom * bar.table; table >= 3) {
            ink.outline({message.right() + 1, message.top(), table - 1, message.height()}, 3,
                        colour, 1.2);
        }
        row.translate(0, row.height());
    }
    row.translate(0, 2);
    row.setHeight(footnoteHeight);
    ink.text(row, Qt::AlignLeft, footnote, type::caption, theme.quietText);
    ink.text(row.translated(0, footnoteHeight), Qt::AlignLeft,
             savingSentence(state().run().statistics()), type::caption, theme.text);
}

} // namespace huffviz
