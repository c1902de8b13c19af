// A whole lesson, ready to be exported.
#pragma once

#include "ui/export/export.h"

namespace huffviz {

/// What the clicker goes through. A slide outside Watch is made of widgets, and becomes pictures
/// of them, so this is for the GUI's thread.
std::vector<Reel> reelsOf(const Lesson& lesson, const Theme& theme);

} // namespace huffviz
