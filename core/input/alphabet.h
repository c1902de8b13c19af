// The symbols to be coded, with their weights, and the message they came from if there is one.
#pragma once

#include "core/input/weight.h"

#include <QStringList>

#include <vector>

namespace huffviz {

/// An index into Alphabet::symbols.
using SymbolId = int;
constexpr SymbolId noSymbol = -1;

using Message = std::vector<SymbolId>;

struct Symbol {
    QString text;
    Weight weight;
};

struct Alphabet {
    enum class Source { Characters, Bytes, Table };

    Source source = Source::Characters;
    /// In the order of their first appearance. Every weight is above zero.
    std::vector<Symbol> symbols;
    WeightScale scale;
    /// Empty for a table.
    Message message;
    /// What was guessed or left out while reading.
    QStringList notes;

    int size() const { return static_cast<int>(symbols.size()); }
    bool isTable() const { return source == Source::Table; }
    Weight totalWeight() const;
    QString format(const Weight& weight) const { return formatWeight(weight, scale); }
    /// The size of a symbol without any coding: 8 bits a UTF-8 byte.
    qint64 plainBits(SymbolId symbol) const;

    /// Appends a symbol. Throws InputError past the limit.
    SymbolId add(const QString& text, const Weight& weight = 0);
};

} // namespace huffviz
