// The code table as CSV and as Markdown.
#pragma once

#include "core/steps/run.h"

namespace huffviz {

/// No cell starts a formula, and the table reader takes it back to the same symbols and weights.
QString csvOf(const Run& run);
QString markdownOf(const Run& run);

} // namespace huffviz
