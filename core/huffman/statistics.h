// How good a code is: its lengths against the entropy, and its size against simpler codes.
#pragma once

#include "core/huffman/huffman.h"

#include <optional>
#include <span>

namespace huffviz {

/// In bits, or in digits of the radix. A table costs its symbols in plain bits plus its code words,
/// as courses count it.
struct Size {
    Weight message;
    Weight table;

    Weight total() const { return message + table; }
};

struct Sizes {
    Size plain;
    Size fixed;
    Size huffman;
    /// Its table is the symbols in order, and for each length the number of words that have it.
    std::optional<Size> canonical;

    /// Its table is the header that the rules' scheme writes.
    std::optional<Size> header;

    const Size& inUse() const { return header ? *header : canonical ? *canonical : huffman; }
};

struct Statistics {
    int radix = 2;
    /// The sum of weights times lengths.
    Weight cost;
    /// The same for a fixed length.
    Weight fixedCost;
    /// Bits a symbol.
    double averageLength = 0;
    double entropy = 0;
    int fixedLength = 0;

    double efficiency = 0;
    /// Decided on the exact weights, because rounding can make the doubles above equal.
    bool meetsEntropy = false;
    double variance = 0;
    /// Only whole weights describe a message that has a size.
    std::optional<Sizes> sizes;
};

/// The digits that it takes to tell `count` things apart; at least one.
int digitsFor(int count, int radix);

/// The digits of one byte without any coding.
int plainDigits(const Rules& rules);
/// Throws RuleConflict where the rules ask for ASCII, and a symbol is not.
void checkPlainBits(const Alphabet& alphabet, const Rules& rules);

Statistics statisticsOf(const Alphabet& alphabet, const Code& code, const Rules& rules = {},
                        bool isCanonical = false);

/// The length of a message with these counts, of which any may be 0, under its Huffman code.
qint64 huffmanBits(std::span<const qint64> counts);

/// The plain bytes of a message in which each symbol occurs as often as `counts` says.
qint64 plainSize(const Alphabet& alphabet, const std::vector<qint64>& counts);

/// As a percentage. `size` is less than `before`.
QString savingOf(const Weight& size, const Weight& before);
/// What the code saves on the message alone.
QString savingSentence(const Statistics& statistics);
/// What it takes to tell the receiver the code.
QString sendingSentence(const Sizes& sizes, int radix);

/// "96.5%", and "100%" only for a code that meets the entropy.
QString efficiencyPhrase(const Statistics& statistics);

/// "1 bit", "224 bits"; exact, however long.
QString bitsPhrase(const Weight& bits, int radix);

} // namespace huffviz
