// Could this be a Huffman code? It is one if some weights lead the algorithm to it.
#pragma once

#include "core/scene/marks.h"
#include "core/study/code_tree.h"

namespace huffviz {

struct Origin {
    bool couldBeHuffman = false;
    Narration explanation;
    /// By word: weights that give the code. There are none for very long words.
    std::vector<Weight> weights;
    /// The node of the code's tree whose unused branch rules Huffman out; otherwise noNode.
    NodeId fork = noNode;
    /// The path into that branch.
    std::string unused;
};

/// `code` has at least one word.
Origin originOf(const CodeTree& code, int radix);

} // namespace huffviz
