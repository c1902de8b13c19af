// What a click on a node does, and the words that say so.
#pragma once

#include "core/activities/activity.h"
#include "ui/scene/tree/frame.h"

namespace huffviz {

/// The choice that `node` is, or is under; noNode where there is none.
NodeId choiceOver(const Tree& tree, NodeId node);
/// As a sentence; empty where a click does nothing.
QString actionOn(const Tree& tree, const NodeLook& look);
void actOn(Activity& activity, const Tree& tree, const NodeLook& look);
/// For a screen reader, and for a tooltip.
QString describeNode(const Tree& tree, const NodeLook& look);

} // namespace huffviz
