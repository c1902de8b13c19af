// Speeds up the first frame. The system maps a window's buffer page by page on first use, which
// takes as long as drawing. So another thread writes to the buffer while the widgets are built.
#pragma once

#include <future>

class QWidget;

namespace huffviz {

/// Call after resize() and create(). Wait for the result before showing the window.
std::future<void> clearBufferOf(QWidget& window);

} // namespace huffviz
