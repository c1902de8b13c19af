#include "ui/panels/columns_view.h"

#include "core/text/language.h"

#include <numeric>

namespace huffviz {
namespace {

constexpr qreal symbolsWidth = 34;
constexpr qreal lowestRow = 15;
constexpr qreal usualRow = 21;
constexpr qreal narrowestGap = 24;

void drawArrow(const ThemedPainter& painter, const QPolygonF& way, const QColor& colour,
               qreal width)
{
    QPainter& qPainter = painter.qPainter();
    const QPointF tip = way.back();
    qPainter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    qPainter.drawPolyline(QPolygonF(way.first(way.size() - 1)) << tip - QPointF(3, 0));
    qPainter.setPen(Qt::NoPen);
    qPainter.setBrush(colour);
    qPainter.drawPolygon(
        QPolygonF({tip, tip + QPointF(-3.5, -2) * width, tip + QPointF(-3.5, 2) * width}));
}

} // namespace

ColumnsView::ColumnsView(AppState& state, const Appearance& appearance)
    : WaitingView(state, appearance)
{
    setAccessibleName(tr("Columns"));
}

qreal ColumnsView::heightFor(const Run& run)
{
    // Where the first column cannot be whole anyway, the tree keeps its room.
    constexpr int mostWhole = 16;
    constexpr int cutRows = 7;
    const int leaves = run.forest().leafCount();
    return measure::headerHeight + 2 * Card::inset + 4 +
           (leaves > mostWhole ? cutRows : leaves) * usualRow;
}

int ColumnsView::heightOf(int column) const
{
    return state().run().forest().leafCount() - column * (state().run().radix() - 1);
}

ColumnsView::Grid ColumnsView::gridIn(const QRectF& body) const
{
    const Forest& forest = state().run().forest();
    const int columns = forest.size() - forest.leafCount() + 1;
    Grid grid{body.adjusted(symbolsWidth, -2, 0, -2)};
    grid.rows = std::clamp(static_cast<int>(grid.body.height() / lowestRow), 1, heightOf(0));
    grid.isCut = grid.rows < heightOf(0);
    const qreal rowHeight = std::min(32.0, grid.body.height() / grid.rows);
    const qreal width = std::max(30.0, numberWidth() + (columns > 8 ? 6 : 18));
    grid.cell = {width, rowHeight - (rowHeight > 21 ? 4 : 2)};
    const qreal pitch = std::clamp((grid.body.width() - width) / std::max(1, columns - 1),
                                   width + narrowestGap, width + 90);
    grid.pitch = {pitch, rowHeight};

    // A page of columns stays until the run leaves it, and its last column opens the next.
    const int perPage = std::max(1, static_cast<int>((grid.body.width() - width) / pitch + 0.01));
    const BuildState& build = state().snapshot().build;
    grid.firstColumn =
        std::max(0, build.insertions - (build.taken.empty() ? 1 : 0)) / perPage * perPage;
    return grid;
}

std::vector<NodeId> ColumnsView::entriesOf(const Grid& grid, int column) const
{
    const Run& run = state().run();
    return waitingTrees(run.trace(), run.forest().leafCount(), column, column * run.radix(),
                        grid.rows);
}

QRectF ColumnsView::cellOf(const Grid& grid, int column, int index) const
{
    const int row = (grid.isCut ? grid.rows : heightOf(column)) - 1 - index;
    return {grid.body.topLeft() + QPointF((column - grid.firstColumn) * grid.pitch.width(),
                                          row * grid.pitch.height()),
            grid.cell};
}

void ColumnsView::draw(const ThemedPainter& painter)
{
    const BuildState& build = state().snapshot().build;
    const Grid grid = gridIn(area().adjusted(padding, measure::headerHeight, -padding, 0));
    drawTitle(painter, area(),
              build.isArranged ? tr("The weights after each merge, heaviest on top")
                               : tr("The weights, not yet sorted"),
              heightOf(grid.firstColumn) > grid.rows && build.isArranged
                  ? tr("only the lightest %1 of each column").arg(formatCount(grid.rows))
                  : QString());
    const bool isArriving =
        state().snapshot().phase == Phase::Merge && build.taken.empty() && !build.isFinished;
    for (int column = grid.firstColumn; column <= build.insertions; ++column) {
        painter.qPainter().setOpacity(
            isArriving && column == build.insertions ? state().player().arrival() : 1);
        if (column > grid.firstColumn) {
            drawMerge(painter, grid, column - 1);
        }
        drawColumn(painter, grid, column);
    }
    if (build.isMergePending()) {
        painter.qPainter().setOpacity(state().player().arrival());
        drawMerge(painter, grid, build.insertions);
    }
}

void ColumnsView::drawColumn(const ThemedPainter& painter, const Grid& grid, int column)
{
    const Run& run = state().run();
    const Snapshot& snapshot = state().snapshot();
    std::vector<NodeId> entries = entriesOf(grid, column);
    if (!snapshot.build.isArranged) {
        // The leaves so far, in the order of their making, from the top down.
        entries.assign(grid.rows, noNode);
        const int shown = std::min(grid.rows, snapshot.build.leaves);
        std::iota(entries.rbegin(), entries.rbegin() + shown, snapshot.build.leaves - shown);
    }
    for (int index = 0; index < std::ssize(entries); ++index) {
        const NodeId node = entries[index];
        const QRectF cell = cellOf(grid, column, index);
        if (node == noNode) {
            painter.outline(cell, 4, mix(painter.theme().card, painter.theme().line, 0.45), 1,
                            Qt::DashLine);
            continue;
        }
        const bool isActive =
            column == snapshot.build.insertions && std::ranges::count(snapshot.active, node) > 0;
        drawKnob(painter, node, cell, isActive ? 0.8 : 0);
        if (const SymbolId symbol = run.forest()[node].symbol;
            column == grid.firstColumn && symbol != noSymbol) {
            painter.symbol(
                {cell.left() - symbolsWidth - 4, cell.top(), symbolsWidth, cell.height()},
                run.alphabet().symbols[symbol].text, std::min(15.0, 0.9 * cell.height()),
                painter.theme().text);
        }
    }
}

/// The bracket at the foot of `column`, and once the next column is there, the ways to it.
void ColumnsView::drawMerge(const ThemedPainter& painter, const Grid& grid, int column) const
{
    const Theme& theme = painter.theme();
    const Run& run = state().run();
    const Snapshot& snapshot = state().snapshot();
    const NodeId sum = run.forest().leafCount() + column;
    const bool isCurrent = std::ranges::count(snapshot.active, sum) > 0 &&
                           snapshot.build.merges == column + 1 &&
                           (snapshot.build.isMergePending() || snapshot.build.taken.empty());
    const QColor colour = isCurrent ? theme.hot : theme.quietText;
    const qreal width = isCurrent ? 1.8 : 1.3;
    const qreal gap = grid.pitch.width() - grid.cell.width();
    const qreal left = cellOf(grid, column, 0).right() + 2;
    const qreal bracket = left + std::min(9.0, 0.2 * gap);
    const qreal right = left + gap - 4;
    const auto levelOf = [&](int inColumn, int index) {
        return cellOf(grid, inColumn, index).center().y();
    };

    const int taken = std::min(run.radix(), grid.rows);
    const qreal middle = (levelOf(column, 0) + levelOf(column, taken - 1)) / 2;
    const std::vector<NodeId> before = entriesOf(grid, column);
    const std::vector<NodeId> after = entriesOf(grid, column + 1);
    const auto indexAfter = [&](NodeId node) {
        return static_cast<int>(std::ranges::find(after, node) - after.begin());
    };
    const bool hasNext = column < snapshot.build.insertions;
    for (int index = taken; hasNext && index < std::ssize(before); ++index) {
        if (const int next = indexAfter(before[index]); next < std::ssize(after)) {
            painter.line({left, levelOf(column, index)}, {right, levelOf(column + 1, next)},
                         theme.track, 1);
        }
    }
    for (int index = 0; index < taken; ++index) {
        painter.line({left, levelOf(column, index)}, {bracket + width / 2, levelOf(column, index)},
                     colour, width);
    }
    painter.line({bracket, levelOf(column, 0)}, {bracket, levelOf(column, taken - 1)}, colour,
                 width);
    if (!hasNext) {
        painter.text({bracket + 5, middle - 10, grid.pitch.width(), 20}, Qt::AlignLeft,
                     run.weightOf(sum), type::strong, colour);
        return;
    }
    // A sum that lands out of view points past the top.
    const int index = indexAfter(sum);
    const qreal level =
        index < std::ssize(after) ? levelOf(column + 1, index) : grid.body.top() - 2;
    const qreal turn = (bracket + right - 6) / 2;
    drawArrow(painter,
              QPolygonF({{bracket, middle}, {turn, middle}, {turn, level}, {right, level}}), colour,
              width);
}

} // namespace huffviz
