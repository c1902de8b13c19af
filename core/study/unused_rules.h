// Tells the user which rules of Watch another tab leaves aside.
#pragma once

#include "core/huffman/rules.h"

#include <QString>

namespace huffviz {

/// Names the radix, the limit, the header and adaptive coding, where `rules` asks for them. A tab
/// first resets those that it does follow. Empty where none is left.
QString unusedRulesSentence(const Rules& rules);

/// `text`, and then that sentence.
QString withUnusedRules(const QString& text, const Rules& rules);

} // namespace huffviz
