// A line as the words and numbers in it, without the punctuation and white space between them.
#pragma once

#include "core/input/tables/sheet.h"

namespace huffviz {

/// Whether "0,5" and "1,234" are one number each.
enum class Commas { InNumbers, Apart };

/// A regular expression for a number, or for a word with a digit in it.
QString numberPattern(Commas commas);

/// `offset` is where `line` starts in its text. Quotes stay on. Throws InputError past the limit of
/// symbols.
std::vector<Cell> tokensOf(const QString& line, Commas commas = Commas::InNumbers,
                           qsizetype offset = 0);

} // namespace huffviz
