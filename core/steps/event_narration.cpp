#include "core/huffman/queue.h"
#include "core/steps/narration.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

class EventNarrator {
public:
    EventNarrator(const Run& run, int index, const BuildState& state, bool showsStructure)
        : m_run(run), m_forest(run.forest()), m_index(index), m_state(state),
          m_showsStructure(showsStructure)
    {
    }

    Narration operator()(const LeafMade& made) const
    {
        if (m_forest[made.node].isDummy()) {
            return {
                Tr::tr("Add a dummy leaf of weight 0."),
                Tr::tr("Each merge takes %1 trees, so without dummies %2 would leave the last "
                       "merge short.")
                    .arg(QString::number(m_run.radix()), symbolsPhrase(m_forest.symbolCount()))};
        }
        return {
            Tr::tr("Make a leaf for %1, with weight %2.")
                .arg(nameOfSymbol(m_run, m_forest[made.node].symbol), m_run.weightOf(made.node)),
            uses(Structure::Heap)
                ? Tr::tr("It goes into slot %1 of the array, which is in no order yet.")
                      .arg(m_state.leaves - 1)
                : Tr::tr("It joins the other leaves, which are in no order yet.")};
    }

    Narration operator()(const Sorted& /*event*/) const
    {
        if (!m_showsStructure) {
            return allAreLeaves();
        }
        if (uses(Structure::Columns)) {
            return {Tr::tr("Write the weights in a column, the heaviest on top."),
                    Tr::tr("The lightest are always at the bottom, ready to be merged.")};
        }
        return {Tr::tr("Sort the leaves into the first queue, lightest in front."),
                (m_state.comparisons < m_state.leaves
                     ? Tr::tr("They were in order already, which %n comparison(s) showed.", nullptr,
                              m_state.comparisons)
                     : Tr::tr("That took %n comparison(s), and nothing is ever sorted again.",
                              nullptr, m_state.comparisons))};
    }

    Narration operator()(const Heapified& /*event*/) const
    {
        if (!m_showsStructure) {
            return allAreLeaves();
        }
        if (swapsAreAhead()) {
            return {
                Tr::tr("Put the array in heap order."),
                m_run.rules().ties == Ties::HeapInsert
                    ? Tr::tr("The leaves enter one by one. Each rises while it is lighter than its "
                             "parent.")
                    : Tr::tr(
                          "Starting with the last parent, each sinks until no child is lighter.")};
        }
        return {
            Tr::tr("The heap has the lightest on top: %1.").arg(nameOf(m_state.heap.front())),
            swapCount() == 0
                ? Tr::tr("No parent in the array was heavier than its children, so nothing had "
                         "to swap.")
                : Tr::tr("After %n swap(s), no parent in the array is heavier than its children.",
                         nullptr, swapCount())};
    }

    Narration operator()(const Swapped& swapped) const
    {
        const NodeId mover = m_state.heap[swapped.to];
        const NodeId other = m_state.heap[swapped.from];
        const bool sinks = swapped.to > swapped.from;
        const QString headline =
            (sinks ? Tr::tr("Swap slots %1 and %2: %3 sinks.")
                   : Tr::tr("Swap slots %1 and %2: %3 rises."))
                .arg(QString::number(swapped.from), QString::number(swapped.to), nameOf(mover));
        if (m_forest[mover].weight == m_forest[other].weight) {
            return {headline, Tr::tr("It ties with %1. %2")
                                  .arg(rivalName(other, mover),
                                       sinks ? tieReason(other, mover) : tieReason(mover, other))};
        }
        return {headline, (sinks ? Tr::tr("It is heavier than %1, which was its lightest child.")
                                 : Tr::tr("It is lighter than %1, which was its parent."))
                              .arg(nameOf(other))};
    }

