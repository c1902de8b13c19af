// From a text to the symbols of an alphabet that is already known, and back.
#pragma once

#include "core/input/alphabet.h"

namespace huffviz {

/// Spells `text` with the symbols of `alphabet`. In a message for a table, white space that is not
/// a symbol only keeps symbols apart. Throws InputError where there is no symbol for the text.
Message readMessage(const QString& text, const Alphabet& alphabet);

/// The symbols in a row, with spaces between them where they would otherwise run together. An end
/// marker is no part of the text.
QString spellMessage(const Message& message, const Alphabet& alphabet);

/// Finds a symbol by its text, its name or its byte. Failing that, gives the heaviest symbol that
/// begins with the text, in upper or lower case, or else noSymbol.
SymbolId findSymbol(const Alphabet& alphabet, const QString& typed);

} // namespace huffviz
