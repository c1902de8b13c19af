#include "core/steps/narration.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

class EventNarrator {
public:
    EventNarrator(const Run& run, int index, const BuildState& state)
        : m_run(run), m_forest(run.forest()), m_index(index), m_state(state)
    {
    }

    Narration operator()(const LeafMade& made) const
    {
        return {Tr::tr("Make a leaf for %1, with weight %2.")
                    .arg(symbolOf(made.node), m_run.weightOf(made.node)),
                Tr::tr("It goes into slot %1 of the array, which is in no order yet.")
                    .arg(m_state.leaves - 1)};
    }

    Narration operator()(const Heapified& /*event*/) const
    {
        if (swapsAreAhead()) {
            return {Tr::tr("Put the array in heap order: no parent heavier than its children."),
                    Tr::tr("Each parent sinks as far as it must, starting with the last one.")};
        }
        const QString headline = Tr::tr("The array is a heap, with the lightest on top: %1.")
                                     .arg(nameOf(m_state.heap.front()));
        if (swapCount() == 0) {
            return {headline,
                    Tr::tr("No parent was heavier than its children, so nothing had to swap.")};
        }
        return {headline,
                Tr::tr("After %n swap(s), no parent is heavier than its children. That is "
                       "all a heap needs: it is not sorted.",
                       nullptr, swapCount())};
    }

    Narration operator()(const Swapped& swapped) const
    {
        const NodeId mover = m_state.heap[swapped.to];
        const NodeId other = m_state.heap[swapped.from];
        const bool sinks = swapped.to > swapped.from;
        const QString headline = (sinks ? Tr::tr("%1 sinks from slot %2 to slot %3, and %4 rises.")
                                        : Tr::tr("%1 rises from slot %2 to slot %3, and %4 sinks."))
                                     .arg(nameOf(mover), QString::number(swapped.from),
                                          QString::number(swapped.to), nameOf(other));
        if (m_forest[mover].weight == m_forest[other].weight) {
            return {headline, Tr::tr("They weigh the same. %1")
                                  .arg(sinks ? tieReason(other, mover) : tieReason(mover, other))};
        }
        return {headline, sinks ? Tr::tr("A parent may not be heavier than a child, so it swaps "
                                         "with its lightest child.")
                                : Tr::tr("It is lighter than its parent, so they swap.")};
    }

    Narration operator()(const Extracted& extracted) const
    {
        const QString headline =
            (m_state.taken.size() == 1 ? Tr::tr("Take out the lightest: %1.")
                                       : Tr::tr("Take out the next lightest: %1."))
                .arg(nameOf(extracted.node));
        if (m_state.heap.empty()) {
            return {headline, Tr::tr("It was the last tree in the heap.")};
        }
        // Whatever ties with a node is taken right after it.
        const NodeId next = m_run.trace().takenOrder[m_state.extractions];
        if (m_forest[next].weight == m_forest[extracted.node].weight) {
            const QString rival = m_forest[next].isLeaf()
                                      ? nameOf(next)
                                      : Tr::tr("the node of %1").arg(m_run.weightOf(next));
            return {headline,
                    Tr::tr("It ties with %1. %2 Either choice gives a code just as short.")
                        .arg(rival, tieReason(extracted.node, next))};
        }
        if (swapCount() == 0 || swapsAreAhead()) {
            return {headline,
                    Tr::tr("It was on top of the heap. The last item moves up to fill the gap.")};
        }
        return {headline, Tr::tr("It was on top of the heap. The last item fills the gap and sinks "
                                 "%n level(s).",
                                 nullptr, swapCount())};
    }

    Narration operator()(const Merged& merged) const
    {
        constexpr int mostNamed = 6;
        const Node& node = m_forest[merged.node];
        QStringList names;
        for (const SymbolId symbol : m_forest.symbolsUnder(merged.node, mostNamed)) {
            names << symbolOf(m_forest.leafOf(symbol));
        }
        return {
            Tr::tr("Merge %1 and %2 under a new node of weight %3.")
                .arg(nameOf(node.children.front()), nameOf(node.children.back()),
                     m_run.weightOf(merged.node)),
            Tr::tr("They were the two lightest. The codes of %1 each grow by one bit, which "
                   "costs %2 in all.")
                .arg(node.leafCount > mostNamed ? symbolsPhrase(node.leafCount) : listPhrase(names),
                     m_run.costPhrase(node.weight))};
    }

    Narration operator()(const Inserted& inserted) const
    {
        const QString headline = Tr::tr("Put the new tree of weight %1 into the heap.")
                                     .arg(m_run.weightOf(inserted.node));
        if (m_state.heap.size() == 1) {
            return {headline, Tr::tr("It is the only tree left.")};
        }
        if (swapCount() == 0 || swapsAreAhead()) {
            return {
                headline,
                Tr::tr("It joins the end of the array, and waits its turn like any other tree.")};
        }
        return {headline, Tr::tr("It joins the end of the array, rises %n level(s), and waits its "
                                 "turn like any other tree.",
                                 nullptr, swapCount())};
    }