    Narration operator()(const Extracted& extracted) const
    {
        const QString headline =
            (m_state.taken.size() == 1 ? Tr::tr("Take out the lightest: %1.")
                                       : Tr::tr("Take out the next lightest: %1."))
                .arg(nameOf(extracted.node));
        if (waitingCount() == 0) {
            return {headline, Tr::tr("It was the last tree waiting.")};
        }
        if (m_forest[extracted.node].isDummy()) {
            return {headline, Tr::tr("A dummy weighs nothing, so it is in the first merge.")};
        }
        // Whatever ties with a node is taken right after it.
        const NodeId next = m_run.trace().takenOrder[m_state.extractions];
        if (m_forest[next].weight == m_forest[extracted.node].weight) {
            const std::vector<NodeId> waiting = waitingTrees(
                m_run.trace(), m_state.leaves, m_state.insertions, m_state.extractions, 2);
            const bool hasMore =
                m_forest[waiting.back()].weight == m_forest[next].weight && waiting.size() > 1;
            return {headline,
                    (hasMore ? Tr::tr("It ties with %1, among others. %2")
                             : Tr::tr("It ties with %1. %2"))
                        .arg(rivalName(next, extracted.node), tieReason(extracted.node, next))};
        }
        if (!m_showsStructure) {
            return {headline, Tr::tr("Every tree that still waits is heavier.")};
        }
        if (uses(Structure::Columns)) {
            return {headline, Tr::tr("It is the lowest entry that is left in the column.")};
        }
        if (uses(Structure::TwoQueues)) {
            return {headline, frontReason(extracted.node)};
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
            names << nameOfSymbol(m_run, symbol);
        }
        const QString symbols =
            node.symbolCount > mostNamed ? symbolsPhrase(node.symbolCount) : listPhrase(names);
        const QString weight = m_run.weightOf(merged.node);
        if (isBinary()) {
            return {Tr::tr("Merge the two lightest under a node of weight %1.").arg(weight),
                    Tr::tr("The words of %1 each get one more bit at the front.").arg(symbols)};
        }
        return {Tr::tr("Merge the %1 lightest under a node of weight %2.")
                    .arg(QString::number(m_run.radix()), weight),
                Tr::tr("The words of %1 each get one more digit at the front.").arg(symbols)};
    }

    Narration operator()(const Inserted& inserted) const
    {
        if (!m_showsStructure) {
            return {Tr::tr("Put the new tree of %1 back.").arg(m_run.weightOf(inserted.node)),
                    waitingCount() == 1 ? Tr::tr("It is the only tree left.")
                                        : Tr::tr("It waits its turn like any other tree.")};
        }
        const QString headline =
            (uses(Structure::Heap)        ? Tr::tr("Put the new tree of %1 into the heap.")
             : uses(Structure::TwoQueues) ? Tr::tr("Put the new tree of %1 into the second queue.")
                                          : Tr::tr("Write the column again, with %1 in its place."))
                .arg(m_run.weightOf(inserted.node));
        if (waitingCount() == 1) {
            return {headline, Tr::tr("It is the only tree left.")};
        }
        if (uses(Structure::Columns)) {
            return {headline, isByPlace(m_run.rules().ties) || !m_run.choices().taken.empty()
                                  ? Tr::tr("The column stays sorted, and the sum waits its turn "
                                           "like any other weight.")
                              : m_run.rules().ties == Ties::LeafFirst
                                  ? Tr::tr("The column stays sorted. Among equal weights, the sum "
                                           "goes as high as it can.")
                                  : Tr::tr("The column stays sorted. The sum goes below any "
                                           "symbols of equal weight.")};
        }
        if (uses(Structure::TwoQueues)) {
            return {headline, Tr::tr("No earlier merge was heavier, so the queue stays sorted "
                                     "without any comparison.")};
        }
        if (swapCount() == 0 || swapsAreAhead()) {
            return {headline, Tr::tr("It joins the end of the array.")};
        }
        return {headline,
                Tr::tr("It joins the end of the array, and rises %n level(s) past heavier "
                       "parents.",
                       nullptr, swapCount())};
    }

