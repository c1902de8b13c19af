// From a file's bytes to text, whichever way it was saved.
#pragma once

#include "core/input/progress.h"

#include <QString>

#include <optional>

namespace huffviz {

struct DecodedText {
    QString text;
    QString encoding;
    /// Only UTF-8 and a byte-order mark are certain.
    bool isGuess = false;
};

/// Nothing, where the bytes are not text.
std::optional<DecodedText> decodeText(const QByteArray& bytes);

/// Whether the first bytes of a file could begin a text.
bool beginsAsText(const QByteArray& head);

/// Throws InputError for an unknown encoding, or bytes that it does not allow.
QString decodeAs(const QByteArray& bytes, const QString& encoding);

/// The text of a large file. It would take twice the file's memory, so it is read in pieces.
struct LongText {
    QByteArray bytes;
    QString encoding;
    /// So many bytes are decoded at a time.
    qsizetype pieceSize = 1 << 16;
};

/// The encoding of `bytes`, or `given` if there is one, with no text. It is guessed from excerpts,
/// and checked on the whole. Nothing, where that does not settle it.
std::optional<DecodedText> encodingOfLongText(const QByteArray& bytes, const QString& given,
                                              const ProgressCallback& onProgress = {});

/// Calls `visit` with the text after any byte-order mark. No piece ends inside a character, a line
/// end or, with `keepsWords`, a word. The encoding must allow the bytes.
void forEachPiece(const LongText& text, bool keepsWords,
                  const std::function<void(const QString&)>& visit,
                  const ProgressCallback& onProgress = {});

} // namespace huffviz
