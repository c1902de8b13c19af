// Huffman's algorithm, run once and recorded.
#pragma once

#include "core/huffman/events.h"
#include "core/huffman/rules.h"

namespace huffviz {

/// A code word for each symbol, as the characters '0' and '1', so that it may be of any length.
using Code = std::vector<std::string>;

struct Trace {
    Forest forest;
    EventLog events;
    Code code;
    /// Every node in the order in which it leaves the heap; the root is last.
    std::vector<NodeId> takenOrder;
};

/// `alphabet` has at least one symbol.
Trace runHuffman(const Alphabet& alphabet, const Rules& rules);

} // namespace huffviz
