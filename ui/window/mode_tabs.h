// The tabs that choose the mode.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"

namespace huffviz {

QString modeName(Mode mode);
QWidget* makeModeTabs(AppState& state, const Appearance& appearance);

} // namespace huffviz
