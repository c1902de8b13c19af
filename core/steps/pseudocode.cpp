#include "core/steps/pseudocode.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr qint64 onceIf(bool hasRun)
{
    return hasRun ? 1 : 0;
}

/// An `operation` past the last event lights no line.
Pseudocode building(const EventLog& events, int operation, const BuildState& state)
{
    const bool extracts = events.is<Extracted>(operation);
    const int rounds = (state.extractions + 1) / 2;
    return {
        {0, Tr::tr("heap ← one leaf per symbol"), state.leaves, events.is<LeafMade>(operation)},
        {0, Tr::tr("heapify(heap)"), onceIf(state.isHeapified), events.is<Heapified>(operation)},
        {0, Tr::tr("while heap holds 2 or more"), rounds + onceIf(state.isFinished), false},
        {1, Tr::tr("x ← extract-min(heap)"), rounds, extracts && state.taken.size() == 1},
        {1, Tr::tr("y ← extract-min(heap)"), state.extractions / 2,
         extracts && state.taken.size() == 2},
        {1, Tr::tr("z ← node(x, y)"), state.merges, events.is<Merged>(operation)},
        {1, Tr::tr("insert(heap, z)"), state.insertions, events.is<Inserted>(operation)},
        {0, Tr::tr("return the last node"), onceIf(state.isFinished),
         events.is<TreeFinished>(operation)},
    };
}

Pseudocode walking(const Run& run, int index, const BuildState& state)
{
    const EventLog& events = run.events();
    const char bit = events.is<Descended>(index) ? run.forest().bitOf(state.walkAt) : '\0';
    const int visits = 1 + state.leftDescents + state.rightDescents;
    return {
        {0, Tr::tr("walk(root, empty path)"), 1, events.is<WalkBegan>(index)},
        {0, Tr::tr("to walk(node, path):"), visits, false},
        {1, Tr::tr("if node is a leaf"), visits, false},
        {2, Tr::tr("code(node) ← path"), state.assignments, events.is<Assigned>(index)},
        {1, Tr::tr("else"), 0, false},
        {2, Tr::tr("walk(left, path + 0)"), state.leftDescents, bit == '0'},
        {2, Tr::tr("walk(right, path + 1)"), state.rightDescents, bit == '1'},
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

Pseudocode decoding(const Progress& progress)
{
    return {
        {0, Tr::tr("node ← root"), 1, progress.bits == 0 && !progress.isDone},
        {0, Tr::tr("for each bit b"), 0, false},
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
    return state.walkAt == noNode ? building(run.events(), run.events().operationOf(index), state)
                                  : walking(run, index, state);
}

Pseudocode pseudocodeAt(const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = timeline.run();
    if (snapshot.event) {
        return pseudocodeOfEvent(run, *snapshot.event, snapshot.build);
    }
    if (snapshot.phase == Phase::Count && !run.alphabet().isTable()) {
        return eachSymbol(snapshot.progress, Tr::tr("every count ← 0"),
                          Tr::tr("count(s) ← count(s) + 1"), Tr::tr("return the counts"));
    }
    if (snapshot.phase == Phase::Encode) {
        return eachSymbol(snapshot.progress, Tr::tr("bits ← nothing"),
                          Tr::tr("append code(s) to bits"), Tr::tr("return bits"));
    }
    if (snapshot.phase == Phase::Decode) {
        return decoding(snapshot.progress);
    }
    return building(run.events(), run.events().size(), snapshot.build);
}

} // namespace huffviz
