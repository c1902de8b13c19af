// The menu bar.
#pragma once

#include "ui/pages/watch/step_actions.h"
#include "ui/theme/appearance.h"

class QMainWindow;

namespace huffviz {

class ExportMenu;
class LessonActions;
class Presenter;
class TourActions;
class Workspace;

/// All that the menus act on.
struct MenuTargets {
    QMainWindow& window;
    AppState& state;
    Appearance& appearance;
    Workspace& workspace;
    const StepActions& steps;
    LessonActions& lesson;
    Presenter& presenter;
    TourActions& tour;
    ExportMenu* exports;
    QAction* copyBits;
    QAction* copyLink;
    QList<QAction*> treeActions;
};

/// Puts the encoded message on the clipboard.
QAction* makeCopyBitsAction(const AppState& state, QWidget* owner);

void fillMenuBar(const MenuTargets& targets);

} // namespace huffviz
