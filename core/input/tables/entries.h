// From the cells of a column to symbols and weights as they would be typed. Each cell is read in
// the light of the others: one "0,5" makes the comma of "1,234" a decimal mark.
#pragma once

#include "core/input/reading.h"
#include "core/input/tables/sheet.h"
#include "core/input/tables/table.h"

namespace huffviz {

/// Throws Ambiguity.
void readNumbers(Table& table, const Sheet& sheet, const Reading& reading);

/// Takes out the rows that sum up the others. The numbers have been read.
/// With `guesses`, also a last row that is the sum of the others under a name that we do not know.
void dropTotals(Table& table, bool guesses);

/// `heading` is that of the symbols' column. Throws InputError.
void readSymbols(Table& table, const Sheet& sheet, const QString& heading);

} // namespace huffviz
