// Using a code: from symbols to bits, and from bits back to symbols.
#pragma once

#include "core/huffman/huffman.h"

#include <span>

namespace huffviz {

template <class Symbols = std::span<const SymbolId>>
qint64 encodedLength(const Symbols& message, const Code& code)
{
    qint64 length = 0;
    for (const SymbolId symbol : message) {
        length += std::ssize(code[symbol]);
    }
    return length;
}

template <class Symbols>
std::string encode(const Symbols& message, const Code& code)
{
    std::string bits;
    bits.reserve(encodedLength(message, code));
    for (const SymbolId symbol : message) {
        bits += code[symbol];
    }
    return bits;
}

/// The digits of a typed text, without its white space. Throws InputError at anything else.
std::string readBits(const QString& text, int radix = 2);

/// Where `bit` leads from `node`, or noNode where no code word goes on that way.
NodeId follow(const Forest& forest, NodeId node, char bit);

/// The end of a path that the tree has, from its root.
NodeId nodeAt(const Forest& forest, std::string_view path);

struct Decoding {
    enum class End { Complete, InsideCodeWord, NoSuchCodeWord, AtEndMarker };

    Message message;
    /// The bits after the last whole code word.
    std::string rest;
    End end = End::Complete;
};

/// Walks any tree of a prefix code: `child` gives a node or noNode, `symbolAt` a symbol or
/// noSymbol.
template <class Child, class SymbolAt>
Decoding decodeAlong(std::string_view bits, NodeId root, const Child& child,
                     const SymbolAt& symbolAt, SymbolId endMarker = noSymbol)
{
    Decoding decoding;
    NodeId node = root;
    std::size_t wordStart = 0;
    bool hasEnded = false;
    for (std::size_t at = 0; at < bits.size() && node != noNode && !hasEnded; ++at) {
        node = child(node, bits[at]);
        if (node != noNode && symbolAt(node) != noSymbol) {
            decoding.message.push_back(symbolAt(node));
            hasEnded = symbolAt(node) == endMarker;
            node = root;
            wordStart = at + 1;
        }
    }
    decoding.rest = bits.substr(wordStart);
    if (!decoding.rest.empty()) {
        decoding.end = hasEnded         ? Decoding::End::AtEndMarker
                       : node == noNode ? Decoding::End::NoSuchCodeWord
                                        : Decoding::End::InsideCodeWord;
    }
    return decoding;
}

/// Whatever follows `endMarker` is padding, and is left as the rest.
Decoding decode(std::string_view bits, const Forest& forest, SymbolId endMarker = noSymbol);

/// What went wrong and at which bit; empty for a complete decoding.
QString decodingProblem(const Decoding& decoding, const Code& code, int radix = 2);

} // namespace huffviz
