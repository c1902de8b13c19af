// The real browser. It is built only with Emscripten, and talks to resources/web/bridge.js.
#pragma once

#include "core/platform/browser.h"

#include <memory>

namespace huffviz::platform {

/// Call once, after the application has been made. A file of more than `largestFile` bytes is
/// refused before it is read.
std::unique_ptr<Browser> connectToPage(qint64 largestFile);

} // namespace huffviz::platform
