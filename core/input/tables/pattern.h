// Cutting lines that a program or a person has written to one pattern, such as "a: 5 (20%)".
#pragma once

#include "core/input/tables/tokens.h"

namespace huffviz {

/// The pattern is that of most lines. Whatever stands in the place of their text is a cell, be it
/// punctuation or a space. Throws InputError past the limit of symbols.
std::vector<Row> rowsByPattern(const QString& text, Commas commas);

} // namespace huffviz
