#include "ui/panels/heap_view.h"

#include "core/text/language.h"

#include <bit>
#include <cmath>

namespace huffviz {
namespace {

constexpr qreal indexHeight = 15;
constexpr qreal footerHeight = 22;

int levelsFor(int count)
{
    return static_cast<int>(std::bit_width(static_cast<unsigned>(count)));
}

} // namespace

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

HeapView::HeapView(AppState& state, const Appearance& appearance) : WaitingView(state, appearance)
{
    setAccessibleName(tr("Min-heap"));
    connect(&state, &AppState::runChanged, this, &HeapView::planSlots);
    connect(this, &HeapView::resized, this, &HeapView::planSlots);
    follow(m_array, [this] {
        Places places = placesOfSlots(m_geometry.arraySlots, &Geometry::inArray);
        places.swerve = 10;
        return places;
    });
    follow(m_tree, [this] { return placesOfSlots(m_geometry.treeSlots, &Geometry::inTree); });
}

void HeapView::planSlots()
{
    if (state().isEmpty()) {
        return;
    }
    const int count = state().run().forest().leafCount();
    const qreal numberWidth = this->numberWidth();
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
    const qreal narrowest = std::max(20.0, 0.9 * numberWidth + 10);
    while (levels > 1 && (1 << (levels - 1)) * narrowest > g.treePart.width() - 2 * padding) {
        --levels;
    }
    g.treeSlots = (1 << levels) - 1;
    const qreal widest = (g.treePart.width() - 2 * padding) / (1 << (levels - 1)) - 2;
    g.knob = {std::min(widest, std::max(40.0, numberWidth + 16)),
              std::clamp(height / levels - 8, 17.0, 27.0)};
    g.levelHeight = std::min(46.0, (height - g.knob.height()) / std::max(1, levels - 1));
}

Places HeapView::placesOfSlots(int count, QPointF (Geometry::*centreOf)(int) const) const
{
    const std::vector<NodeId>& heap = state().snapshot().build.heap;
    Places places;
    for (int slot = 0; slot < std::ssize(heap) && slot < count; ++slot) {
        places.items[heap[slot]] = itemAt((m_geometry.*centreOf)(slot), heap[slot]);
    }
    return places;
}

QString HeapView::countsLine() const
{
    const BuildState& build = state().snapshot().build;
    const Run& run = state().run();
    const int n = run.forest().leafCount();
    QString extractions =
        (run.radix() == 2 ? tr("Extractions: %1 so far, of 2(n − 1) = %2")
                          : tr("Extractions: %1 so far, of %2"))
            .arg(formatCount(build.extractions), formatCount(run.forest().size() - 1));
    if (build.comparisons == 0) {
        return extractions;
    }
    return tr("%1    Comparisons: %2 ≈ %3 n log₂ n")
        .arg(extractions, formatCount(build.comparisons),
             QString::number(build.comparisons / (n * std::log2(n)), 'f', 1));
}

void HeapView::draw(const ThemedPainter& painter)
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
        painter, g.arrayPart, build.isArranged ? tr("Min-heap") : tr("The array, not yet a heap"),
        cutNote(g.arraySlots));
    drawTitle(painter, g.treePart.adjusted(4, 0, 0, 0), tr("The same array as a tree"),
              cutNote(g.treeSlots));
    painter.line({g.treePart.left(), padding}, {g.treePart.left(), area().bottom() - padding},
                 painter.theme().border, 1);
    painter.text(body.adjusted(0, body.height() - footerHeight, 0, 0), Qt::AlignLeft, countsLine(),
                 type::caption, painter.theme().quietText);
    drawSlots(painter);
    for (const auto& [node, item] : m_array.now().items) {
        painter.qPainter().setOpacity(item.presence);
        drawCell(painter, node, around(item.centre, g.cell), item.emphasis);
    }
    for (const auto& [node, item] : m_tree.now().items) {
        painter.qPainter().setOpacity(item.presence);
        drawKnob(painter, node, around(item.centre, g.knob), item.emphasis);
    }
}

void HeapView::drawSlots(const ThemedPainter& painter) const
{
    const Geometry& g = m_geometry;
    const Theme& theme = painter.theme();
    for (int slot = 0; slot < g.arraySlots; ++slot) {
        const QRectF cell = around(g.inArray(slot), g.cell);
        painter.outline(cell.adjusted(1, 1, -1, -1), ThemedPainter::tileRadius(cell),
                        mix(theme.card, theme.line, 0.45), 1, Qt::DashLine);
        const bool isRoomy = g.cell.height() > 44;
        painter.text(
            {cell.left(), cell.bottom() + (isRoomy ? 4 : 0), cell.width(), indexHeight - 1},
            Qt::AlignHCenter, QString::number(slot), type::caption.sized(isRoomy ? 12.5 : 10.5),
            theme.quietText);
    }
    const auto filled = std::ssize(state().snapshot().build.heap);
    for (int slot = 1; slot < std::min(g.treeSlots, state().run().forest().leafCount()); ++slot) {
        const QPointF child = g.inTree(slot);
        const QPointF parent = g.inTree((slot - 1) / 2);
        const QColor colour = slot < filled ? theme.line : theme.border;
        painter.qPainter().setPen(QPen(colour, 1.3));
        painter.qPainter().drawPolyline(QPolygonF({parent, {child.x(), parent.y()}, child}));
    }
    for (int slot = 0; slot < std::min(g.treeSlots, state().run().forest().leafCount()); ++slot) {
        painter.box(around(g.inTree(slot), {7, 7}), 2, theme.track);
    }
}

} // namespace huffviz
