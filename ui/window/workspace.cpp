#include "ui/window/workspace.h"

#include "ui/lesson/slide_list.h"
#include "ui/pages/check/check_page.h"
#include "ui/pages/experiments/experiment_page.h"
#include "ui/pages/files/assignment_page.h"
#include "ui/pages/files/files_page.h"
#include "ui/pages/input/input_bar.h"
#include "ui/pages/practice/practice_page.h"
#include "ui/pages/watch/watch_page.h"
#include "ui/pages/words/words_page.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"

#include <QStackedWidget>

namespace huffviz {

Workspace::Workspace(AppState& state, LessonState& lesson, LiveScene& live, Appearance& appearance,
                     const StepActions& steps, QAction* copyBits)
    : m_state(state), m_lesson(lesson), m_live(live), m_appearance(appearance),
      m_inputBar(new InputBar(state, appearance, this)),
      m_watch(new WatchPage(state, live, appearance, steps, copyBits, *m_inputBar)),
      m_pages(new QStackedWidget), m_made{{0, m_watch}}
{
    m_pages->addWidget(m_watch);
    arrange(this, Qt::Vertical, appearance, {{m_inputBar}, {m_pages, 1}});
    giveKeysTo(m_watch);

    connect(m_inputBar, &InputBar::finishedTyping, this, qOverload<>(&QWidget::setFocus));
    connect(&state, &AppState::activityChanged, this,
            [this] { m_live.setActivity(m_state.activity(), [this] { showPage(); }); });
    connect(&lesson, &LessonState::slideShown, this, [this] {
        if (m_pages->isAncestorOf(window()->focusWidget())) {
            restoreFocus();
        }
    });
}

TreeView* Workspace::tree() const
{
    return m_pages->currentWidget()->findChild<TreeView*>();
}

void Workspace::restoreFocus()
{
    if (m_state.mode() == Mode::Watch) {
        setFocus();
    } else {
        m_pages->setFocus();
    }
}

Page* Workspace::makePage()
{
    Activity* activity = &m_state.activity();
    if (auto* check = qobject_cast<CheckActivity*>(activity)) {
        return new CheckPage(*check, m_state, m_live, m_appearance);
    }
    if (m_state.mode() == Mode::Check) {
        return new AlternativesPage(m_state, m_live, m_appearance);
    }
    if (auto* practice = qobject_cast<PracticeActivity*>(activity)) {
        return new PracticePage(*practice, m_live, m_appearance);
    }
    if (auto* files = qobject_cast<FilesActivity*>(activity)) {
        return new FilesPage(*files, m_state, m_live, m_appearance);
    }
    if (auto* assignment = qobject_cast<AssignmentActivity*>(activity)) {
        return new AssignmentPage(*assignment, m_state, m_live, m_appearance);
    }
    if (m_state.mode() == Mode::Words) {
        return new WordsPage(m_lesson, m_live, m_appearance);
    }
    return new ExperimentPage(dynamic_cast<Experiment&>(*activity), m_state, m_live, m_appearance);
}

void Workspace::showPage()
{
    Page*& page = m_made[m_state.current()];
    if (page == nullptr) {
        page = makePage();
        m_pages->addWidget(page);
    }
    // Someone who goes through the slides with the arrow keys keeps their place in the list. This
    // is asked first, because the list also gets the focus when a field is hidden.
    const bool isInList = qobject_cast<SlideList*>(window()->focusWidget()) != nullptr;
    m_inputBar->setVisible(m_state.showsInput());
    m_pages->setCurrentWidget(page);
    giveKeysTo(page);
    if (!isInList) {
        setFocus();
    }
}

} // namespace huffviz
