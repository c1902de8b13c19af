// Play and step buttons, the timeline, and the size and speed of steps.
#pragma once

#include "ui/pages/watch/step_actions.h"
#include "ui/theme/appearance.h"

namespace huffviz {

QWidget* makeTransportBar(Player& player, const Appearance& appearance, const StepActions& actions);

} // namespace huffviz
