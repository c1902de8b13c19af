// Makes Qt's own menus, scroll bars and splitters look like the rest of the window.
#pragma once

namespace huffviz {

/// Call once, before the first window. In a menu item, a second line describes the first.
void installStyle();

} // namespace huffviz
