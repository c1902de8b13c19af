// A code that is given in place of weights: its words, or only their lengths.
#pragma once

#include "core/input/source/input.h"

namespace huffviz {

/// As readTable(), for an input that is a code. Words are taken for binary if they can be; the
/// rules say later which radix they are meant in.
Table readCodeTable(const QString& text, Input::Kind kind, const Reading& reading, bool isTyped);

// Both throw InputError, which names the entry at fault.
Alphabet alphabetOfWords(const Table& table);
Alphabet alphabetOfLengths(const Table& table);

} // namespace huffviz
