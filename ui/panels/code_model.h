// The code table as far as the current step knows it, in the order that the user asked for.
#pragma once

#include "ui/state/app_state.h"

#include <QAbstractTableModel>

namespace huffviz {

class CodeModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { SymbolColumn, WeightColumn, CodeColumn, BitsColumn, ColumnCount };

    CodeModel(const AppState& state, QObject* parent);

    static Qt::Alignment sideOf(int column)
    {
        return column == WeightColumn || column == BitsColumn ? Qt::AlignRight : Qt::AlignLeft;
    }

    SymbolId symbolAt(int row) const { return m_rows[row]; }
    int rowOf(SymbolId symbol) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// By the finished values, so that rows stay put while the steps go by. A column of -1 gives
    /// the order of the input.
    void sort(int column, Qt::SortOrder order) override;

private:
    void arrange();
    bool isBefore(SymbolId a, SymbolId b) const;
    QString textOf(SymbolId symbol, int column) const;

    const AppState& m_state;
    std::vector<SymbolId> m_rows;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace huffviz
