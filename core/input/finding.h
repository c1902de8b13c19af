// Finding a symbol by what someone types for it.
#pragma once

#include "core/input/alphabet.h"

namespace huffviz {

/// Finds a symbol by its text, its name or its byte. Failing that, gives the heaviest symbol that
/// begins with the text, in upper or lower case, or else noSymbol.
SymbolId findSymbol(const Alphabet& alphabet, const QString& typed);

} // namespace huffviz
