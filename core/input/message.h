// From text to symbols and back.
#pragma once

#include "core/input/alphabet.h"

#include <span>

namespace huffviz {

/// Counts the characters as a reader sees them. Throws InputError.
Alphabet countCharacters(const QString& text);
Alphabet countBytes(QByteArrayView bytes);

/// How often each of `symbolCount` symbols occurs in `message`.
std::vector<qint64> tally(std::span<const SymbolId> message, int symbolCount);

/// Spells `text` with the symbols of `alphabet`. In a message for a table, white space that is not
/// a symbol only keeps symbols apart. Throws InputError where there is no symbol for the text.
Message readMessage(const QString& text, const Alphabet& alphabet);

/// The symbols in a row, with spaces between them where they would otherwise run together.
QString spellMessage(const Message& message, const Alphabet& alphabet);

} // namespace huffviz
