// How well a decoded text suits an alphabet: all that can be judged in a table of single letters.
#pragma once

#include <QStringList>

namespace huffviz {

/// About the share of the characters above ASCII that a writer of one of `languages` would use.
double alphabetFit(const QString& text, const QStringList& languages);

} // namespace huffviz
