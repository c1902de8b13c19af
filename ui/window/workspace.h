// The window's content: the input on top, and below it the page of the current mode.
#pragma once

#include "ui/pages/watch/step_actions.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

#include <map>

class QStackedWidget;

namespace huffviz {

class InputBar;
class WatchPage;

class Workspace : public Page {
    Q_OBJECT

public:
    Workspace(AppState& state, LessonState& lesson, Appearance& appearance,
              const StepActions& steps, QAction* copyBits);

    InputBar* inputBar() const { return m_inputBar; }
    WatchPage* watchPage() const { return m_watch; }
    /// All pages, of which the mode's is on top. Another window may take them for a while.
    QWidget* pages() const;
    void takePagesBack();
    /// Gives the focus to something that leaves the clicker's keys alone.
    void restoreFocus();

private:
    Page& pageOf(Mode mode);
    void showMode();

    AppState& m_state;
    const Appearance& m_appearance;
    InputBar* m_inputBar;
    WatchPage* m_watch;
    QStackedWidget* m_pages;
    /// By mode. All but the first are made when they are first wanted.
    std::map<Mode, Page*> m_made;
};

} // namespace huffviz
