// Average length, entropy, efficiency and variance, worked out term by term as an exam asks.
#pragma once

#include "core/scene/panels.h"
#include "core/steps/run.h"

namespace huffviz {

Working workingOf(const Run& run);

} // namespace huffviz
