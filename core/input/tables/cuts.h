// The ways to cut a text into cells. Patterns and JSON have a source file each.
#pragma once

#include "core/input/tables/table.h"
#include "core/input/tables/tokens.h"

namespace huffviz {

/// The rows of a LaTeX or HTML table with tabs between their cells, and code words for lists of
/// bits. Any other text stays as it is.
QString withoutMarkup(QString text, Values values);

/// The cuts that are worth trying on `text`, apart from JSON.
std::vector<Cut> cutsFor(const QString& text);

/// Throws InputError or Ambiguity. For JSON, it may change `request` as sheetOfJson() does.
Sheet cutText(const QString& text, Cut cut, TableRequest& request);

/// The pattern is that of most lines. Whatever stands in the place of their text is a cell, be it
/// punctuation or a space. Throws InputError past the limit of symbols.
std::vector<Row> rowsByPattern(const QString& text, Commas commas);

bool looksLikeJson(const QString& text);

/// A column in `request` that names a part of the JSON picks that part, and is cleared. Throws
/// InputError or Ambiguity.
Sheet sheetOfJson(const QString& text, TableRequest& request);

} // namespace huffviz
