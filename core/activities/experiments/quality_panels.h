// The panels of "How good is it?" that compare codes.
#pragma once

#include "core/scene/panels.h"
#include "core/study/other_codes.h"

namespace huffviz {

/// A slider for each weight, up to `top`, and the code words of each method.
Panel slidersPanel(const Alphabet& alphabet, const Weight& top, const std::vector<Method>& methods);

/// A bar for each method. Huffman's is the last, and stays empty while it is to be guessed.
Panel averagesPanel(const std::vector<Method>& methods, bool isGuessing,
                    std::optional<double> entropy);

} // namespace huffviz
