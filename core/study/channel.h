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
    /// The receiver cuts the bits in the same places as the sender.
    bool staysInStep() const;
};

/// `table` is a prefix code.
Transmission transmit(const Alphabet& alphabet, const Code& code,
                      const std::set<std::size_t>& flipped, const CodeWords& table);

/// One of the first bits that spoils many symbols. If possible, the receiver is right again soon
/// enough for a slide to show that too.
std::size_t harmfulBit(const Alphabet& alphabet, const Code& code);

/// At most `longest` characters to send: the start of the input's message, or where it has none,
/// its symbols about as often as their weights say.
QString messageOf(const Alphabet& input, qsizetype longest);

// Each makes one point about what has happened to Huffman's code.
Narration narrateLoss(const Transmission& huffman);
Narration narrateRecovery(const Transmission& huffman);
Narration narrateFixedLength(const Transmission& huffman, const Transmission& fixed);
Narration narrateWrongTable(const Transmission& huffman);

} // namespace huffviz
