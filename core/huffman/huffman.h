// Huffman's algorithm, run once and recorded.
#pragma once

#include "core/huffman/events.h"
#include "core/huffman/rules.h"

namespace huffviz {

/// A code word for each symbol, as a string of digits, so that it may be of any length.
using Code = std::vector<std::string>;

struct Trace {
    Structure structure = Structure::Heap;
    Forest forest;
    EventLog events;
    Code code;
    /// Every node in the order in which it is taken; the root is last.
    std::vector<NodeId> takenOrder;
};

/// The symbols in the order in which their leaves are made.
std::vector<SymbolId> symbolsByAge(const Alphabet& alphabet, Order order);

/// How many leaves of weight 0 must be added so that every merge takes `radix` trees.
int dummyCount(int symbolCount, int radix);

/// `alphabet` has at least one symbol.
Trace runHuffman(const Alphabet& alphabet, const Rules& rules, const Choices& choices = {});

/// As if merges had led to this prefix code, with 0 on the left. Dummies stand on unused branches.
Trace traceOfCode(const Alphabet& alphabet, const Code& code, int radix);

} // namespace huffviz
