// The heap, the two queues or the columns, whichever holds the waiting trees.
#pragma once

#include "core/chapters/chapter.h"

namespace huffviz {

Panel waitingPanel(const SharedRun& run, const SharedSnapshot& snapshot);

} // namespace huffviz
