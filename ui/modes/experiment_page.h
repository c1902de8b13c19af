// The page of the experiments: a button for each question, and the one that is chosen.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

namespace huffviz {

class ExperimentPage : public Page {
    Q_OBJECT

public:
    ExperimentPage(AppState& state, const Appearance& appearance);
};

} // namespace huffviz
