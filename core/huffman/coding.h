// Using a code: from symbols to bits, and from bits back to symbols.
#pragma once

#include "core/huffman/huffman.h"

#include <span>

namespace huffviz {

std::string encode(std::span<const SymbolId> message, const Code& code);
qint64 encodedLength(std::span<const SymbolId> message, const Code& code);

/// The 0s and 1s of a typed text, without its white space. Throws InputError at anything else.
std::string readBits(const QString& text);

/// Where `bit` leads from `node`, or noNode where no code word goes on that way.
NodeId follow(const Forest& forest, NodeId node, char bit);

struct Decoding {
    enum class End { Complete, InsideCodeWord, NoSuchCodeWord };

    Message message;
    /// The bits after the last whole code word.
    std::string rest;
    End end = End::Complete;
};

Decoding decode(std::string_view bits, const Forest& forest);

/// What went wrong and at which bit; empty for a complete decoding.
QString decodingProblem(const Decoding& decoding, const Code& code);

} // namespace huffviz
