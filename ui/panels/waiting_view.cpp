#include "ui/panels/waiting_view.h"

#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <cmath>
#include <numbers>

namespace huffviz {

Places blend(const Places& from, const Places& to, qreal share)
{
    Places places = to;
    for (auto& [node, item] : places.items) {
        const auto found = from.items.find(node);
        if (found == from.items.end()) {
            item.presence = share;
            continue;
        }
        const Places::Item& start = found->second;
        const qreal way = std::clamp(item.centre.x() - start.centre.x(), -to.swerve, to.swerve);
        item.centre = between(start.centre, item.centre, share) +
                      QPointF(0, way * std::sin(std::numbers::pi * share));
        item.presence = between(start.presence, item.presence, share);
        item.emphasis = between(start.emphasis, item.emphasis, share);
    }
    for (auto [node, item] : from.items) {
        item.presence *= std::max(0.0, 1 - 2 * share);
        places.items.try_emplace(node, item);
    }
    return places;
}

QRectF around(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

WaitingView::WaitingView(AppState& state, const Appearance& appearance) : Canvas(state, appearance)
{
    animate();
}

void WaitingView::follow(Tween<Places>& tween, const std::function<Places()>& placesNow)
{
    const auto places = [this, placesNow] { return state().isEmpty() ? Places() : placesNow(); };
    const Player& player = state().player();
    // The nodes of another run have other numbers, so nothing can glide from one to the next.
    connect(&state(), &AppState::runChanged, this, [&tween] { tween.jump({}); });
    connect(&state(), &AppState::stepChanged, this,
            [&tween, &player, places] { tween.retarget(places(), player.progress()); });
    connect(&player, &Player::ticked, this, [&tween, &player] { tween.tick(player.progress()); });
    connect(this, &WaitingView::resized, this, [&tween, places] { tween.jump(places()); });
}

Places::Item WaitingView::itemAt(QPointF centre, NodeId node) const
{
    return {.centre = centre,
            .emphasis = std::ranges::count(state().snapshot().active, node) > 0 ? 1.0 : 0.0};
}

qreal WaitingView::numberWidth() const
{
    const Run& run = state().run();
    const NodeId root = run.forest().root();
    // The root of probabilities may be a plain 1.
    return std::max(appearance().textCache().width(run.weightOf(root), type::title),
                    appearance().textCache().width(run.weightOf(0), type::title));
}

void WaitingView::resizeEvent(QResizeEvent* /*event*/)
{
    emit resized();
}

QColor WaitingView::drawShape(const ThemedPainter& painter, NodeId node, const QRectF& rect,
                              qreal radius, qreal emphasis)
{
    const Theme& theme = painter.theme();
    const Forest& forest = state().run().forest();
    const SymbolId symbol = forest[node].symbol;
    painter.box(rect, radius,
                symbol == noSymbol ? theme.card : painter.theme().symbolColour(symbol));
    if (symbol == noSymbol) {
        painter.outline(rect, radius, theme.line, 1.4,
                        forest[node].isDummy() ? Qt::DashLine : Qt::SolidLine);
    }
    if (emphasis > 0) {
        painter.ring(rect, radius, theme.hot, 2.5 * emphasis);
    }
    const SymbolId pointed = state().pointed();
    if (symbol != noSymbol) {
        markSymbol(painter, rect, radius, symbol);
    } else if (pointed != noSymbol && forest.isUnder(forest.leafOf(pointed), node)) {
        painter.ring(rect, radius, theme.accent, 2.5);
    }
    return symbol == noSymbol ? theme.text : theme.onSymbol;
}

void WaitingView::drawKnob(const ThemedPainter& painter, NodeId node, const QRectF& rect,
                           qreal emphasis)
{
    const QColor colour = drawShape(painter, node, rect, 4, emphasis);
    painter.text(rect.adjusted(2, 0, -2, 0), Qt::AlignHCenter, state().run().weightOf(node),
                 type::title.sized(rect.height() > 18 ? 13 : 11.5), colour);
}

void WaitingView::drawCell(const ThemedPainter& painter, NodeId node, const QRectF& rect,
                           qreal emphasis)
{
    const Run& run = state().run();
    const QRectF inside = rect.adjusted(2, 0, -2, 0);
    const qreal height = rect.height();
    QString symbols;
    for (const SymbolId symbol : run.forest().symbolsUnder(node, 12)) {
        const QString sign = symbolSign(run.alphabet().symbols[symbol].text);
        // Numbers and words would run together.
        const bool needsComma =
            !symbols.isEmpty() && (sign.front().isDigit() || characterCount(sign) > 1);
        symbols += (needsComma ? "," : "") + isolated(sign);
    }
    const QColor colour = drawShape(painter, node, rect, ThemedPainter::tileRadius(rect), emphasis);
    const bool isRoomy = height > 44;
    painter.sign(inside.translated(0, -0.19 * height), symbols,
                 isRoomy       ? 18
                 : height > 34 ? 15
                               : 13,
                 colour);
    painter.text(inside.translated(0, 0.25 * height), Qt::AlignHCenter, run.weightOf(node),
                 type::body.sized(isRoomy       ? 15
                                  : height > 34 ? 13
                                                : 11.5),
                 colour);
}

} // namespace huffviz
