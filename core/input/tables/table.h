// A table of weights or of code words, once it is clear what is a symbol and what is its value.
#pragma once

#include "core/input/alphabet.h"
#include "core/input/tables/sheet.h"

#include <QSet>

#include <functional>

namespace huffviz {

enum class Values { Weights, CodeWords };

/// What a table is read for, and what is known beforehand.
struct TableRequest {
    Values values = Values::Weights;
    Reading reading;
    /// It is in a field or an argument, so its places are characters rather than lines.
    bool isTyped = false;
    /// For code words: their radix, and the symbols that they should be for.
    int radix = 2;
    QSet<QString> knownSymbols;

    bool wantsWeights() const { return values == Values::Weights; }
    /// Whether `cell` is written as a weight or a code word has to be.
    bool isValue(const Cell& cell) const;
};

struct Entry {
    QString symbol;
    QString value;
    RowPlace place;
    /// Of the whole pair, and of its value; empty where that is not known.
    TextSpan span;
    TextSpan valueSpan;
    Cell::Form form = Cell::Form::Bare;
    /// Its index in the sheet.
    int row = 0;
};

struct Table {
    std::vector<Entry> entries;
    /// "line 4", "character 12".
    std::function<QString(const Entry&)> placeOf;
    QStringList notes;
};

struct CodeWord {
    QString symbol;
    std::string digits;

    bool operator==(const CodeWord&) const = default;
};

/// Any words for any symbols: they need not make a prefix code.
using CodeWords = std::vector<CodeWord>;

/// `alphabet` is null where there are no weights.
TableRequest requestForCodeWords(int radix, const Alphabet* alphabet);

/// For a table of values alone: "s1" for the first, and so on.
QString givenName(int index);
void nameSymbols(Table& table);

/// Both throw InputError, which names the entry at fault.
Alphabet alphabetOf(const Table& table);
CodeWords codeWordsOf(const Table& table, int radix);

/// "At line 4: `cause`."
InputError faultAt(const QString& place, const QString& cause, TextSpan span = {});
/// The cause "%1 has no weight", with an example.
QString lackOfValue(Values values);

} // namespace huffviz
