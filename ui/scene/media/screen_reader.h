// Tells screen readers about what we draw ourselves: the nodes of the stage, and the panels' text.
#pragma once

namespace huffviz {

/// Call before the first window. Without it, Qt can crash when a key moves the focus to a node.
void installScreenReaderSupport();

} // namespace huffviz
