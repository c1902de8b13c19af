// Works back from a prefix code to the run of Huffman's algorithm that gives it, or to the place
// where no run can.
#pragma once

#include "core/steps/run.h"
#include "core/study/code_tree.h"

namespace huffviz {

/// A code tree with the weights of an input.
struct WeighedTree {
    WeighedTree(CodeWords words, const Alphabet* alphabet);

    CodeTree tree;
    /// By word; noSymbol for one whose symbol is not in the input.
    std::vector<SymbolId> symbols;
    /// By node: the sum of all at and below it.
    std::vector<Weight> weights;

    /// noSymbol where no word of the input ends at `node`.
    SymbolId symbolAt(NodeId node) const
    {
        return tree[node].words.empty() ? noSymbol : symbols[tree[node].words.front()];
    }
};

/// A node of a code tree that the algorithm could not have made.
struct Flaw {
    NodeId merge;
    /// A tree that was waiting, and is lighter than one that was merged. Where it is noNode, a
    /// branch of `merge` is left unused.
    NodeId lighter = noNode;
};

struct Match {
    /// Only where there is no flaw.
    Choices choices;
    std::optional<Flaw> flaw;
    /// The first merge that `run` does not make, whatever the sides; noNode where it makes them
    /// all.
    NodeId firstOtherMerge = noNode;
    /// In the forest of `run`: the first merge that takes one of the same trees.
    NodeId mergeInItsPlace = noNode;
};

/// `code` is a prefix code with a word for each symbol of `run`, and there are at least two. Words
/// of other symbols count as unused branches. The choices are for the rules of `run`.
Match matchCode(const WeighedTree& code, const Run& run);

/// Rules of the same radix that give exactly these words with no choice by hand.
std::optional<Rules> rulesGiving(const Code& code, const Run& run);

} // namespace huffviz
