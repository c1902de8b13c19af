// A table as it is typed: "a:5 b:9", "x=1/3, y=2/3", "p->0 q->10", "space:01 ',':10".
#pragma once

#include "core/input/tables/table.h"

namespace huffviz {

/// A row of symbol and value for each pair; the value is empty where it is missing. With
/// `isLiteral`, every symbol is as it is typed. Throws InputError past the limit of symbols.
std::vector<Row> rowsOfPairs(const QString& text, bool isLiteral);

/// A symbol as it has to be typed.
QString typedSymbol(const QString& symbol);

/// The text of pairs that is read back as `entries`.
QString inlineForm(const std::vector<Entry>& entries);
QString typedWords(const CodeWords& words);

} // namespace huffviz
