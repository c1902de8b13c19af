#include "ui/panels/heap_view.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <bit>
#include <cmath>
#include <numbers>

namespace huffviz {
namespace {

constexpr qreal indexHeight = 15;
constexpr qreal footerHeight = 22;

QRectF around(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

int levelsFor(int count)
{
    return static_cast<int>(std::bit_width(static_cast<unsigned>(count)));
}

} // namespace

HeapPicture blend(const HeapPicture& from, const HeapPicture& to, qreal share)
{
    HeapPicture picture = to;
    for (auto& [node, item] : picture.items) {
        const auto found = from.items.find(node);
        if (found == from.items.end()) {
            item.presence = share;
            continue;
        }
        const HeapPicture::Item& start = found->second;
        if (start.showsInArray) {
            // Two items that swap pass each other above and below.
            const qreal way = std::clamp(item.inArray.x() - start.inArray.x(), -10.0, 10.0);
            item.inArray = between(start.inArray, item.inArray, share) +
                           QPointF(0, way * std::sin(std::numbers::pi * share));
        }
        item.inTree = start.showsInTree ? between(start.inTree, item.inTree, share) : item.inTree;
        item.presence = between(start.presence, item.presence, share);
        item.emphasis = between(start.emphasis, item.emphasis, share);
    }
    for (auto [node, item] : from.items) {
        item.presence *= std::max(0.0, 1 - 2 * share);
        picture.items.try_emplace(node, item);
    }
    return picture;
}

QPointF HeapView::Geometry::inArray(int slot) const
{
    const int line = slot / columns;
    return {arrayPart.left() + padding + slot % columns * pitch.width() + cell.width() / 2,
            measure::headerHeight + 2 + line * pitch.height() + cell.height() / 2};
}

QPointF HeapView::Geometry::inTree(int slot) const
{
    const int level = levelsFor(slot + 1) - 1;
    const int across = 1 << level;
    const qreal width = std::min(treePart.width() - 2 * padding, (treeSlots + 1) * knob.width());
    return {treePart.center().x() + width * ((slot + 1 - across + 0.5) / across - 0.5),
            measure::headerHeight - 4 + knob.height() / 2 + level * levelHeight};
}

HeapView::HeapView(AppState& state, const Appearance& appearance) : Canvas(state, appearance)
{
    setAccessibleName(tr("Min-heap"));
    connect(&state, &AppState::runChanged, this, &HeapView::planSlots);
    connect(&state, &AppState::stepChanged, this,
            [this] { m_picture.head(currentPicture(), this->state().player().progress()); });
    connect(&state.player(), &Player::ticked, this,
            [this] { m_picture.tick(this->state().player().progress()); });
    animate();
}

void HeapView::resizeEvent(QResizeEvent* /*event*/)
{
    planSlots();
    m_picture.jump(currentPicture());
}

void HeapView::planSlots()
{
    if (state().isEmpty()) {
        return;
    }
    const Run& run = state().run();
    const int count = run.alphabet().size();
    const qreal numberWidth =
        appearance().lettering().width(run.weightOf(run.forest().root()), type::title);
    Geometry& g = m_geometry;
    g.arrayPart = area();
    g.arrayPart.setWidth(area().width() * 0.56);
    g.treePart = QRectF(g.arrayPart.topRight(), area().bottomRight());

    const QSizeF room(g.arrayPart.width() - 2 * padding,
                      area().height() - measure::headerHeight - footerHeight);
    const int mostColumns =
        std::max(1, static_cast<int>(room.width() / std::max(34.0, 0.85 * numberWidth + 10)));
    const int mostLines = std::max(1, static_cast<int>(room.height() / 44));
    const int lines = std::min(mostLines, (count + mostColumns - 1) / mostColumns);
    g.columns = std::min(mostColumns, (count + lines - 1) / lines);
    g.arraySlots = std::min(count, lines * g.columns);
    g.pitch = {std::min(76.0, room.width() / g.columns), std::min(82.0, room.height() / lines)};
    g.cell = g.pitch - QSizeF(g.pitch.width() > 50 ? 8 : 4, indexHeight + (lines == 1 ? 7 : 0));

    const qreal height = area().height() - measure::headerHeight;
    int levels = std::min(levelsFor(count), std::max(1, static_cast<int>(height / 21)));
    const qreal narrowest = std::max(20.0, 0.8 * numberWidth + 6);
    while (levels > 1 && (1 << (levels - 1)) * narrowest > g.treePart.width() - 2 * padding) {
        --levels;
    }
    g.treeSlots = (1 << levels) - 1;
    const qreal widest = (g.treePart.width() - 2 * padding) / (1 << (levels - 1)) - 2;
    g.knob = {std::min(widest, std::max(40.0, numberWidth + 16)),
              std::clamp(height / levels - 8, 17.0, 27.0)};
    g.levelHeight = std::min(46.0, (height - g.knob.height()) / std::max(1, levels - 1));
}

HeapPicture HeapView::currentPicture() const
{
    HeapPicture picture;
    if (state().isEmpty()) {
        return picture;
    }
    const Snapshot& snapshot = state().snapshot();
    const std::vector<NodeId>& heap = snapshot.build.heap;
    const Geometry& g = m_geometry;
    for (int slot = 0; slot < std::ssize(heap) && slot < std::max(g.arraySlots, g.treeSlots);
         ++slot) {
        picture.items[heap[slot]] = {
            .inArray = g.inArray(slot),
            .inTree = g.inTree(slot),
            .emphasis = std::ranges::count(snapshot.active, heap[slot]) > 0 ? 1.0 : 0.0,
            .showsInArray = slot < g.arraySlots,
            .showsInTree = slot < g.treeSlots};
    }
    return picture;
}

QString HeapView::countsLine() const
{
    const BuildState& build = state().snapshot().build;
    const int n = state().run().alphabet().size();
    const double perBound = n > 1 ? build.comparisons / (n * std::log2(n)) : 0;
    return tr("Extractions: %1 of 2(n − 1) = %2    Comparisons: %3 ≈ %4 n log₂ n")
        .arg(formatCount(build.extractions), formatCount(qint64{2} * (n - 1)),
             formatCount(build.comparisons), QString::number(perBound, 'f', 1));
}

void HeapView::draw(const Ink& ink)
{
    const Geometry& g = m_geometry;
    const BuildState& build = state().snapshot().build;
    const auto cutNote = [&](int shown) {
        return std::ssize(build.heap) > shown
                   ? tr("first %1 of %2")
                         .arg(formatCount(shown), formatCount(std::ssize(build.heap)))
                   : QString();
    };
    const QRectF body = drawTitle(
        ink, g.arrayPart, build.isHeapified ? tr("Min-heap") : tr("The array, not yet a heap"),
        cutNote(g.arraySlots));
    drawTitle(ink, g.treePart.adjusted(4, 0, 0, 0), tr("The same array as a tree"),
              cutNote(g.treeSlots));
    ink.line({g.treePart.left(), padding}, {g.treePart.left(), area().bottom() - padding},
             ink.theme().border, 1);
    ink.text(body.adjusted(0, body.height() - footerHeight, 0, 0), Qt::AlignLeft, countsLine(),
             type::caption, ink.theme().quietText);
    drawSlots(ink);
    for (const auto& [node, item] : m_picture.now().items) {
        ink.painter().setOpacity(item.presence);
        drawItem(ink, node, item);
    }
}

void HeapView::drawSlots(const Ink& ink) const
{
    const Geometry& g = m_geometry;
    const Theme& theme = ink.theme();
    for (int slot = 0; slot < g.arraySlots; ++slot) {
        const QRectF cell = around(g.inArray(slot), g.cell);
        ink.outline(cell.adjusted(1, 1, -1, -1), Ink::tileRadius(cell),
                    mix(theme.card, theme.line, 0.45), 1, Qt::DashLine);
        const bool isRoomy = g.cell.height() > 44;
        ink.text({cell.left(), cell.bottom() + (isRoomy ? 4 : 0), cell.width(), indexHeight - 1},
                 Qt::AlignHCenter, QString::number(slot),
                 type::caption.sized(isRoomy ? 12.5 : 10.5), theme.quietText);
    }
    const auto filled = std::ssize(state().snapshot().build.heap);
    for (int slot = 1; slot < std::min(g.treeSlots, state().run().alphabet().size()); ++slot) {
        const QPointF child = g.inTree(slot);
        const QPointF parent = g.inTree((slot - 1) / 2);
        const QColor colour = slot < filled ? theme.line : theme.border;
        ink.painter().setPen(QPen(colour, 1.3));
        ink.painter().drawPolyline(QPolygonF({parent, {child.x(), parent.y()}, child}));
    }
    for (int slot = 0; slot < std::min(g.treeSlots, state().run().alphabet().size()); ++slot) {
        ink.box(around(g.inTree(slot), {7, 7}), 2, theme.track);
    }
}

void HeapView::drawShape(const Ink& ink, NodeId node, const QRectF& rect, qreal radius,
                         qreal emphasis)
{
    const Theme& theme = ink.theme();
    const Forest& forest = state().run().forest();
    const SymbolId symbol = forest[node].symbol;
    ink.box(rect, radius, symbol == noSymbol ? theme.card : symbolColour(symbol));
    if (symbol == noSymbol) {
        ink.outline(rect, radius, theme.line, 1.4);
    }
    if (emphasis > 0) {
        ink.ring(rect, radius, theme.hot, 2.5 * emphasis);
    }
    const SymbolId pointed = state().pointed();
    if (symbol != noSymbol) {
        markSymbol(ink, rect, radius, symbol);
    } else if (pointed != noSymbol && forest.isUnder(forest.leafOf(pointed), node)) {
        ink.ring(rect, radius, theme.accent, 2.5);
    }
}

void HeapView::drawItem(const Ink& ink, NodeId node, const HeapPicture::Item& item)
{
    const Run& run = state().run();
    const Geometry& g = m_geometry;
    const QColor colour = run.forest()[node].isLeaf() ? ink.theme().onSymbol : ink.theme().text;
    if (item.showsInArray) {
        const QRectF cell = around(item.inArray, g.cell);
        const QRectF inside = cell.adjusted(2, 0, -2, 0);
        const qreal height = cell.height();
        QString symbols;
        for (const SymbolId symbol : run.forest().symbolsUnder(node, 12)) {
            symbols += isolated(symbolSign(run.alphabet().symbols[symbol].text));
        }
        drawShape(ink, node, cell, Ink::tileRadius(cell), item.emphasis);
        ink.sign(inside.translated(0, -0.19 * height), symbols, height > 44 ? 18 : 13, colour);
        ink.text(inside.translated(0, 0.25 * height), Qt::AlignHCenter, run.weightOf(node),
                 type::body.sized(height > 44 ? 15 : 11.5), colour);
    }
    if (item.showsInTree) {
        const QRectF knob = around(item.inTree, g.knob);
        drawShape(ink, node, knob, 4, item.emphasis);
        ink.text(knob.adjusted(2, 0, -2, 0), Qt::AlignHCenter, run.weightOf(node),
                 type::title.sized(knob.height() > 20 ? 13 : 11.5), colour);
    }
}

} // namespace huffviz
