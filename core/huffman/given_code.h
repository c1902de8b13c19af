// The code of an input that gives its tree: as code words, or as their lengths.
#pragma once

#include "core/huffman/huffman.h"
#include "core/input/input_error.h"

namespace huffviz {

/// The lengths are well written, but no prefix code has them.
class NoSuchCode : public InputError {
public:
    using InputError::InputError;
};

/// Lengths give their canonical code. Throws InputError unless there is a prefix code in `radix`.
Code givenCodeOf(const Alphabet& alphabet, int radix);

} // namespace huffviz
