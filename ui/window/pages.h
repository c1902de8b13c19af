// The page of each mode other than Watch.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

namespace huffviz {

Page* makePage(Mode mode, AppState& state, const Appearance& appearance);

} // namespace huffviz
