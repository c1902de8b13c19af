// From JSON, or a Python dictionary or list, to a sheet. It takes an object of symbols, a list of
// numbers, pairs or records, or parallel lists, and finds them inside a wrapper.
#pragma once

#include "core/input/tables/table.h"

namespace huffviz {

bool looksLikeJson(const QString& text);

/// A column in `request` that names a part of the JSON picks that part, and is cleared. Throws
/// InputError or Ambiguity.
Sheet sheetOfJson(const QString& text, TableRequest& request);

} // namespace huffviz
