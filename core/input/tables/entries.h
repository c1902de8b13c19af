// From the cells of a column to symbols and values as they would be typed. Each cell is read in
// the light of the others: one "0,5" makes the comma of "1,234" a decimal mark.
#pragma once

#include "core/input/tables/table.h"

namespace huffviz {

/// Returns a question for the user if no number shows which decimal mark is used.
std::optional<Ambiguity> readValues(Table& table, Cut cut, const TableRequest& request);

/// Takes out the entries that sum up the others, and marks their rows. The numbers have been read.
void dropTotals(Table& table, Sheet& sheet, const TableRequest& request);

/// `heading` is that of the symbols' column. A symbol that is missing stays empty.
void readSymbols(Table& table, const Sheet& sheet, const QString& heading,
                 const TableRequest& request);

} // namespace huffviz