    Narration operator()(const TreeFinished& /*event*/) const
    {
        if (m_state.merges == 0) {
            return {Tr::tr("One symbol has nothing to merge with."),
                    Tr::tr("Its leaf is the whole tree.")};
        }
        return {Tr::tr("One tree is left: this is the Huffman tree."),
                Tr::tr("For n = %1 symbols it took 2(n − 1) = %2 extractions and %3 comparison(s).",
                       nullptr, m_state.comparisons)
                    .arg(formatCount(m_state.leaves), formatCount(m_state.extractions),
                         formatCount(m_state.comparisons))};
    }

    Narration operator()(const WalkBegan& /*event*/) const
    {
        return {Tr::tr("Start at the root, with an empty path."),
                Tr::tr("Left is 0 and right is 1. The path to a leaf is its code word.")};
    }

    Narration operator()(const Descended& descended) const
    {
        return {(m_forest.bitOf(descended.node) == '0'
                     ? Tr::tr("Go left to %1, and add 0 to the path.")
                     : Tr::tr("Go right to %1, and add 1 to the path."))
                    .arg(nameOf(descended.node)),
                (m_forest[descended.node].isLeaf()
                     ? Tr::tr("The path is now %1, and this is a leaf.")
                     : Tr::tr("The path is now %1. This is no leaf, so the walk goes on."))
                    .arg(pathOf(descended.node))};
    }

    Narration operator()(const Assigned& assigned) const
    {
        const Node& leaf = m_forest[assigned.node];
        const QString word = m_run.codeWord(leaf.symbol);
        const QString headline = Tr::tr("%1 gets the code word %2.")
                                     .arg(symbolOf(assigned.node), shortened(word, longestPath));
        if (m_state.merges == 0) {
            return {headline, Tr::tr("Its path is empty, but a code word needs at least one bit.")};
        }
        if (m_state.assignments == m_state.leaves) {
            return {headline,
                    Tr::tr("That was the last leaf. Symbols sit only at leaves, so no code "
                           "word begins another.")};
        }
        return {headline, Tr::tr("A weight of %1, at %2 each, costs %3.")
                              .arg(m_run.weightOf(assigned.node), bitsPhrase(word.size()),
                                   m_run.costPhrase(leaf.weight * word.size()))};
    }

    Narration operator()(const Ascended& ascended) const
    {
        return {
            Tr::tr("Go back up to %1, and drop %n bit(s) from the path.", nullptr, ascended.edges)
                .arg(nameOf(ascended.node)),
            ascended.node == m_forest.root()
                ? Tr::tr("The path is empty again. The root’s right side is still to walk.")
                : Tr::tr("The path is %1 again. This node’s right side is still to walk.")
                      .arg(pathOf(ascended.node))};
    }

private:
    static constexpr qsizetype longestPath = 32;

    int swapCount() const { return m_run.events().lastSwapAfter(m_index) - m_index; }
    bool swapsAreAhead() const { return m_run.events().is<Swapped>(m_state.eventsApplied); }

    QString symbolOf(NodeId leaf) const
    {
        return symbolInSentence(m_run.alphabet().symbols[m_forest[leaf].symbol].text);
    }

    QString nameOf(NodeId node) const
    {
        return m_forest[node].isLeaf() ? Tr::tr("%1 (%2)").arg(symbolOf(node), m_run.weightOf(node))
                                       : m_run.weightOf(node);
    }

    QString pathOf(NodeId node) const
    {
        return shortened(QString::fromStdString(m_forest.pathTo(node)), longestPath);
    }

    QString tieReason(NodeId first, NodeId second) const
    {
        if (m_run.rules().ties == Ties::Heap) {
            return Tr::tr("Their places in the heap decide.");
        }
        if (m_forest[first].isLeaf() == m_forest[second].isLeaf()) {
            return m_forest[first].isLeaf()
                       ? Tr::tr("The leaf that came first in the input goes first.")
                       : Tr::tr("The older node goes first.");
        }
        return m_forest[first].isLeaf() ? Tr::tr("A leaf goes before a merged node.")
                                        : Tr::tr("A merged node goes before a leaf.");
    }

    const Run& m_run;
    const Forest& m_forest;
    int m_index;
    const BuildState& m_state;
};

} // namespace

Narration narrateEvent(const Run& run, int index, const BuildState& state)
{
    return std::visit(EventNarrator(run, index, state), run.events()[index]);
}

} // namespace huffviz
