// An answer may call the symbols by other names than the question does.
#pragma once

#include "core/study/code_tree.h"

namespace huffviz {

/// Words under other names than the input's go to its symbols: to those that differ only in case,
/// or else in order. Returns a note on that.
QString matchNames(CodeWords& words, const Alphabet& alphabet);

} // namespace huffviz
