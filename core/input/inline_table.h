// A table of weights as it is typed on one line: "a:5 b:9", "x=1/3, y=2/3", "space:7 ',':2".
#pragma once

#include "core/input/alphabet.h"

namespace huffviz {

/// Throws InputError, with the span of the pair at fault. Blank text gives no symbols.
Alphabet readInlineTable(const QString& text);

} // namespace huffviz
