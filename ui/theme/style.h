// Makes Qt's own menus, scroll bars and splitters look like the rest of the window.
#pragma once

namespace huffviz {

/// Call once, before the first window. If the text of a menu item has a second line, it is
/// drawn as a small description.
void installStyle();

} // namespace huffviz
