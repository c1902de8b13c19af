// Bounds the memory that undo keeps.
#pragma once

#include "core/document/history.h"
#include "core/document/setup.h"
#include "core/input/limits.h"

namespace huffviz {

/// Forgets the oldest large setups until the earlier ones hold at most `budget` bytes. The last
/// step can always be undone, and small setups stay, because what was typed is nowhere else.
void keepWithinBudget(History<Setup>& history, qint64 budget = limits::textBytes);

} // namespace huffviz
