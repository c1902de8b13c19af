#include "core/study/origin.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

QString briefWord(const std::string& digits)
{
    constexpr qsizetype longestShown = 24;
    return shortened(QString::fromStdString(digits), longestShown);
}

/// `fork` has fewer children than the radix.
Origin ruledOut(const CodeTree& code, NodeId fork, const QString& reason)
{
    char digit = '0';
    while (code.child(fork, digit) != noNode) {
        ++digit;
    }
    const std::string unused = code.pathTo(fork) + digit;
    return {.explanation = {Tr::tr("No, this cannot be a Huffman code: the branch %1 is unused.")
                                .arg(briefWord(unused)),
                            reason},
            .fork = fork,
            .unused = unused};
}

/// A node with one child is a detour for every word below it.
Origin withDetour(const CodeTree& code, NodeId fork)
{
    const CodeWord& word = code.words()[code.wordsUnder(fork, 1).front()];
    const std::string shorter = std::string(word.digits).erase(code[fork].depth, 1);
    return ruledOut(
        code, fork,
        shorter.empty()
            ? Tr::tr("A merge never leaves a node with only one child.")
            : Tr::tr(
                  "A merge never leaves a node with only one child. Without that node, all words "
                  "below it are shorter, whatever the weights: %1 could be %2 in place of %3.")
                  .arg(symbolInSentence(word.symbol), briefWord(shorter), briefWord(word.digits)));
}

/// With radix to the power of its height for each leaf, the algorithm merges level by level.
Origin withWeights(const CodeTree& code, int radix, int deepest)
{
    constexpr int longestWeighed = 256;
    constexpr int mostNamed = 8;
    Origin origin{true, {Tr::tr("Yes, this could be a Huffman code.")}};
    const QString rule =
        Tr::tr("Give the longest words the weight 1, and multiply by %1 for each level up.")
            .arg(radix);
    if (deepest > longestWeighed) {
        origin.explanation.detail = rule;
        return origin;
    }
    QStringList pairs;
    for (const CodeWord& word : code.words()) {
        origin.weights.push_back(pow(Weight(radix), deepest - word.digits.size()));
        if (pairs.size() < mostNamed) {
            pairs << symbolInSentence(word.symbol) + u':' + formatWeight(origin.weights.back(), {});
        }
    }
    origin.explanation.detail =
        code.words().size() > mostNamed
            ? rule
            : Tr::tr("The weights %1 give it.").arg(pairs.join(u' ')) + u' ' + rule;
    return origin;
}

} // namespace

Origin originOf(const CodeTree& code, int radix)
{
    if (const auto clash = code.firstClash()) {
        const CodeWord& first = code.words()[clash->first];
        const CodeWord& second = code.words()[clash->second];
        const QString reason = first.digits == second.digits
                                   ? Tr::tr("In a Huffman tree each symbol has a leaf of its own, "
                                            "but %1 and %2 share one.")
                                   : Tr::tr("In a Huffman tree each symbol has a leaf of its own, "
                                            "but %1 lies on the way to %2.");
        return {.explanation = {
                    Tr::tr("No, this cannot be a Huffman code: it is not a prefix code."),
                    reason.arg(symbolInSentence(first.symbol), symbolInSentence(second.symbol))}};
    }
    const auto deepest =
        static_cast<int>(std::ranges::max(code.words(), {}, [](const CodeWord& word) {
                             return word.digits.size();
                         }).digits.size());
    if (code.words().size() == 1 && deepest == 1) {
        return withWeights(code, radix, deepest);
    }

    // Only the first merge may be short of trees, and it lies at the bottom.
    bool hasShortMerge = false;
    for (NodeId node = code.size() - 1; node >= CodeTree::root; --node) {
        const auto children = std::ssize(code[node].children);
        if (children == 0 || children == radix) {
            continue;
        }
        if (children == 1) {
            return withDetour(code, node);
        }
        if (code[node].depth + 1 < deepest) {
            return ruledOut(
                code, node,
                Tr::tr("One of the longest words could move up there, and be shorter."));
        }
        if (std::exchange(hasShortMerge, true)) {
            return ruledOut(code, node,
                            Tr::tr("Another node has an unused branch too, but only the first "
                                   "merge can be short of trees."));
        }
    }
    return withWeights(code, radix, deepest);
}

} // namespace huffviz
