// The answer to a question of Practice, worked out on the tree one step at a time.
#pragma once

#include "core/steps/narration.h"
#include "core/study/captions.h"

namespace huffviz {

struct SolutionStep {
    Narration words;
    /// The end of the lit path from the root.
    NodeId pathEnd = noNode;
    std::vector<NodeId> lit;
    /// What is written under some of the leaves: a code word, or a term of a sum.
    Captions captions;
};
using Solution = std::vector<SolutionStep>;

Solution solveMerge(const Run& run, NodeId left, NodeId right);
Solution solveCodeWord(const Run& run, SymbolId symbol);
// These two have a step for each symbol.
Solution solveEncoding(const Run& run, const Message& message);
Solution solveDecoding(const Run& run, const Message& message);
/// One term, and then all of them.
Solution solveTotal(const Run& run);

} // namespace huffviz
