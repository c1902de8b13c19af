// The one reader of tables as people save and paste them. It cuts the text into a sheet, sets that
// upright, finds its body, chooses two columns, and reads their cells. Whatever it skips or guesses
// it says in a note.
#pragma once

#include "core/input/reading.h"
#include "core/input/tables/table.h"

namespace huffviz {

/// A text with no numbers in it gives no entries. Throws InputError or Ambiguity.
Table readTable(const QString& text, Values values, const Reading& reading = {});

/// Code words typed in pairs, or pasted as any table. Throws InputError or Ambiguity.
CodeWords readCodeWords(const QString& text, int radix);

} // namespace huffviz
