// The binary codes that Huffman's is measured against.
#pragma once

#include "core/huffman/huffman.h"
#include "core/steps/narration.h"

namespace huffviz {

/// The symbols numbered in the order of the input.
Code fixedCode(const Alphabet& alphabet);

/// Sorts the heaviest first, and splits from the top down into halves as equal as can be. Of two
/// splits as good, it takes the one with the smaller first half.
Code shannonFanoCode(const Alphabet& alphabet);

struct Method {
    /// For scripts; never translated.
    const char* key;
    QString name;
    Code code;
    double averageLength;
};

/// Fixed, Shannon–Fano, and `huffman`.
std::vector<Method> methodsFor(const Alphabet& alphabet, const Code& huffman);

/// How far `huffman` is from the entropy, and Shannon–Fano from it.
Narration narrateQuality(const Alphabet& alphabet, const Code& huffman);

} // namespace huffviz
