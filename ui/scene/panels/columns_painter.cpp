// The weights as books on information theory write them: a sorted column, written out again after
// each merge, with a bracket around the lightest and an arrow to where their sum goes.
#include "core/text/language.h"
#include "ui/scene/panels/panel_painter.h"

namespace huffviz {
namespace {

class ColumnsPainter : public PanelPainter {
public:
    ColumnsPainter(const Panel& panel, const PanelRoom& room)
        : PanelPainter(panel, room), m_columns(content<ColumnsPanel>()),
          m_grid(body().adjusted(symbolsWidth, -2, 0, -2))
    {
        constexpr qreal lowestRow = 15;
        constexpr qreal tallestRow = 32;
        constexpr qreal narrowestGap = 24;
        constexpr qreal widestGap = 90;
        m_rows =
            std::clamp(static_cast<int>(m_grid.height() / (lowestRow + (room.isOnSlide ? 2 : 0))),
                       1, heightOf(0));
        const qreal rowHeight = std::min(tallestRow, m_grid.height() / m_rows);
        const qreal width = std::max(30.0, widthOf(m_columns.widestWeight, type::title) +
                                               (m_columns.columnCount > 8 ? 6 : 18));
        const qreal pitch =
            std::clamp((m_grid.width() - width) / std::max(1, m_columns.columnCount - 1),
                       width + narrowestGap, width + widestGap);
        m_cell = {width, rowHeight - (rowHeight > 21 ? 4 : 2)};
        m_pitch = {pitch, rowHeight};
        // A page of columns stays until the run leaves it, and its last column opens the next.
        const int perPage = std::max(1, static_cast<int>((m_grid.width() - width) / pitch + 0.01));
        m_firstColumn =
            std::max(0, m_columns.lastWritten - (m_columns.isTaking ? 0 : 1)) / perPage * perPage;
    }

protected:
    void paintHeader(const ThemedPainter& painter) const override
    {
        paintTitle(painter, area(), panel().title,
                   heightOf(m_firstColumn) > m_rows && m_columns.isSorted
                       ? Tr::tr("only the lightest %1 of each column").arg(formatCount(m_rows))
                       : QString());
    }

    void paintBody(Painting& painting) const override
    {
        for (int column = m_firstColumn; column <= m_columns.lastWritten; ++column) {
            const qreal opacity =
                m_columns.isNew && column == m_columns.lastWritten ? painting.arrival : 1;
            painting.painter.fade(opacity);
            if (column > m_firstColumn) {
                paintMerge(painting.painter, column - 1);
            }
            paintColumn(painting, column, opacity);
        }
        if (m_columns.hasSum) {
            painting.painter.fade(painting.arrival);
            paintMerge(painting.painter, m_columns.lastWritten);
        }
    }

private:
    static constexpr qreal symbolsWidth = 34;

    int heightOf(int column) const
    {
        return m_columns.firstHeight - column * (m_columns.radix - 1);
    }

    /// `index` counts from the lightest. Columns hang from the top while they are whole, and cut
    /// ones show their lightest entries.
    QRectF cellOf(int column, int index) const
    {
        const int row = (m_rows < heightOf(0) ? m_rows : heightOf(column)) - 1 - index;
        return {m_grid.topLeft() +
                    QPointF((column - m_firstColumn) * m_pitch.width(), row * m_pitch.height()),
                m_cell};
    }

