// The clock of Watch's player: it goes on to the next step when a beat is over.
#pragma once

#include "core/state/app_state.h"
#include "ui/scene/live_scene.h"

namespace huffviz {

/// For as long as `owner` lives.
void startAutoplay(AppState& state, LiveScene& live, QObject* owner);

} // namespace huffviz
