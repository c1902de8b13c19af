// Tells screen readers about what we draw ourselves: the nodes of the stage, and the panels' text.
#pragma once

namespace huffviz {

/// Call before the first window.
void installScreenReaderSupport();

} // namespace huffviz
