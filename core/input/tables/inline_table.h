// A table as it is typed on one line: "a:5 b:9", "x=1/3, y=2/3", "space:01 ',':10".
#pragma once

#include "core/input/tables/table.h"

namespace huffviz {

/// Only finds the pairs; their values are read later. Throws InputError, with the span at fault.
Table readInlineTable(const QString& text, Values values);
/// Pairs too, or numbers alone, which are given names.
Table readTypedWeights(const QString& text);

/// A symbol as it has to be typed.
QString typedSymbol(const QString& symbol);

/// What readInlineTable() reads back as `entries`.
QString inlineForm(const std::vector<Entry>& entries, QStringView separator = u" ");

} // namespace huffviz
