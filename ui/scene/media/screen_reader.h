// Tells screen readers about what we draw ourselves: the nodes of the stage, and the panels' text.
#pragma once

namespace huffviz {

/// Call before the first window. Without it, Qt reads out of bounds when the stage names a node.
void installScreenReaderSupport();

} // namespace huffviz
