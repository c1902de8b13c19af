#include "core/input/input.h"

#include "core/input/inline_table.h"
#include "core/input/input_error.h"
#include "core/input/limits.h"
#include "core/input/message.h"
#include "core/input/text_file.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

#include <QFile>
#include <QFileInfo>

namespace huffviz {

Alphabet alphabetOf(const Input& input)
{
    Alphabet alphabet = input.kind == Input::Kind::Table   ? readInlineTable(input.text)
                        : input.kind == Input::Kind::Bytes ? countBytes(input.bytes)
                                                           : countCharacters(input.text);
    alphabet.notes = input.notes + alphabet.notes;
    return alphabet;
}

QByteArray readFile(const QString& path)
{
    const auto refusal = [&](const QString& cause) {
        return InputError(Tr::tr("Cannot read “%1”: %2.").arg(path, cause));
    };
    if (QFileInfo(path).isDir()) {
        throw refusal(Tr::tr("it is a folder"));
    }
    QFile file(path);
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly))) {
        throw refusal(file.errorString());
    }
    // A pipe has no size, so the limit is watched while reading too.
    constexpr qint64 megabyte = qint64{1} << 20;
    QByteArray bytes;
    while (std::max<qint64>(file.size(), bytes.size()) <= limits::fileMegabytes * megabyte) {
        const QByteArray chunk = file.read(megabyte);
        if (file.error() != QFile::NoError) {
            throw refusal(file.errorString());
        }
        if (chunk.isEmpty()) {
            return bytes;
        }
        bytes += chunk;
    }
    throw refusal(Tr::tr("it is larger than the limit of %1 MB").arg(limits::fileMegabytes));
}

Input openMessage(const QString& path, const QString& encoding)
{
    Input input;
    input.fileName = path == "-" ? Tr::tr("standard input") : QFileInfo(path).fileName();
    const QByteArray bytes = readFile(path);
    std::optional<DecodedText> decoded =
        encoding.isEmpty() ? decodeText(bytes) : DecodedText{decodeAs(bytes, encoding), {}};
    if (!decoded) {
        input.kind = Input::Kind::Bytes;
        input.bytes = bytes;
        input.notes << Tr::tr("%1 is not text, so its symbols are bytes.").arg(input.fileName);
        return input;
    }
    input.text = cleanText(std::move(decoded->text));
    if (!decoded->guessedEncoding.isEmpty()) {
        input.notes << Tr::tr("%1 does not say its encoding; it was read as %2.")
                           .arg(input.fileName, decoded->guessedEncoding);
    }
    return input;
}

} // namespace huffviz
