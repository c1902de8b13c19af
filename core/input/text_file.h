// From a file's bytes to text, whichever way it was saved.
#pragma once

#include <QString>

#include <optional>

namespace huffviz {

struct DecodedText {
    QString text;
    /// Empty where the encoding is certain: UTF-8, or marked by a byte-order mark.
    QString guessedEncoding;
};

/// Nothing, where the bytes are not text.
std::optional<DecodedText> decodeText(const QByteArray& bytes);

/// Throws InputError for an unknown encoding, or bytes that it does not allow.
QString decodeAs(const QByteArray& bytes, const QString& encoding);

} // namespace huffviz
