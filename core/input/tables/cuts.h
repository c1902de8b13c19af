// The ways to cut a text into cells.
#pragma once

#include "core/input/tables/table.h"

namespace huffviz {

/// The rows of a LaTeX or HTML table with tabs between their cells, and code words for lists of
/// bits. Any other text stays as it is.
QString withoutMarkup(QString text, Values values);

/// The cuts that are worth trying on `text`, apart from JSON.
std::vector<Cut> cutsFor(const QString& text);

/// Throws InputError or Ambiguity. For JSON, it may change `request` as sheetOfJson() does.
Sheet cutText(const QString& text, Cut cut, TableRequest& request);

} // namespace huffviz
