// From CSV, TSV, plain columns, Markdown or lines of typed pairs to a sheet. The delimiter is the
// first, in a fixed order, that cuts most lines into a number and something else.
#pragma once

#include "core/input/reading.h"
#include "core/input/tables/sheet.h"
#include "core/input/tables/table.h"

namespace huffviz {

/// Throws InputError or Ambiguity.
Sheet sheetOfText(const QString& source, Values values, const Reading& reading);

} // namespace huffviz
