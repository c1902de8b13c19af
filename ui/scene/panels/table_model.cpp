#include "ui/scene/panels/table_model.h"

#include "core/text/symbol_names.h"
#include "ui/scene/panels/table_painter.h"

#include <numeric>

namespace huffviz {

void TableModel::setTable(TablePanel table)
{
    constexpr int mostCompared = 128;
    const bool isOther = table.source != m_table.source;
    const bool hasSameHeadings =
        std::ranges::equal(table.columns, m_table.columns, {}, &TablePanel::Column::heading,
                           &TablePanel::Column::heading);
    const bool isAlike = hasSameHeadings && table.currentRow == m_table.currentRow &&
                         table.rowCount <= mostCompared && m_sortColumn < 0 && !table.rowInPlace &&
                         !m_table.rowInPlace;
    if ((isOther && !isAlike) || table.rowCount != m_table.rowCount ||
        table.columns.size() != m_table.columns.size()) {
        beginResetModel();
        m_table = std::move(table);
        findOrder();
        endResetModel();
        return;
    }
    const TablePanel before = std::exchange(m_table, std::move(table));
    if (isOther) {
        // A key typed into a long text changes one row. Told cell by cell, a view draws only that.
        for (int row = 0; row < rowCount(); ++row) {
            const bool differs = before.rowAt(row) != m_table.rowAt(row);
            for (int column = 0; differs && column < columnCount(); ++column) {
                emit dataChanged(index(row, column), index(row, column));
            }
        }
    } else if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        if (!hasSameHeadings) {
            emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        }
    }
}

int TableModel::tableRow(int viewRow) const
{
    if (viewRow >= 0 && isSorted()) {
        return m_order[viewRow];
    }
    return viewRow >= 0 && m_table.rowInPlace ? m_table.rowInPlace(viewRow) : viewRow;
}

int TableModel::viewRow(int tableRow) const
{
    if (tableRow >= 0 && isSorted()) {
        return static_cast<int>(std::ranges::find(m_order, tableRow) - m_order.begin());
    }
    return tableRow >= 0 && m_table.placeOfRow ? m_table.placeOfRow(tableRow) : tableRow;
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    constexpr qsizetype longestThatFits = 8;
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    QString text = m_table.rowAt(tableRow(index.row())).cells[index.column()];
    if (m_table.columns[index.column()].kind == TablePanel::Kind::Symbol) {
        text = symbolName(text).isEmpty() ? symbolSign(text) : symbolName(text);
    }
    if (role == Qt::DisplayRole) {
        return text;
    }
    return text.size() > longestThatFits ? "<nobr>" + text.toHtmlEscaped() + "</nobr>" : QVariant();
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    const TablePanel::Column& column = m_table.columns[section];
    return role == Qt::TextAlignmentRole ? sideOf(column).toInt()
           : role == Qt::ToolTipRole     ? column.tip
           : role == Qt::DisplayRole     ? column.heading
                                         : QVariant();
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_sortColumn = column;
    m_sortOrder = order;
    findOrder();
    endResetModel();
}

void TableModel::findOrder()
{
    m_order.resize(m_sortColumn >= 0 && m_table.isBefore ? m_table.rowCount : 0);
    std::iota(m_order.begin(), m_order.end(), 0);
    std::ranges::stable_sort(m_order, [this](int a, int b) {
        return m_sortOrder == Qt::AscendingOrder ? m_table.isBefore(m_sortColumn, a, b)
                                                 : m_table.isBefore(m_sortColumn, b, a);
    });
}

} // namespace huffviz