    Narration operator()(const TreeFinished& /*event*/) const
    {
        if (m_state.merges == 0) {
            return {Tr::tr("One symbol has nothing to merge with."),
                    Tr::tr("Its leaf is the whole tree.")};
        }
        const QString headline = Tr::tr("One tree is left: this is the Huffman tree.");
        const QString symbols = symbolsPhrase(m_forest.symbolCount());
        if (!m_showsStructure) {
            return {headline,
                    Tr::tr("It took %n merge(s) to join %1, and the heaviest stand nearest "
                           "the root.",
                           nullptr, m_state.merges)
                        .arg(symbols)};
        }
        if (uses(Structure::Columns)) {
            return {headline, Tr::tr("For %1 it took %n merge(s), and a column after each.",
                                     nullptr, m_state.merges)
                                  .arg(symbols)};
        }
        if (uses(Structure::TwoQueues)) {
            const int merging = m_state.comparisons - m_run.sortingComparisons();
            return {headline,
                    Tr::tr("After sorting it took %1 comparison(s), at most one for each tree "
                           "taken: linear time.",
                           nullptr, merging)
                        .arg(formatCount(merging))};
        }
        return {
            headline,
            (isBinary()
                 ? Tr::tr("For n = %1 it took 2(n − 1) = %2 extractions and %3 comparison(s).",
                          nullptr, m_state.comparisons)
                 : Tr::tr("For %1 it took %2 extractions and %3 comparison(s).", nullptr,
                          m_state.comparisons))
                .arg(symbols, formatCount(m_state.extractions), formatCount(m_state.comparisons))};
    }

    Narration operator()(const WalkBegan& /*event*/) const
    {
        return {
            Tr::tr("Start at the root, with an empty path."),
            Tr::tr("%1 The path to a leaf is its code word.").arg(sidesSentence(m_run.rules()))};
    }

    Narration operator()(const Descended& descended) const
    {
        const Node& node = m_forest[descended.node];
        return {
            (!isBinary()                             ? Tr::tr("Go down, and add %1 to the path.")
             : m_forest.placeOf(descended.node) == 0 ? Tr::tr("Go left, and add %1 to the path.")
                                                     : Tr::tr("Go right, and add %1 to the path."))
                .arg(QLatin1Char(node.digit)),
            (node.isDummy()  ? Tr::tr("A dummy is no symbol, so the code word %1 stays unused.")
             : node.isLeaf() ? Tr::tr("The path is now %1, and this is a leaf.")
                             : Tr::tr("The path is now %1. This is no leaf, so the walk goes on."))
                .arg(pathOf(descended.node))};
    }

    Narration operator()(const Assigned& assigned) const
    {
        const Node& leaf = m_forest[assigned.node];
        const QString word = m_run.codeWord(leaf.symbol);
        const QString headline =
            Tr::tr("%1 gets the code word %2.")
                .arg(nameOfSymbol(m_run, leaf.symbol), shortWordOf(m_run, leaf.symbol));
        if (m_state.merges == 0) {
            return {headline, Tr::tr("Its path is empty, but a code word cannot be.")};
        }
        if (m_state.assignments == m_forest.symbolCount()) {
            return {headline,
                    Tr::tr("That was the last symbol. Symbols sit only at leaves, so no code "
                           "word begins another.")};
        }
        return {headline,
                Tr::tr("A weight of %1, at %2 each, costs %3.")
                    .arg(m_run.weightOf(assigned.node), bitsPhrase(word.size(), m_run.radix()),
                         m_run.costPhrase(leaf.weight * word.size()))};
    }

