// "Ask me first": before a merge, the user says which trees it will take.
#pragma once

#include "core/study/picks.h"

namespace huffviz {

/// The run's own, unless a tie was picked the other way. The picks are complete.
Choices choicesOf(const Picks& picks, const Run& run, const Snapshot& snapshot);
/// What to say while they are not.
Narration narratePicks(const Picks& picks, const Run& run);

} // namespace huffviz
