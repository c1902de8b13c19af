// Tells the rows of symbols from the titles, headings and notes around them.
#pragma once

#include "core/input/reading.h"
#include "core/input/tables/sheet.h"

namespace huffviz {

/// Leaves only the rows of symbols, and returns the headings, if there are any. Titles and notes
/// go, each with a note. A row that looks like a symbol's stays, whatever is wrong with it. Throws
/// Ambiguity.
QStringList keepBody(Sheet& sheet, const Reading& reading);

} // namespace huffviz
