// The window's content: the input on top, and below it the page of the current activity.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/pages/watch/step_actions.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/page.h"

class QStackedWidget;

namespace huffviz {

class InputBar;
class TreeView;
class WatchPage;

class Workspace : public Page {
    Q_OBJECT

public:
    Workspace(AppState& state, LessonState& lesson, LiveScene& live, Appearance& appearance,
              const StepActions& steps, QAction* copyBits);

    InputBar* inputBar() const { return m_inputBar; }
    WatchPage* watchPage() const { return m_watch; }
    /// That of the page that is shown.
    TreeView* tree() const;
    /// Gives the focus to something that leaves the clicker's keys alone.
    void restoreFocus();

private:
    Page* makePage();
    void showPage();

    AppState& m_state;
    LessonState& m_lesson;
    LiveScene& m_live;
    const Appearance& m_appearance;
    InputBar* m_inputBar;
    WatchPage* m_watch;
    QStackedWidget* m_pages;
    /// By kind of activity. All but the first are made when they are first wanted.
    std::map<std::size_t, Page*> m_made;
};

} // namespace huffviz
