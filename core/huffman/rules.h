// The choices that Huffman's algorithm leaves open. All but the radix and the limit change the
// tree, never its cost.
#pragma once

#include "core/huffman/forest.h"

#include <map>

namespace huffviz {

/// What holds the waiting trees.
enum class Structure { Heap, TwoQueues, Columns };

/// Which of two equal weights is taken first.
enum class Ties {
    LeafFirst,   ///< A leaf before a merged node; within a kind, the older.
    MergedFirst, ///< A merged node before a leaf; within a kind, the older.
    Heap,        ///< Only weights are compared, so the places in a heap's array decide.
    HeapInsert,  ///< The same, in a heap that the leaves enter one by one.
};

/// Whether the places in a heap's array decide.
constexpr bool isByPlace(Ties ties)
{
    return ties == Ties::Heap || ties == Ties::HeapInsert;
}

/// Which leaf is older: the first in the input, the last, or that of the lowest code point.
enum class Order { Input, Reverse, Alphabetical };

/// Which of the trees of a merge goes left.
enum class Left { Lighter, Heavier };

/// How the tree is written down in front of the message. docs/assignments.md describes each.
enum class Scheme { None, Preorder, Postorder, Shape, Counts, List };

/// Whether the tree is built once from the counts, or changes after every symbol, and how.
enum class Adaptive { None, Fgk, Vitter };

/// How adaptive coding sends a symbol that has no leaf yet. docs/adaptive.md describes each.
enum class Escape { Utf8, Ascii7, Letters };

constexpr int largestRadix = 10;
constexpr int mostLeafBits = 32;
constexpr int mostRootBits = 16;

struct Rules {
    Ties ties = Ties::LeafFirst;
    Order order = Order::Input;
    Left left = Left::Lighter;
    /// With 1, the digits count down from left to right.
    int leftBit = 0;
    int radix = 2;
    Structure structure = Structure::Heap;
    /// Afterwards the words are numbered anew from their lengths.
    bool isCanonical = false;
    /// No word may be longer; 0 for no limit. A code with a limit is canonical too.
    int maxLength = 0;
    /// Where that limit bites, Watch shows the steps of package-merge. They shift the numbers of
    /// all later steps, so a command or a lesson has to ask for them.
    bool showsPackages = false;
    /// The bits of a byte without any coding: 8, or 7 for ASCII. It changes only the sizes.
    int plainBits = 8;
    Scheme scheme = Scheme::None;
    /// The bits of a symbol in that header. With 0: the plain bits, or more where a symbol needs
    /// it.
    int leafBits = 0;
    /// Decoding peeks at so many bits, and looks them up in a table. With 0, or in another radix,
    /// it walks the tree.
    int rootBits = 0;
    /// With a method, Watch shows adaptive coding. The other tabs keep to Huffman's code.
    Adaptive adaptive = Adaptive::None;
    Escape escape = Escape::Utf8;

    bool renumbers() const { return isCanonical || maxLength > 0; }
    bool decodesByTable() const { return rootBits > 0 && radix == 2; }
    /// These rules, with those of `other` that come into play only once the tree is built.
    Rules withCodingOf(const Rules& other) const
    {
        Rules rules = *this;
        rules.isCanonical = other.isCanonical;
        rules.maxLength = other.maxLength;
        rules.showsPackages = other.showsPackages;
        rules.plainBits = other.plainBits;
        rules.scheme = other.scheme;
        rules.leafBits = other.leafBits;
        rules.rootBits = other.rootBits;
        rules.adaptive = other.adaptive;
        rules.escape = other.escape;
        return rules;
    }
    bool operator==(const Rules&) const = default;
};

/// Single ties and sides that a user or a book settled by hand. The rules settle all others.
struct Choices {
    /// The first trees to be taken, in order. Each is a lightest one when its turn comes.
    std::vector<NodeId> taken;
    /// By merged node: its children from left to right.
    std::map<NodeId, std::vector<NodeId>> children;
    /// The choices were worked out to lead to a given code.
    bool areMatched = false;

    /// The trees of `taken` are taken whatever they weigh, so the run need not be Huffman's.
    bool areFree = false;

    bool isEmpty() const { return taken.empty() && children.empty(); }
    bool operator==(const Choices&) const = default;
};

} // namespace huffviz
