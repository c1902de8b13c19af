// Judges someone's code table, and says why.
#pragma once

#include "core/steps/narration.h"
#include "core/study/match.h"

namespace huffviz {

enum class Verdict {
    Huffman,    ///< Some run of the algorithm gives it.
    Optimal,    ///< As short as Huffman's, though no run gives it.
    Prefix,     ///< There are no weights, and it is a prefix code.
    Suboptimal, ///< A prefix code that costs more.
    NotPrefix,  ///< One word begins or equals another.
    Incomplete, ///< A symbol has no word.
};

bool isRight(Verdict verdict);
/// "a leaf wins a tie, earlier symbols go first and the lighter side is 0".
QString rulesPhrase(const Rules& rules);

struct Judgement {
    WeighedTree code;
    Verdict verdict = Verdict::Prefix;
    Narration explanation;

    bool isPrefixFree = false;
    bool isUniquelyDecodable = false;
    /// Some word is longer than the limit in the run's rules.
    bool isTooLong = false;
    /// There is a limit, the code keeps to it, and no such code is shorter.
    bool isBestWithinLimit = false;
    /// A shortest string with two readings, where there is one.
    std::string ambiguous;
    double kraftSum = 0;
    /// Weights times lengths. Nothing without weights; no total where a symbol has no word.
    std::optional<Weight> total;
    std::optional<Weight> optimum;

    /// The nodes of the code's tree that the explanation is about, and the one that should have
    /// been taken in their place.
    std::vector<NodeId> marked;
    NodeId missed = noNode;

    /// With the verdict Huffman: what leads the run's rules to exactly this code.
    Choices choices;
};

/// `run` is null where there are no weights; otherwise it is of the same radix.
Judgement judge(CodeWords words, const Run* run, int radix);

/// A code as someone would write it down.
CodeWords codeWordsOf(const Alphabet& alphabet, const Code& code);
inline CodeWords codeWordsOf(const Run& run)
{
    return codeWordsOf(run.alphabet(), run.code());
}

} // namespace huffviz