    void paintColumn(Painting& painting, int column, qreal opacity) const
    {
        const ThemedPainter& painter = painting.painter;
        const Theme& theme = painter.theme();
        const std::vector<WaitingTree> entries = m_columns.entriesOf(column, m_rows);
        const auto count = static_cast<int>(entries.size());
        for (int index = 0; index < (m_columns.isSorted ? count : m_rows); ++index) {
            // Until they are sorted, the leaves stand from the top down, in the order of their
            // making.
            const QRectF cell = cellOf(column, m_columns.isSorted ? index : m_rows - 1 - index);
            if (index >= count) {
                painter.outline(cell, 4, mix(theme.card, theme.line, 0.45), 1, Qt::DashLine);
                continue;
            }
            const WaitingTree& entry = entries[index];
            painting.paintWaiting({cell, entry, false, opacity,
                                   column == m_columns.lastWritten && entry.isActive ? 0.8 : 0,
                                   false});
            if (column == m_firstColumn && entry.tile.symbol != noSymbol) {
                painter.sign(
                    {cell.left() - symbolsWidth - 4, cell.top(), symbolsWidth, cell.height()},
                    entry.tile.text, std::min(15.0, 0.9 * cell.height()), theme.text);
            }
        }
    }

    /// The bracket at the foot of `column`, and once the next column is there, the ways to it.
    void paintMerge(const ThemedPainter& painter, int column) const
    {
        const Theme& theme = painter.theme();
        const WaitingTree sum = m_columns.sumOf(column);
        const bool hasNext = column < m_columns.lastWritten;
        const bool isCurrent =
            sum.isActive &&
            (!hasNext || (column + 1 == m_columns.lastWritten && !m_columns.isTaking));
        const QColor colour = isCurrent ? theme.hot : theme.quietText;
        const qreal width = isCurrent ? 1.8 : 1.3;
        const qreal gap = m_pitch.width() - m_cell.width();
        const qreal left = cellOf(column, 0).right() + 2;
        const qreal bracket = left + std::min(9.0, 0.2 * gap);
        const qreal right = left + gap - 4;
        const auto levelOf = [this](int inColumn, int index) {
            return cellOf(inColumn, index).center().y();
        };
        const int taken = std::min(m_columns.radix, m_rows);
        const qreal middle = (levelOf(column, 0) + levelOf(column, taken - 1)) / 2;

        const std::vector<WaitingTree> before = m_columns.entriesOf(column, m_rows);
        const std::vector<WaitingTree> after = m_columns.entriesOf(column + 1, m_rows);
        const auto indexAfter = [&](const WaitingTree& tree) {
            return static_cast<int>(std::ranges::find(after, tree.key, &WaitingTree::key) -
                                    after.begin());
        };
        for (int index = taken; hasNext && index < std::ssize(before); ++index) {
            if (const int next = indexAfter(before[index]); next < std::ssize(after)) {
                painter.line({left, levelOf(column, index)}, {right, levelOf(column + 1, next)},
                             theme.track, 1);
            }
        }
        for (int index = 0; index < taken; ++index) {
            painter.line({left, levelOf(column, index)},
                         {bracket + width / 2, levelOf(column, index)}, colour, width);
        }
        painter.line({bracket, levelOf(column, 0)}, {bracket, levelOf(column, taken - 1)}, colour,
                     width);
        if (!hasNext) {
            painter.number({bracket + 5, middle - 10, m_pitch.width(), 20}, Qt::AlignLeft,
                           sum.weight, type::strong, colour);
            return;
        }
        // A sum that lands out of view points past the top.
        const int index = indexAfter(sum);
        const qreal level =
            index < std::ssize(after) ? levelOf(column + 1, index) : m_grid.top() - 2;
        const qreal turn = (bracket + right - 6) / 2;
        const QPointF tip(right, level);
        painter.polyline({{bracket, middle}, {turn, middle}, {turn, level}, {right - 4, level}},
                         colour, width);
        painter.polygon({tip, tip + QPointF(-3.5, -2) * width, tip + QPointF(-3.5, 2) * width},
                        colour);
    }

    const ColumnsPanel& m_columns;
    QRectF m_grid;
    QSizeF m_cell;
    QSizeF m_pitch;
    int m_rows = 1;
    int m_firstColumn = 0;
};

} // namespace

std::unique_ptr<PanelPainter> makeColumnsPainter(const Panel& panel, const PanelRoom& room)
{
    return std::make_unique<ColumnsPainter>(panel, room);
}

} // namespace huffviz
