// A message sent over a line that flips bits, to a receiver who may have the wrong table.
#pragma once

#include "core/steps/narration.h"
#include "core/study/code_tree.h"

#include <set>

namespace huffviz {

/// A stretch of bits that the receiver takes for one symbol.
struct Received {
    std::size_t start;
    std::size_t length;
    /// Empty where the bits mean nothing, or stop inside a word.
    QString symbol;
    /// The sender had the same symbol in the same bits.
    bool isRight = false;
};

struct Transmission {
    /// As they arrive.
    std::string bits;
    /// Where each of the sender's words begins, and the end.
    std::vector<std::size_t> starts;
    std::vector<Received> received;

    /// The symbols that were sent and did not arrive.
    int lostCount() const;
    /// The index of the bit from which the rest is decoded correctly; nothing if the last symbol is
    /// wrong.
    std::optional<std::size_t> recovery() const;
};

/// `table` is a prefix code.
Transmission transmit(const Alphabet& alphabet, const Code& code,
                      const std::set<std::size_t>& flipped, const CodeWords& table);

Narration narrateFlips(const Transmission& huffman, const Transmission& fixed, bool hasFlips,
                       bool hasWrongTable);

} // namespace huffviz
