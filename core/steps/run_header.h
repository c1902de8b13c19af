// The header that sends the tree of a run, in the scheme that its rules name.
#pragma once

#include "core/huffman/header.h"

namespace huffviz {

struct RunHeader : Header {
    /// By leaf.
    std::vector<SymbolId> symbols;
};

/// Throws RuleConflict where the scheme cannot hold this tree.
RunHeader headerOf(const Alphabet& alphabet, const Trace& trace, const Rules& rules);

/// As courses print it, with the symbols as characters: "001g1o…".
QString headerText(const RunHeader& header, const Alphabet& alphabet);

} // namespace huffviz
