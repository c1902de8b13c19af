// A row of buttons, one for each activity of the tab that is shown.
#pragma once

#include "core/state/app_state.h"
#include "ui/theme/appearance.h"

namespace huffviz {

/// For the page of the current activity, whose button is checked.
QWidget* makeActivityChooser(AppState& state, const Appearance& appearance, QMarginsF inset = {});

} // namespace huffviz
