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

/// Calls `visit` with the text in pieces of up to `pieceSize` units. Stops at the first byte that
/// the encoding does not allow, and returns its offset. Throws InputError for an unknown encoding.
std::optional<qsizetype> decodeWithIcu(const QByteArray& bytes, const QString& encoding,
                                       qsizetype pieceSize,
                                       const std::function<void(QStringView)>& visit,
                                       const ProgressCallback& onProgress = {});

} // namespace huffviz
