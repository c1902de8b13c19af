// The menu bar.
#pragma once

#include "ui/panels/step_actions.h"
#include "ui/theme/appearance.h"

class QMainWindow;

namespace huffviz {

class Workspace;

/// Puts the encoded message on the clipboard.
QAction* makeCopyBitsAction(const AppState& state, QWidget* owner);

void fillMenuBar(QMainWindow& window, AppState& state, Appearance& appearance,
                 const Workspace& workspace, const StepActions& steps, QAction* copyBits);

} // namespace huffviz
