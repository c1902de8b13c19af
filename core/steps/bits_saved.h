// What a code saves against plain text, as a school exam asks: in bits, as a share and as a ratio.
#pragma once

#include "core/scene/panels.h"
#include "core/steps/run.h"

namespace huffviz {

struct BitsSaved {
    Weight plain;
    Weight coded;
    int radix = 2;

    /// Below 0 where the code takes more than plain.
    Weight bits() const { return plain - coded; }
    double share() const { return ratio(bits(), plain); }
    double plainOverCoded() const { return ratio(plain, coded); }
};

// Both are about `message`, or without one about the run's own weights, which are then counts.
// The sum has a term for each of up to `most` symbols.
BitsSaved bitsSavedBy(const Run& run, const std::optional<Message>& message = {});
Working savingSumOf(const Run& run, const std::optional<Message>& message = {},
                    std::size_t most = 7);

/// "That saves 77 − 21 = 56 bits, or 73%."
QString savedSentence(const BitsSaved& saved);
/// "That is 77 − 21 = 56 bits, and a ratio of 77 / 21 = 3.67 to 1."
QString differenceAndRatio(const BitsSaved& saved);

} // namespace huffviz
