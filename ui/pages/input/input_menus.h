// The menus of the top row.
#pragma once

#include "ui/state/app_state.h"

class QAction;
class QMenu;

namespace huffviz {

QMenu* makeExamplesMenu(AppState& state, QWidget* owner);
QMenu* makeRulesMenu(AppState& state, QWidget* owner);
/// How a text is cut into symbols. `grid` is checked when the counts are turned into a table.
QMenu* makeCountingMenu(AppState& state, QAction* grid, QWidget* owner);
/// How the open file is read: as what, in which encoding, and by which column.
QMenu* makeReadingMenu(AppState& state, QAction* preview, QWidget* owner);

QString unitName(Unit unit);

} // namespace huffviz
