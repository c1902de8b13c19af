#include "ui/modes/workspace.h"

#include "core/text/language.h"
#include "ui/modes/check_page.h"
#include "ui/modes/experiment_page.h"
#include "ui/modes/practice_page.h"
#include "ui/modes/watch_page.h"
#include "ui/panels/input_bar.h"
#include "ui/widgets/button.h"

#include <QBoxLayout>
#include <QStackedWidget>

namespace huffviz {

QString modeName(Mode mode)
{
    const std::array names{Tr::tr("Watch"), Tr::tr("Check my answer"), Tr::tr("Practice"),
                           Tr::tr("Experiment")};
    return names[static_cast<int>(mode)];
}

QWidget* makeModeTabs(AppState& state, const Appearance& appearance)
{
    auto* tabs = new QWidget;
    auto* row = new QHBoxLayout(tabs);
    row->setContentsMargins({});
    row->setSizeConstraint(QLayout::SetFixedSize);
    for (const Mode mode : allModes) {
        auto* tab = new Button(modeName(mode), appearance, Button::Look::Tab);
        tab->setCheckable(true);
        tab->setChecked(mode == state.mode());
        QObject::connect(tab, &Button::clicked, &state, [&state, mode, tab] {
            tab->setChecked(true);
            state.setMode(mode);
        });
        QObject::connect(&state, &AppState::modeChanged, tab,
                         [&state, mode, tab] { tab->setChecked(mode == state.mode()); });
        row->addWidget(tab);
    }
    return tabs;
}

Workspace::Workspace(AppState& state, Appearance& appearance, const StepActions& steps,
                     QAction* copyBits)
    : m_state(state), m_appearance(appearance), m_inputBar(new InputBar(state, appearance, this)),
      m_watch(new WatchPage(state, appearance, steps, copyBits, m_inputBar->gridToggle(),
                            m_inputBar->readingMenu())),
      m_pages(new QStackedWidget), m_made{{Mode::Watch, m_watch}}
{
    m_pages->addWidget(m_watch);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_inputBar);
    column->addWidget(m_pages, 1);
    appearance.follow(this, [column](const Theme& theme) {
        column->setContentsMargins(theme.px(14), theme.px(2), theme.px(14), theme.px(12));
        column->setSpacing(theme.px(measure::gap));
    });

    giveKeysTo(m_watch);
    connect(m_inputBar, &InputBar::finishedTyping, this, qOverload<>(&QWidget::setFocus));
    connect(&state, &AppState::modeChanged, this, &Workspace::showMode);
}

QWidget* Workspace::makePage(Mode mode) const
{
    if (mode == Mode::Check) {
        return new CheckPage(m_state, m_appearance);
    }
    if (mode == Mode::Practice) {
        return new PracticePage(m_state, m_appearance);
    }
    return new ExperimentPage(m_state, m_appearance);
}

void Workspace::showMode()
{
    QWidget*& page = m_made[m_state.mode()];
    if (page == nullptr) {
        page = makePage(m_state.mode());
        m_pages->addWidget(page);
    }
    m_inputBar->setVisible(m_state.showsInput());
    m_pages->setCurrentWidget(page);
    giveKeysTo(page);
    setFocus();
}

} // namespace huffviz
