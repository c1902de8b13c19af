// From JSON, or a Python dictionary or list, to a sheet. It takes an object of symbols, a list of
// numbers, pairs or records, or parallel lists, and finds them inside a wrapper.
#pragma once

#include "core/input/tables/sheet.h"

namespace huffviz {

bool looksLikeJson(const QString& text);

/// Throws InputError.
Sheet sheetOfJson(const QString& text);

} // namespace huffviz
