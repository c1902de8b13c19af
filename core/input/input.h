// What the user gave, before it is counted: a text, a typed table, or a file's bytes.
#pragma once

#include "core/input/alphabet.h"

namespace huffviz {

struct Input {
    enum class Kind { Text, Table, Bytes };

    Kind kind = Kind::Text;
    QString text;
    QByteArray bytes;
    /// Empty unless it came from a file.
    QString fileName;
    /// What was guessed about the file.
    QStringList notes;
};

/// Throws InputError. An empty input gives an alphabet with no symbols.
Alphabet alphabetOf(const Input& input);

/// The whole of a file, or of standard input for "-". Throws InputError.
QByteArray readFile(const QString& path);

/// A file as a message: text where it is text, else bytes. An empty `encoding` is worked out from
/// the file. Throws InputError.
Input openMessage(const QString& path, const QString& encoding = {});

} // namespace huffviz
