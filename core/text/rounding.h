// Shorter ways to write a number, for a place that is too small for all its digits.
#pragma once

#include <QStringList>

namespace huffviz {

/// `number` as it is, and then ever shorter: "28,900", "28.9k", "29k". It may be a count, a decimal
/// or a fraction. Any other text has no shorter form.
QStringList roundedForms(const QString& number);

} // namespace huffviz
