// One slide as JSON, which both a lesson and a link are made of.
#pragma once

#include "core/formats/json_file.h"
#include "core/formats/lesson.h"

namespace huffviz {

/// Without the keys that are at their defaults.
Json jsonOf(const Slide& slide);
/// With them, so that it shows the type of each key.
Json wholeJsonOf(const Slide& slide);
/// Throws InputError, also where the slide could not be shown.
Slide slideIn(const Json& json);

} // namespace huffviz
