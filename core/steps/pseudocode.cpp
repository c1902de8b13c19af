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

Wording wordingOf(Structure structure)
{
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
    return {Tr::tr("heap ← one leaf per symbol"), Tr::tr("heapify(heap)"),
            Tr::tr("while heap holds %1 or more"), Tr::tr("%1 ← extract-min(heap)"),
            Tr::tr("insert(heap, z)")};
}

/// An `operation` past the last event lights no line.
Pseudocode building(const Run& run, int operation, const BuildState& state)
{
    const EventLog& events = run.events();
    const Wording words = wordingOf(run.rules().structure);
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

Pseudocode eachSymbol(const Progress& progress, const QString& start, const QString& body,
                      const QString& end)
{
    return {
        {0, start, 1, progress.symbols == 0 && !progress.isDone},
        {0, Tr::tr("for each symbol s in the message"), 0, false},
        {1, body, progress.symbols, progress.stride > 0},
        {0, end, onceIf(progress.isDone), progress.isDone},
    };
}

Pseudocode renumbering(const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = timeline.run();
    const bool isSorted = snapshot.step > timeline.firstStep(Phase::Canonical);
    const bool isAll = snapshot.phase == Phase::Summary;
    const qint64 done = isAll ? run.alphabet().size() : snapshot.progress.symbols;
    return {
        {0,
         run.breaksLimit() ? Tr::tr("lengths ← package-merge(%1)").arg(run.rules().maxLength)
                           : Tr::tr("lengths ← depths of the leaves"),
         1, !isSorted},
        {0, Tr::tr("sort by length, then symbol"), onceIf(isSorted), isSorted && done == 0},
        {0, Tr::tr("word ← 0"), onceIf(done > 0), false},
        {0, Tr::tr("for each symbol s"), 0, false},
        {1, Tr::tr("append 0s up to length(s)"), done, false},
        {1, Tr::tr("code(s) ← word"), done, !isAll && snapshot.progress.stride > 0},
        {1, Tr::tr("word ← word + 1"), done, false},
        {0, Tr::tr("send only the lengths"), onceIf(snapshot.progress.isDone),
         !isAll && snapshot.progress.isDone},
    };
}

Pseudocode decoding(const Progress& progress, int radix)
{
    return {
        {0, Tr::tr("node ← root"), 1, progress.bits == 0 && !progress.isDone},
        {0, radix == 2 ? Tr::tr("for each bit b") : Tr::tr("for each digit b"), 0, false},
        {1, Tr::tr("node ← child b of node"), progress.bits,
         progress.bitsIntoWord > 0 && !progress.isDone},
        {1, Tr::tr("if node is a leaf"), progress.bits, false},
        {2, Tr::tr("write its symbol"), progress.symbols, progress.stride > 0},
        {2, Tr::tr("node ← root"), progress.symbols, false},
        {0, Tr::tr("return the message"), onceIf(progress.isDone), progress.isDone},
    };
}

} // namespace

Pseudocode pseudocodeOfEvent(const Run& run, int index, const BuildState& state)
{
    return state.walkAt == noNode ? building(run, run.events().operationOf(index), state)
                                  : walking(run, index, state);
}

Pseudocode pseudocodeAt(const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = timeline.run();
    if (snapshot.event) {
        return pseudocodeOfEvent(run, *snapshot.event, snapshot.build);
    }
    if (snapshot.phase == Phase::Count && run.alphabet().hasMessage()) {
        return eachSymbol(snapshot.progress, Tr::tr("every count ← 0"),
                          Tr::tr("count(s) ← count(s) + 1"), Tr::tr("return the counts"));
    }
    if (snapshot.phase == Phase::Encode) {
        return eachSymbol(snapshot.progress, Tr::tr("output ← nothing"),
                          Tr::tr("append code(s) to output"), Tr::tr("return the output"));
    }
    if (snapshot.phase == Phase::Decode) {
        return decoding(snapshot.progress, run.radix());
    }
    if (snapshot.phase >= Phase::Canonical && run.canonical()) {
        return renumbering(timeline, snapshot);
    }
    return building(run, run.events().size(), snapshot.build);
}

} // namespace huffviz
