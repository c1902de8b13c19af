// A new window's pixels get their memory page by page, when they are first written. That takes as
// long as drawing them, so it is done on another thread while the window's parts are made.
#pragma once

#include <future>

class QWidget;

namespace huffviz {

/// `window` has its size and is created, but not shown. Wait for the result before it is.
std::future<void> clearBufferOf(QWidget& window);

} // namespace huffviz
