#include "ui/window/mode_tabs.h"

#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"

namespace huffviz {

QWidget* makeModeTabs(AppState& state, const Appearance& appearance)
{
    std::vector<Part> tabs;
    for (const Mode mode : allModes) {
        Button* tab = makeButton(
            modeName(mode), appearance, &state, [&state, mode] { state.setMode(mode); },
            Button::Look::Tab);
        const auto check = [&state, mode, tab] { tab->showChecked(mode == state.mode()); };
        check();
        QObject::connect(&state, &AppState::activityChanged, tab, check);
        tabs.push_back({tab});
    }
    return rowOf(appearance, tabs, {}, 0);
}

} // namespace huffviz
