// All the right answers: every set of code word lengths that is as short as Huffman's.
#pragma once

#include "core/scene/marks.h"
#include "core/steps/run.h"

namespace huffviz {

constexpr int mostSymbolsForAlternatives = 26;

struct Alternative {
    /// Rising.
    std::vector<int> lengths;
    double variance = 0;
    /// One code with these lengths, merged level by level as the algorithm could have.
    Code code;
};

/// The least variance comes first. Throws InputError for too many symbols.
std::vector<Alternative> alternativesOf(const Alphabet& alphabet, int radix);

/// "1, 2, 3, 3".
QString lengthsPhrase(const std::vector<int>& lengths);
/// The rising lengths of a code.
std::vector<int> sortedLengthsOf(const Code& code);
/// Names the tie rule whose code has the least variance.
QString leastVarianceSentence();

} // namespace huffviz
