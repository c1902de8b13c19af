// fontconfig finds the fonts on Linux. Reading and listing them is the longest part of the start.
#pragma once

#include <future>

namespace huffviz::platform {

/// Sets it up on another thread, while Qt connects to the display. Without it, does nothing.
std::future<void> startFontconfig();

} // namespace huffviz::platform
