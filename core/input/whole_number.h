// Reads a whole number that the user has typed.
#pragma once

#include <QString>

namespace huffviz {

/// Throws InputError unless `text` is a whole number from `least` to `most`.
int wholeNumberIn(const QString& text, int least, int most);

} // namespace huffviz
