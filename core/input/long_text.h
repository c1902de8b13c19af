// The text of a large file. It would take twice the file's memory, so it is read in pieces.
#pragma once

#include "core/input/progress.h"
#include "core/input/text_file.h"

#include <QByteArray>

namespace huffviz {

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
