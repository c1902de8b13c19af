#include "ui/pages/choosing/activity_chooser.h"

#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"

namespace huffviz {

QWidget* makeActivityChooser(AppState& state, const Appearance& appearance, QMarginsF inset)
{
    std::vector<Part> buttons;
    for (std::size_t index = 0; index < state.kinds().size(); ++index) {
        const ActivityKind& kind = state.kinds()[index];
        if (kind.mode != state.mode()) {
            continue;
        }
        Button* button = makeButton(kind.question.isEmpty() ? kind.title : kind.question,
                                    appearance, &state, [&state, index] { state.choose(index); });
        button->showChecked(index == state.current());
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons.push_back({button, 1});
    }
    return rowOf(appearance, buttons, inset);
}

} // namespace huffviz
