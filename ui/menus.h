// The menu bar.
#pragma once

#include "ui/panels/step_actions.h"
#include "ui/theme/appearance.h"

class QMainWindow;

namespace huffviz {

class WatchPage;

/// Puts the encoded message on the clipboard.
QAction* makeCopyBitsAction(const AppState& state, QWidget* owner);

void fillMenuBar(QMainWindow& window, AppState& state, Appearance& appearance,
                 const WatchPage& page, const StepActions& steps, QAction* copyBits);

} // namespace huffviz
