// The window's content: the input on top, and below it the page of the current mode.
#pragma once

#include "ui/panels/step_actions.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

#include <map>

class QStackedWidget;

namespace huffviz {

class InputBar;
class WatchPage;

QString modeName(Mode mode);

/// The tabs that choose the mode.
QWidget* makeModeTabs(AppState& state, const Appearance& appearance);

class Workspace : public Page {
    Q_OBJECT

public:
    Workspace(AppState& state, Appearance& appearance, const StepActions& steps, QAction* copyBits);

    InputBar* inputBar() const { return m_inputBar; }
    WatchPage* watchPage() const { return m_watch; }

private:
    QWidget* makePage(Mode mode) const;
    void showMode();

    AppState& m_state;
    const Appearance& m_appearance;
    InputBar* m_inputBar;
    WatchPage* m_watch;
    QStackedWidget* m_pages;
    /// By mode. All but the first are made when they are first wanted.
    std::map<Mode, QWidget*> m_made;
};

} // namespace huffviz
