// Draws the cells of every table: for TableView at the desk, and as a whole for a slide.
#pragma once

#include "ui/scene/panels/panel_painter.h"

namespace huffviz {

Qt::Alignment sideOf(const TablePanel::Column& column);
std::vector<qreal> columnWidths(const TablePanel& table, qreal width, const Appearance& appearance);
void paintCell(Painting& painting, const TablePanel& table, int row, int column,
               const QRectF& cell);

} // namespace huffviz
