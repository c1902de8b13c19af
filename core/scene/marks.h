// The small values that all parts of a scene are made of.
#pragma once

#include "core/input/compact_message.h"

#include <QString>

namespace huffviz {

/// What a mark means. The theme gives each a colour.
enum class Tint { Plain, Quiet, Accent, Hot, Error };

/// A symbol on its own colour, or on grey for noSymbol.
struct Tile {
    QString text;
    SymbolId symbol = noSymbol;

    bool operator==(const Tile&) const = default;
};

/// A symbol over its code word.
struct SpelledSymbol {
    Tile tile;
    QString bits;
};

/// What a step does and why, in plain text with the actual numbers.
struct Narration {
    QString headline;
    QString detail;
    /// What the window offers here. A slide has no use for it.
    QString tip;
};

/// How something that the user did is judged.
enum class Tone { Plain, Right, Wrong };

} // namespace huffviz
