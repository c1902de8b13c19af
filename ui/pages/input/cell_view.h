// The cells of a table as the reader has cut them, with what became of each row and column.
#pragma once

#include "core/input/tables/interpretation.h"
#include "ui/theme/themed_painter.h"

#include <QTableView>

namespace huffviz {

/// Its first column says which rows are read. A click on a row, or Space, asks to change that.
class CellView : public QTableView {
    Q_OBJECT

public:
    /// In points.
    static constexpr qreal useWidth = 190;
    static constexpr qreal cellWidth = 124;

    explicit CellView(const Appearance& appearance);

    /// `found` must last until the next call.
    void showCells(const Interpretation& found);
    /// Of cells; a very wide table is shown in part.
    int cellColumnCount() const;

signals:
    void rowToggled(huffviz::RowPlace place, bool isRead);

private:
    class Model;

    void paintUse(const ThemedPainter& painter, const QRectF& cell, const QModelIndex& index) const;
    void paintCell(const ThemedPainter& painter, const QRectF& cell,
                   const QModelIndex& index) const;
    void toggle(const QModelIndex& index);

    const Appearance& m_appearance;
    Model* m_model;
};

} // namespace huffviz
