// The binary codes that Huffman's is measured against.
#pragma once

#include "core/huffman/huffman.h"
#include "core/steps/narration.h"

namespace huffviz {

/// Equal weights stay in the order of the input.
std::vector<SymbolId> heaviestFirst(const Alphabet& alphabet);

/// The symbols numbered in the order of the input.
Code fixedCode(const Alphabet& alphabet);

/// Sorts the heaviest first. A word is the first ⌈log₂ 1/p⌉ bits of the sum of the probabilities
/// before it.
Code shannonCode(const Alphabet& alphabet);

/// Sorts the heaviest first, and splits from the top down into halves as equal as can be. Of two
/// splits as good, it takes the one with the smaller first half.
Code shannonFanoCode(const Alphabet& alphabet);

/// 0, 1, 00, 01 and so on, from the heaviest symbol down. From three symbols on, it is no prefix
/// code.
Code shortestWordsCode(const Alphabet& alphabet);

struct Method {
    /// For scripts; never translated.
    const char* key;
    QString name;
    Code code;
    double averageLength;
};

/// Fixed, Shannon, Shannon–Fano, and `huffman`.
std::vector<Method> methodsFor(const Alphabet& alphabet, const Code& huffman);

/// By how much Shannon–Fano's sum of weights times lengths is greater than that of `huffman`.
Weight shannonFanoLoss(const Alphabet& alphabet, const Code& huffman);

/// The average length of a binary code, and where it comes from.
Narration narrateAverage(const Run& run);
/// How far `huffman` is from the entropy.
Narration narrateEntropy(const Alphabet& alphabet, const Code& huffman);
/// How far Shannon–Fano and Shannon’s code are from `huffman`.
Narration narrateShannonFano(const Alphabet& alphabet, const Code& huffman);

} // namespace huffviz
