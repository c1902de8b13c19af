// Finding a symbol by what someone types for it.
#pragma once

#include "core/input/alphabet.h"

namespace huffviz {

/// The symbol itself, its name, or its byte; failing that, the heaviest that begins so, in either
/// case. noSymbol where there is none.
SymbolId findSymbol(const Alphabet& alphabet, const QString& typed);

} // namespace huffviz
