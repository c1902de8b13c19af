// What the user gave, before it is counted: a message, a table or a code, typed or in a file.
#pragma once

#include "core/input/file.h"
#include "core/input/tables/table.h"

#include <memory>

namespace huffviz {

/// What was found out about a file by reading it.
struct Findings {
    /// Empty for a file that was not read as text.
    QString encoding;
    QStringList notes;
};

struct Input {
    /// The last two give the tree: by its code words, or by their lengths.
    enum class Kind { Text, Table, Codes, Lengths };

    Kind kind = Kind::Text;
    /// As typed. For a file: its text, or its table as it would be typed.
    QString text;
    Counting counting;

    std::shared_ptr<const File> file;
    Reading reading;
    Findings findings;

    bool isMessage() const { return kind == Kind::Text; }
    bool isTable() const { return kind == Kind::Table; }
    bool isCode() const { return kind == Kind::Codes || kind == Kind::Lengths; }
    /// Its symbols are the file's bytes, and `text` is empty.
    bool isRawFile() const { return file && findings.encoding.isEmpty(); }
    /// The file's text is too long to hold, and `text` is empty.
    bool isLongText() const;
    QString fileName() const { return file ? file->name : QString(); }
};

/// Throws InputError. An empty input gives an alphabet with no symbols.
Alphabet alphabetOf(const Input& input, const ProgressCallback& onProgress = {});

/// `input` with the file at `path`, or standard input for "-", not yet interpreted. Throws
/// InputError.
Input withFile(Input input, const QString& path, const ProgressCallback& onProgress = {},
               Keep keep = Keep::All);

/// Reads the input's file as its kind, counting and reading say. Throws InputError or Ambiguity.
Input interpreted(Input input, const ProgressCallback& onProgress = {});

/// The input's text, even if it is a long one.
QString wholeText(const Input& input);

/// The file's text, whichever way it was saved, for a table of weights or codes. Throws InputError.
QString tableText(const File& file, const Reading& reading, Findings& findings);

/// For an input that is no message. Throws InputError or Ambiguity.
Table tableOf(const Input& input);

/// The symbols and weights of `alphabet`, as a table to edit.
Input asTable(const Alphabet& alphabet);

} // namespace huffviz
