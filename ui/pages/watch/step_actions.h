// The actions that move through the steps, shared by the Steps menu and the transport bar.
#pragma once

#include "core/state/lesson_state.h"

class QAction;
class QMenu;

namespace huffviz {

struct StepActions {
    /// `owner` keeps the actions and menus, and their keys work anywhere in its window.
    StepActions(AppState& state, LessonState& lesson, QWidget* owner);

    QAction* play;
    QAction* next;
    QAction* previous;
    QAction* first;
    QAction* last;
    QAction* nextSlide;
    QAction* previousSlide;
    QAction* askFirst;
    /// At a tie, takes the next of the other trees.
    QAction* takeOther;
    /// One entry of each is checked.
    QMenu* stepSize;
    QMenu* speed;
};

} // namespace huffviz