    Narration operator()(const Ascended& ascended) const
    {
        const bool isRoot = ascended.node == m_forest.root();
        return {Tr::tr("Go back up, and drop %1 from the path.")
                    .arg(bitsPhrase(ascended.edges, m_run.radix())),
                (isBinary() ? Tr::tr("%1 The right side is still to walk.")
                            : Tr::tr("%1 Another branch is still to walk."))
                    .arg(isRoot ? Tr::tr("The path is empty again.")
                                : Tr::tr("The path is %1 again.").arg(pathOf(ascended.node)))};
    }

private:
    static constexpr qsizetype longestPath = 32;

    bool uses(Structure structure) const { return m_run.rules().structure == structure; }
    bool isBinary() const { return m_run.radix() == 2; }
    int waitingCount() const { return m_state.leaves + m_state.insertions - m_state.extractions; }
    int swapCount() const { return m_run.events().lastSwapAfter(m_index) - m_index; }
    bool swapsAreAhead() const { return m_run.events().is<Swapped>(m_state.eventsApplied); }

    QString nameOf(NodeId node) const { return nameOfTree(m_run, node); }

    /// Two merged trees of one weight would have the same name.
    QString rivalName(NodeId rival, NodeId node) const
    {
        return m_forest[rival].isLeaf() || m_forest[node].isLeaf() ? nameOf(rival)
                                                                   : Tr::tr("another tree");
    }

    static Narration allAreLeaves()
    {
        return {Tr::tr("Each symbol starts as a tree of one leaf."),
                Tr::tr("They wait to be merged, and the lightest go first.")};
    }

    QString pathOf(NodeId node) const
    {
        return shortened(QString::fromStdString(m_forest.pathTo(node)), longestPath);
    }

    /// Why the front of one queue was taken, and not that of the other.
    QString frontReason(NodeId taken) const
    {
        const bool isLeaf = m_forest[taken].isLeaf();
        const bool otherIsEmpty =
            isLeaf ? m_state.insertions == m_state.mergedExtractions
                   : m_state.extractions - m_state.mergedExtractions == m_state.leaves;
        if (otherIsEmpty) {
            return isLeaf ? Tr::tr("It was in front of the first queue, and the second is empty.")
                          : Tr::tr("It was in front of the second queue, and the first is empty.");
        }
        return isLeaf ? Tr::tr("One comparison of the two fronts finds it, in the first queue.")
                      : Tr::tr("One comparison of the two fronts finds it, in the second queue.");
    }

    QString tieReason(NodeId first, NodeId second) const
    {
        const Rules& rules = m_run.rules();
        const Choices& choices = m_run.choices();
        const bool isChosen =
            m_state.extractions <= std::ssize(choices.taken) && !choices.taken.empty();
        if (isChosen && (choices.areMatched || isByPlace(rules.ties) ||
                         !Precedence(m_forest, rules.ties)(first, second))) {
            return choices.areMatched ? Tr::tr("The book’s code decides.")
                                      : Tr::tr("Your choice decides, and the code stays as short.");
        }
        if (isByPlace(rules.ties)) {
            return uses(Structure::Heap) ? Tr::tr("Their places in the heap decide.")
                                         : Tr::tr("It goes as it would in a heap.");
        }
        if (m_forest[first].isLeaf() != m_forest[second].isLeaf()) {
            return m_forest[first].isLeaf() ? Tr::tr("A leaf goes before a merged node.")
                                            : Tr::tr("A merged node goes before a leaf.");
        }
        if (!m_forest[first].isLeaf() || m_forest[first].isDummy()) {
            return Tr::tr("The older node goes first.");
        }
        return rules.order == Order::Input     ? Tr::tr("The earlier in the input goes first.")
               : rules.order == Order::Reverse ? Tr::tr("The later in the input goes first.")
                                               : Tr::tr("The alphabet decides.");
    }

    const Run& m_run;
    const Forest& m_forest;
    int m_index;
    const BuildState& m_state;
    bool m_showsStructure;
};

} // namespace

Narration narrateEvent(const Run& run, int index, const BuildState& state, bool showsStructure)
{
    return std::visit(EventNarrator(run, index, state, showsStructure), run.events()[index]);
}

} // namespace huffviz
