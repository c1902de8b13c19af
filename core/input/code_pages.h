// The legacy encodings, and a guess at which of them a file is in.
#pragma once

#include <QStringList>

#include <vector>

namespace huffviz {

struct CodePage {
    QString name;
    /// The languages or the region that use it, as a menu shows them.
    QString region;
    /// Language codes of ISO 639, such as "de".
    QStringList languages;
};

/// The commonest first.
std::vector<CodePage> codePages();

/// Names that ICU knows, the likeliest first. uchardet judges by the letters that stand together in
/// words. A table may have no words, so it also counts whether the letters are of one language.
QStringList likelyCodePages(const QByteArray& bytes);

/// The kind of ISO 2022 that the bytes are in, or nothing. Such a text is valid ASCII too.
QString escapedEncoding(const QByteArray& bytes);

/// ICU's name for an encoding that iconv, uchardet and Windows know by another.
QString icuNameOf(const QString& encoding);

} // namespace huffviz
