// Cutting text into rows and cells at one delimiter, with quotes as CSV has them.
#pragma once

#include "core/input/tables/sheet.h"

namespace huffviz {

/// A space stands for any run of spaces and tabs. Blank lines and ruled ones give no row. Throws
/// InputError past the limit of symbols.
std::vector<Row> splitRows(const QString& text, QChar delimiter);

} // namespace huffviz
