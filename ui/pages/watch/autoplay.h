// Gives the player of Watch its pace: the speed of a move, and the rest after it.
#pragma once

#include "core/state/app_state.h"
#include "ui/scene/live_scene.h"

namespace huffviz {

/// For as long as `owner` lives.
void startAutoplay(AppState& state, LiveScene& live, QObject* owner);

} // namespace huffviz
