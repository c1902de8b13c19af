// Other keys in place of those that a browser keeps for itself.
#pragma once

class QWidget;

namespace huffviz {

/// Call when `window` has all its actions. The usual key stays as a second one, for a browser that
/// passes it on. On the desktop, this does nothing.
void addBrowserKeys(QWidget& window);

} // namespace huffviz
