// The tabs that choose the mode.
#pragma once

#include "core/state/app_state.h"
#include "ui/theme/appearance.h"

namespace huffviz {

QWidget* makeModeTabs(AppState& state, const Appearance& appearance);

} // namespace huffviz
