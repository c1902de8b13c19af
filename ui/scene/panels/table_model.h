// The table of a scene as a model, in the order that the user asked for.
#pragma once

#include "core/scene/panels.h"

#include <QAbstractTableModel>

namespace huffviz {

class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const TablePanel& table() const { return m_table; }
    void setTable(TablePanel table);
    /// Between the rows of the view and those of the table. Both leave -1 as it is.
    int tableRow(int viewRow) const;
    int viewRow(int tableRow) const;
    bool isSorted() const { return !m_order.empty(); }

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : m_table.rowCount;
    }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// A column of -1 gives the table's own order.
    void sort(int column, Qt::SortOrder order) override;

private:
    void findOrder();

    TablePanel m_table;
    /// Empty while the rows are in the table's own order.
    std::vector<int> m_order;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace huffviz
