// The legacy encodings, and a guess at which of them a file is in.
#pragma once

#include <QStringList>

#include <vector>

namespace huffviz {

struct CodePage {
    QString name;
    /// Who writes in it, for a menu.
    QString region;
    /// As ISO 639 has them.
    QStringList languages;
};

/// The commonest first.
std::vector<CodePage> codePages();

/// Their names, the likeliest first. ICU's detector has little to go on in a table, so what counts
/// most is whether the bytes come out as the letters of one language.
QStringList likelyCodePages(const QByteArray& bytes);

} // namespace huffviz
