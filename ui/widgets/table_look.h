// What our tables share: their header, their symbol cells and their plain, unruled look.
#pragma once

#include "ui/theme/themed_painter.h"

#include <QStyledItemDelegate>
#include <QTableView>

namespace huffviz {

constexpr qreal cellPadding = 10;

/// Call before the model is set. The model's TextAlignmentRole places the headings.
void applyTableTheme(QTableView& table, const Appearance& appearance);

/// Has a function draw each cell, in points and from the cell's own corner.
class CellDelegate : public QStyledItemDelegate {
public:
    using Paint = std::function<void(const ThemedPainter&, const QRectF& cell, const QModelIndex&)>;

    CellDelegate(const Appearance& appearance, QObject* parent, Paint paint)
        : QStyledItemDelegate(parent), m_appearance(appearance), m_paint(std::move(paint))
    {
    }

    void paint(QPainter* qPainter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    const Appearance& m_appearance;
    Paint m_paint;
};

/// Draws the symbol's tile at the left of `room`. An invisible symbol, such as a space, gets its
/// name beside it. A negative `symbolId` makes the tile grey. Returns the tile's rectangle.
QRectF paintSymbolCell(const ThemedPainter& painter, const QRectF& room, int symbolId,
                       const QString& symbol);

} // namespace huffviz
