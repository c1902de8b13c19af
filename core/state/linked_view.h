// What of the window's state goes into a link, and how it comes back.
#pragma once

#include "core/state/app_state.h"

namespace huffviz {

/// What is shown now. An exercise with a number, an experiment and a packed file need nothing of
/// Watch, so the user's text stays out of those. Throws InputError.
Slide linkedViewOf(const AppState& state);

/// `then` is called once it is shown. Throws InputError.
void openLinkedView(AppState& state, Slide view, const Document::Continuation& then = {});

} // namespace huffviz
