// The symbols to be coded, with their weights, and the message they came from if there is one.
#pragma once

#include "core/input/compact_message.h"
#include "core/input/weight.h"

#include <QHash>
#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

namespace huffviz {

struct Symbol {
    QString text;
    Weight weight;
};

enum class Unit { Character, Byte, Word };

/// How a message is cut into symbols.
struct Counting {
    Unit unit = Unit::Character;
    bool ignoresSpaces = false;
    bool ignoresCase = false;
    bool hasEndMarker = false;
    /// So many symbols are coded as one. It applies to tables too.
    int block = 1;

    bool operator==(const Counting&) const = default;
};

struct Alphabet {
    /// Nothing, for a table.
    std::optional<Counting> counting;
    /// In the order of their first appearance. Every weight is above zero.
    std::vector<Symbol> symbols;
    WeightScale scale;
    /// Empty for a table, and for a file so large that only its counts are kept.
    CompactMessage message;
    SymbolId endMarker = noSymbol;
    /// Where the symbols are blocks: their usual length, the alphabet that they are made of, and by
    /// symbol its parts.
    int blockLength = 1;
    std::shared_ptr<const Alphabet> base;
    std::vector<Message> parts;
    /// Where a code is given in place of weights: by symbol its word, or else its length. Every
    /// weight is then 1, and is never shown.
    std::vector<std::string> givenWords;
    std::vector<int> givenLengths;

    /// What was guessed or left out while reading.
    QStringList notes;

    int size() const { return static_cast<int>(symbols.size()); }
    bool isTable() const { return !counting; }
    bool isGivenCode() const { return !givenWords.empty() || !givenLengths.empty(); }
    bool isOfBytes() const { return counting && counting->unit == Unit::Byte; }
    bool hasMessage() const { return !message.empty(); }
    Weight totalWeight() const;
    QString format(const Weight& weight) const { return formatWeight(weight, scale); }
    /// The size of a symbol without any coding, in UTF-8.
    qint64 plainBytes(SymbolId symbol) const;

    /// The code points of a symbol, or the value of a byte. Not for blocks or the end marker.
    std::u32string numbersOf(SymbolId symbol) const;
    /// The symbol with this text, or noSymbol. To look up many, use index().
    SymbolId find(const QString& text) const;
    /// By text. The keys are views of the symbols, and last as long as they do.
    QHash<QStringView, SymbolId> index() const;

    /// Appends a symbol. Throws InputError past the limit.
    SymbolId add(const QString& text, const Weight& weight = 0);
};

} // namespace huffviz
