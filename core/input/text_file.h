// From a file's bytes to text, whichever way it was saved.
#pragma once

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

} // namespace huffviz
