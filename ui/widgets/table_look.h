// What our tables share: their header, their symbol cells and their plain, unruled look.
#pragma once

#include "ui/theme/themed_painter.h"

#include <QTableView>

namespace huffviz {

constexpr qreal cellPadding = 10;

/// Call before the model is set. The model's TextAlignmentRole places the headings.
void applyTableTheme(QTableView& table, const Appearance& appearance);

/// Sets `painter` to points, and returns `pixels` in them.
QRectF inPoints(QPainter& qPainter, const QRect& pixels, qreal scale);

/// The tile at the left of `room`, and beside it the name of a symbol that cannot be seen. A
/// negative `symbolId` gives it no colour. Returns the tile.
QRectF paintSymbolCell(const ThemedPainter& painter, const QRectF& room, int symbolId,
                       const QString& symbol);

} // namespace huffviz
