#include "ui/panels/path_view.h"

#include "core/text/language.h"

#include <cmath>

namespace huffviz {

PathPicture blend(const PathPicture& from, const PathPicture& to, qreal share)
{
    const bool shrinks = from.bits.starts_with(to.bits);
    return {shrinks ? from.bits : to.bits,
            between(std::min(from.length, static_cast<qreal>((shrinks ? from : to).bits.size())),
                    to.length, share)};
}

PathView::PathView(AppState& state, const Appearance& appearance) : Canvas(state, appearance)
{
    setAccessibleName(tr("Path so far"));
    connect(&state, &AppState::stepChanged, this, &PathView::showStep);
    connect(&state.player(), &Player::ticked, this,
            [this] { m_path.tick(this->state().player().progress()); });
    animate();
}

void PathView::showStep()
{
    const bool isWalking = !state().isEmpty() && state().snapshot().phase == Phase::Codes;
    const std::string bits =
        isWalking ? state().run().forest().pathTo(state().snapshot().pathEnd) : "";
    m_path.retarget({bits, static_cast<qreal>(bits.size())}, state().player().progress());
}

void PathView::draw(const ThemedPainter& painter)
{
    constexpr qreal rootWidth = 64;
    constexpr qreal resultWidth = 130;
    constexpr qreal narrowest = 20;
    const Theme& theme = painter.theme();
    const Run& run = state().run();
    const Snapshot& snapshot = state().snapshot();
    const QRectF body = drawTitle(
        painter, area(), accessibleName(),
        tr("%1 of %2 code word(s)", nullptr, run.alphabet().size())
            .arg(formatCount(snapshot.build.assignments), formatCount(run.alphabet().size())));

    // There is a place for every level of the tree; a path too long for the panel shows its end.
    const int levels = run.forest()[run.forest().root()].height;
    const qreal room = body.width() - rootWidth - resultWidth;
    const qreal pitch = std::clamp(room / std::max(1, levels), narrowest, 64.0);
    const int places = std::min(levels, static_cast<int>(room / pitch + 0.01));
    const PathPicture& path = m_path.now();
    const int skipped = std::max(0, static_cast<int>(std::ceil(path.length)) - places);

    const qreal height = std::min(58.0, body.height() - 12);
    QRectF cell(body.left(), body.center().y() - height / 2 - 8, rootWidth, height);
    painter.text(cell, Qt::AlignLeft, skipped > 0 ? tr("%1 more").arg(skipped) : tr("root  →"),
                 type::detail, theme.quietText);
    cell.translate(rootWidth, 0);
    cell.setWidth(0.88 * pitch);
    for (int place = skipped; place < skipped + places; ++place) {
        const qreal radius = ThemedPainter::tileRadius(cell);
        painter.outline(cell.adjusted(1, 1, -1, -1), radius, mix(theme.card, theme.line, 0.45), 1,
                        Qt::DashLine);
        if (const qreal presence = std::clamp(path.length - place, 0.0, 1.0); presence > 0) {
            const QRectF chip = cell.translated(0, -12 * (1 - presence));
            painter.qPainter().setOpacity(presence);
            painter.box(chip, radius, theme.hotSoft);
            painter.outline(chip, radius, theme.hot, 2);
            painter.text(chip, Qt::AlignHCenter, QString(QLatin1Char(path.bits[place])),
                         type::symbol.sized(std::min(28.0, 0.8 * pitch)), theme.hot);
            painter.qPainter().setOpacity(1);
        }
        cell.translate(pitch, 0);
    }

    if (snapshot.symbol != noSymbol) {
        painter.qPainter().setOpacity(state().player().arrival());
        cell.setWidth(resultWidth - height);
        painter.text(cell, Qt::AlignHCenter, tr("means"), type::detail, theme.quietText);
        const QRectF tile(cell.topRight(), QSizeF(height, height));
        painter.tile(tile, snapshot.symbol, run.alphabet().symbols[snapshot.symbol].text, 28);
        markSymbol(painter, tile, ThemedPainter::tileRadius(tile), snapshot.symbol);
    }
}

} // namespace huffviz
