// What Watch adds to the stage's corner: the other tree of a tie, and the way back to the rules.
#pragma once

#include "core/state/app_state.h"
#include "ui/theme/appearance.h"

class QAction;

namespace huffviz {

QWidget* makeChoiceButtons(AppState& state, const Appearance& appearance, QAction* takeOther);

} // namespace huffviz
