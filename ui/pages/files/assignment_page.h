// The controls of Explain my file: the layout, the original, and what can be opened and saved.
#pragma once

#include "core/activities/assignment/assignment_activity.h"
#include "core/state/app_state.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/page.h"

class QMenu;

namespace huffviz {

class Button;
class Label;

class AssignmentPage : public Page {
    Q_OBJECT

public:
    AssignmentPage(AssignmentActivity& assignment, AppState& state, LiveScene& live,
                   const Appearance& appearance);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The menu is filled anew each time that it opens.
    Button* makeMenuButton(const Appearance& appearance, void (AssignmentPage::*fill)(QMenu&));
    void fillLayouts(QMenu& menu);
    void fillOriginals(QMenu& menu);
    void fillMore(QMenu& menu);
    void askFor(FileRole role, const QString& title);
    void showControls();

    AssignmentActivity& m_assignment;
    AppState& m_state;
    Label* m_name;
    Button* m_layout;
    Button* m_original;
    Button* m_list;
};

} // namespace huffviz
