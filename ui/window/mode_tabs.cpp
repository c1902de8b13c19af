#include "ui/window/mode_tabs.h"

#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/events.h"

namespace huffviz {

QWidget* makeModeTabs(AppState& state, const Appearance& appearance)
{
    std::vector<Part> tabs;
    for (const Mode mode : allModes) {
        Button* tab = makeButton(
            modeName(mode), appearance, &state, [&state, mode] { state.setMode(mode); },
            Button::Look::Tab);
        keepShowing(&state, &AppState::activityChanged, tab,
                    [&state, mode, tab] { tab->showChecked(mode == state.mode()); });
        tabs.push_back({tab});
    }
    return rowOf(appearance, tabs, {}, 0);
}

} // namespace huffviz
