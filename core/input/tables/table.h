// A table of weights or of code words, once it is clear what is a symbol and what is its value.
#pragma once

#include "core/input/alphabet.h"
#include "core/input/input_error.h"

#include <functional>

namespace huffviz {

enum class Values { Weights, CodeWords };

struct Entry {
    QString symbol;
    QString value;
    /// In a file: its line, column or number.
    int place = 0;
    /// In a typed table: the whole pair, and its value.
    TextSpan span;
    TextSpan valueSpan;
};

struct Table {
    std::vector<Entry> entries;
    /// "line 4", "character 12".
    std::function<QString(const Entry&)> placeOf;
    QStringList notes;
    /// The columns that could hold the values, and the one that does.
    QStringList columns;
    QString column;
};

struct CodeWord {
    QString symbol;
    std::string digits;

    bool operator==(const CodeWord&) const = default;
};

/// Any words for any symbols: they need not make a prefix code.
using CodeWords = std::vector<CodeWord>;

/// For a table of values alone: "s1" for the first, and so on.
QString givenName(int index);
void nameSymbols(Table& table);

/// Both throw InputError, which names the entry at fault.
Alphabet alphabetOf(const Table& table);
CodeWords codeWordsOf(const Table& table, int radix);

/// "At line 4: `cause`."
[[noreturn]] void refuseAt(const QString& place, const QString& cause, TextSpan span = {});

} // namespace huffviz
