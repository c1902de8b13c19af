// What bits can mean under a code that need not be a prefix code.
#pragma once

#include "core/study/code_tree.h"

namespace huffviz {

struct Readings {
    /// Exact, however many.
    Weight count;
    /// The first ones, in the order of the words. Their symbols are indices into the words.
    std::vector<Message> listed;
};

Readings readingsOf(std::string_view bits, const CodeTree& tree, int mostListed);

/// A shortest string that can be read in two ways; nothing where the code is uniquely decodable.
std::optional<std::string> shortestAmbiguity(const CodeTree& tree);

/// The words' symbols as a table, so that a reading can be spelled.
Alphabet symbolsOf(const CodeWords& words);

} // namespace huffviz
