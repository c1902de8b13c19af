// What our tables share: their header, their symbol cells and their plain, unruled look.
#pragma once

#include "ui/theme/themed_painter.h"

#include <QTableView>

namespace huffviz {

constexpr qreal cellPadding = 10;

/// Call before the model is set. The model's TextAlignmentRole places the headings.
void applyTableTheme(QTableView& table, const Appearance& appearance);

/// Moves the origin of `qPainter` to the rectangle `pixels` and scales it to points. Returns the
/// same rectangle in the new coordinates.
QRectF inPoints(QPainter& qPainter, const QRect& pixels, qreal scale);

/// Draws the symbol's tile at the left of `room`. An invisible symbol, such as a space, gets its
/// name beside it. A negative `symbolId` makes the tile grey. Returns the tile's rectangle.
QRectF paintSymbolCell(const ThemedPainter& painter, const QRectF& room, int symbolId,
                       const QString& symbol);

} // namespace huffviz
