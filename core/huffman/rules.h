// The choices that Huffman's algorithm leaves open. They change the tree, never its cost.
#pragma once

namespace huffviz {

/// Which of two equal weights leaves the heap first.
enum class Ties {
    LeafFirst,   ///< A leaf before a merged node; within a kind, the older.
    MergedFirst, ///< A merged node before a leaf; within a kind, the older.
    Heap,        ///< Only weights are compared, so the places in the array decide.
};

struct Rules {
    Ties ties = Ties::LeafFirst;
};

} // namespace huffviz
