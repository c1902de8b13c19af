// The code table as CSV and as Markdown.
#pragma once

#include "core/steps/run.h"

namespace huffviz {

/// A symbol in a cell that starts no formula, and that the table reader takes back.
QString spreadsheetCell(const QString& symbol);

/// No cell starts a formula, and the table reader takes it back to the same symbols and weights.
QString csvOf(const Run& run);
QString markdownOf(const Run& run);

} // namespace huffviz
