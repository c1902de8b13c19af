// The one reader of tables, be they typed, pasted or in a file, of weights or of code words. It
// tries each plausible cut and shape, and takes the one that leaves the least unexplained. Where
// two do equally well and give different tables, it asks.
#pragma once

#include "core/input/tables/interpretation.h"

namespace huffviz {

/// The best interpretation, even where that has a fault or a question.
Interpretation interpretTable(const QString& given, TableRequest request);

/// A blank text gives no entries. Throws InputError or Ambiguity.
Table readTable(const QString& text, const TableRequest& request);

/// Pairs or a list of weights as we store them, with nothing guessed or skipped. Throws InputError.
Table readLiterally(const QString& text);

/// Code words as they are typed. Throws InputError or Ambiguity.
CodeWords readCodeWords(const QString& text, int radix);

} // namespace huffviz
