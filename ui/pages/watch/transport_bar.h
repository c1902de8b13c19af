// Play and step buttons, the timeline, and the size and speed of steps.
#pragma once

#include "ui/pages/watch/step_actions.h"
#include "ui/widgets/card.h"

namespace huffviz {

class TransportBar : public Card {
    Q_OBJECT

public:
    TransportBar(Player& player, const Appearance& appearance, const StepActions& actions);
};

} // namespace huffviz
