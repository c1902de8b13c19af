// Coding several symbols at a time, which brings a code closer to the entropy.
#pragma once

#include "core/input/alphabet.h"

namespace huffviz {

/// A message is cut into blocks, of which the last may be short. For a table, each combination of
/// `length` symbols becomes one symbol: a:0.9 b:0.1 gives aa, ab, ba and bb. Throws InputError past
/// a limit.
Alphabet inBlocks(Alphabet alphabet, int length);

/// Throws InputError where a table's blocks of `length` would be past a limit.
void checkBlocks(const Alphabet& table, int length);

/// A message of the base alphabet in the blocks of `blocks`. Throws InputError.
Message inBlocks(const Message& message, const Alphabet& blocks);

/// The symbols of the base alphabet that a block stands for, on average.
double symbolsPerBlock(const Alphabet& blocks);

} // namespace huffviz
