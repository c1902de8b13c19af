// The actions that work on whichever tree is shown.
#pragma once

#include "ui/scene/live_scene.h"

class QAction;

namespace huffviz {

class TreeView;

/// Zoom in, zoom out, fit and find. `tree` gives the view to act on.
QList<QAction*> makeTreeActions(LiveScene& live, const std::function<TreeView*()>& tree,
                                QWidget* window);

} // namespace huffviz
