// How a symbol is shown and spoken of, so that invisible ones can be seen and typed.
#pragma once

#include <QString>

#include <optional>

namespace huffviz {

/// Hexadecimal in capitals, filled up to `digits` with zeros in front.
QString hexOf(char32_t value, int digits);

/// What stands on a tile: the symbol itself, with a visible sign for whatever is invisible.
QString symbolSign(const QString& symbol);

/// "space", "line break" and the like; empty for a symbol that can be seen.
QString symbolName(const QString& symbol);

/// The symbol as a word in a sentence: a letter as it is, a name, or anything else in quotes.
QString symbolInSentence(const QString& symbol);

/// A short piece of the user's text, safe to quote in a message.
QString quoted(QStringView text);

/// Keeps right-to-left text from reordering the words around it.
QString isolated(const QString& text);

/// The symbol that a table means by "space", "\n", "U+00A0" and the like.
std::optional<QString> symbolNamed(const QString& name);

} // namespace huffviz
