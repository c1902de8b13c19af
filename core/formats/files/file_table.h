// One table out of a file, with its symbols named for what they mean.
#pragma once

#include "core/formats/files/inspection.h"

#include <functional>
#include <string>

namespace huffviz {

struct FileSymbol {
    int value;
    std::string word;
};

struct Meaning {
    /// The two lines of a leaf: "3", "length".
    QString sign;
    QString caption;
    /// In a list or a sentence: "length 3".
    QString name;
};

/// Whether a byte is shown as a character, and not as a number.
inline bool isPrintableByte(int byte)
{
    return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\t';
}

Meaning meaningOf(TableKind kind, int value);
/// "block 1, distance", after the end of its part's name.
QString nameOf(const Inspection& inspection, const TablePlace& table,
               qsizetype longestPartName = 1000);
/// What such a table is for.
QString purposeOf(const Inspection& inspection, const TablePlace& table);

/// For DEFLATE by value, and for JPEG in the file's order. Throws InputError where the file has
/// changed since.
std::vector<FileSymbol> symbolsOf(QIODevice& file, const Inspection& inspection,
                                  const TablePlace& table);

/// Calls `read` with the bits at the table's place. Throws InputError.
void readAt(QIODevice& file, const Inspection& inspection, const TablePlace& table,
            const std::function<void(BitReader&)>& read);

} // namespace huffviz
