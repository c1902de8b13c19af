#include "ui/window/mode_tabs.h"

#include "core/text/language.h"
#include "ui/widgets/button.h"

#include <QBoxLayout>

namespace huffviz {

QWidget* makeModeTabs(AppState& state, const Appearance& appearance)
{
    auto* tabs = new QWidget;
    auto* row = new QHBoxLayout(tabs);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->setSizeConstraint(QLayout::SetFixedSize);
    for (const Mode mode : allModes) {
        auto* tab = new Button(modeName(mode), appearance, Button::Look::Tab);
        tab->setCheckable(true);
        tab->setChecked(mode == state.mode());
        QObject::connect(tab, &Button::clicked, &state, [&state, mode, tab] {
            tab->setChecked(true);
            state.setMode(mode);
        });
        QObject::connect(&state, &AppState::activityChanged, tab,
                         [&state, mode, tab] { tab->setChecked(mode == state.mode()); });
        row->addWidget(tab);
    }
    return tabs;
}

} // namespace huffviz
