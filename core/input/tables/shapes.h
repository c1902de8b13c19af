// Brings a sheet into the usual shape, with a row for each symbol.
#pragma once

#include "core/input/tables/sheet.h"

namespace huffviz {

/// Turns a sideways table, and stacks the parts of one that is set side by side. Throws InputError.
void setUpright(Sheet& sheet);

} // namespace huffviz
