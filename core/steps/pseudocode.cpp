#include "core/steps/pseudocode.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr qint64 onceIf(bool hasRun)
{
    return hasRun ? 1 : 0;
}

/// The lines that differ between the structures.
struct Wording {
    QString leaves;
    QString arrange;
    QString loop;
    QString take;
    QString insert;
};

Wording wordingOf(const Rules& rules)
{
    const Structure structure = rules.structure;
    if (structure == Structure::TwoQueues) {
        return {Tr::tr("singles ← one leaf per symbol"), Tr::tr("sort(singles); merged ← empty"),
                Tr::tr("while %1 or more trees wait"), Tr::tr("%1 ← pop the lighter front"),
                Tr::tr("push z behind merged")};
    }
    if (structure == Structure::Columns) {
        return {Tr::tr("column ← one leaf per symbol"), Tr::tr("sort it, heaviest on top"),
                Tr::tr("while column holds %1 or more"), Tr::tr("%1 ← the lowest entry"),
                Tr::tr("column ← the rest and z")};
    }
    return {Tr::tr("heap ← one leaf per symbol"),
            rules.ties == Ties::HeapInsert ? Tr::tr("let each leaf rise in turn")
                                           : Tr::tr("heapify(heap)"),
            Tr::tr("while heap holds %1 or more"), Tr::tr("%1 ← extract-min(heap)"),
            Tr::tr("insert(heap, z)")};
}

/// An `operation` past the last event lights no line.
Pseudocode building(const Run& run, int operation, const BuildState& state)
{
    const EventLog& events = run.events();
    const Wording words = wordingOf(run.rules());
    const int radix = run.radix();
    const bool isBinary = radix == 2;
    const bool extracts = events.is<Extracted>(operation);
    const int rounds = (state.extractions + radix - 1) / radix;
    const bool hasDummies = run.forest().leafCount() > run.forest().symbolCount();
    return {
        {0, hasDummies ? Tr::tr("leaves ← symbols and dummies") : words.leaves, state.leaves,
         events.is<LeafMade>(operation)},
        {0, words.arrange, onceIf(state.isArranged),
         events.is<Heapified>(operation) || events.is<Sorted>(operation)},
        {0, words.loop.arg(radix), rounds + onceIf(state.isFinished), false},
        isBinary
            ? PseudocodeLine{1, words.take.arg("x"), rounds, extracts && state.taken.size() == 1}
            : PseudocodeLine{1, Tr::tr("for i from 1 to %1").arg(radix), rounds, false},
        isBinary ? PseudocodeLine{1, words.take.arg("y"), state.extractions / 2,
                                  extracts && state.taken.size() == 2}
                 : PseudocodeLine{2, words.take.arg(u"x[i]"), state.extractions, extracts},
        {1,
         !isBinary                           ? Tr::tr("z ← node(all of x)")
         : run.rules().left == Left::Lighter ? Tr::tr("z ← node(x, y)")
                                             : Tr::tr("z ← node(y, x)"),
         state.merges, events.is<Merged>(operation)},
        {1, words.insert, state.insertions, events.is<Inserted>(operation)},
        {0, Tr::tr("return the last node"), onceIf(state.isFinished),
         events.is<TreeFinished>(operation)},
    };
}

Pseudocode walking(const Run& run, int index, const BuildState& state)
{
    const EventLog& events = run.events();
    const bool descends = events.is<Descended>(index);
    const bool goesLeft = descends && run.forest().placeOf(state.walkAt) == 0;
    const bool isBinary = run.radix() == 2;
    const int leftBit = run.rules().leftBit;
    const int visits = 1 + state.descents;
    return {
        {0, Tr::tr("walk(root, empty path)"), 1, events.is<WalkBegan>(index)},
        {0, Tr::tr("to walk(node, path):"), visits, false},
        {1, Tr::tr("if node is a leaf"), visits, false},
        {2, Tr::tr("code(node) ← path"), state.assignments, events.is<Assigned>(index)},
        {1, Tr::tr("else"), 0, false},
        isBinary ? PseudocodeLine{2, Tr::tr("walk(left, path + %1)").arg(leftBit),
                                  state.leftDescents, goesLeft}
                 : PseudocodeLine{2, Tr::tr("for each child d"), state.leftDescents, false},
        isBinary ? PseudocodeLine{2, Tr::tr("walk(right, path + %1)").arg(1 - leftBit),
                                  state.descents - state.leftDescents, descends && !goesLeft}
                 : PseudocodeLine{3, Tr::tr("walk(child, path + d)"), state.descents, descends},
        {1, Tr::tr("return to the parent"), state.ascents, events.is<Ascended>(index)},
    };
}

} // namespace

Pseudocode pseudocodeOfEvent(const Run& run, int index, const BuildState& state)
{
    return state.walkAt == noNode ? building(run, run.events().operationOf(index), state)
                                  : walking(run, index, state);
}

Pseudocode buildingCode(const Run& run, const BuildState& state)
{
    return building(run, run.events().size(), state);
}

Pseudocode renumberingCode(const Run& run, bool isSorted, qint64 words, bool isDone)
{
    return {
        {0,
         run.breaksLimit() ? Tr::tr("lengths ← package-merge(%1)").arg(run.rules().maxLength)
                           : Tr::tr("lengths ← depths of the leaves"),
         1},
        {0, Tr::tr("sort by length, then symbol"), onceIf(isSorted)},
        {0, Tr::tr("word ← 0"), onceIf(words > 0)},
        {0, Tr::tr("for each symbol s"), 0},
        {1, Tr::tr("append 0s up to length(s)"), words},
        {1, Tr::tr("code(s) ← word"), words},
        {1, Tr::tr("word ← word + 1"), words},
        {0, Tr::tr("send only the lengths"), onceIf(isDone)},
    };
}

} // namespace huffviz
