#include "core/steps/snapshot.h"

namespace huffviz {
namespace {

void focusOnEvent(Snapshot& snapshot, const Event& event, const Forest& forest)
{
    const BuildState& build = snapshot.build;
    const auto actOn = [&](NodeId node) {
        snapshot.active = {node};
        snapshot.symbol = forest[node].symbol;
    };
    const Overloaded handlers{
        [&](const LeafMade& made) { actOn(made.node); },
        [&](const Swapped& swapped) {
            snapshot.active = {build.heap[swapped.from], build.heap[swapped.to]};
        },
        [&](const Extracted& extracted) {
            actOn(extracted.node);
            snapshot.active = build.taken;
            const Weight& weight = forest[extracted.node].weight;
            const auto ties = [&](NodeId node) {
                return weight > 0 && forest[node].weight == weight;
            };
            snapshot.rivals.assign(snapshot.waiting.begin(),
                                   std::ranges::find_if_not(snapshot.waiting, ties));
        },
        [&](const Merged& merged) {
            snapshot.active = forest[merged.node].children;
            snapshot.active.push_back(merged.node);
        },
        [&](const Inserted& inserted) { actOn(inserted.node); },
        [&](const TreeFinished& finished) { actOn(finished.root); },
        [&](const Assigned& assigned) { actOn(assigned.node); },
        [](const auto&) {},
    };
    std::visit(handlers, event);
    snapshot.pathEnd = build.walkAt;
}

void focusOnCounting(Snapshot& snapshot, const Timeline& timeline)
{
    const Run& run = timeline.run();
    const Alphabet& alphabet = run.alphabet();
    const Progress& progress = snapshot.progress;
    snapshot.tallies = timeline.talliesAt(snapshot.step);
    if (progress.stride == 1) {
        snapshot.symbol = alphabet.message[progress.symbols - 1];
        snapshot.active = {run.forest().leafOf(snapshot.symbol)};
    }
}

void focusOnRenumbering(Snapshot& snapshot, const Timeline& timeline)
{
    const Run& run = *timeline.runAt(snapshot.step);
    const Forest& forest = run.forest();
    if (&run == &timeline.run()) {
        for (SymbolId symbol = 0; symbol < forest.symbolCount() && run.breaksLimit(); ++symbol) {
            if (std::ssize(run.code()[symbol]) > run.rules().maxLength) {
                snapshot.faulty.push_back(forest.leafOf(symbol));
            }
        }
        return;
    }
    const Progress& progress = snapshot.progress;
    if (progress.isDone) {
        return;
    }
    BuildState& build = snapshot.build;
    build.hasCode.assign(build.hasCode.size(), false);
    build.isLabelled.assign(build.isLabelled.size(), false);
    for (const SymbolId symbol : std::span(timeline.canonicalOrder()).first(progress.symbols)) {
        build.hasCode[symbol] = true;
        snapshot.symbol = symbol;
        snapshot.pathEnd = forest.leafOf(symbol);
        for (NodeId node = snapshot.pathEnd; node != forest.root() && !build.isLabelled[node];
             node = forest[node].parent) {
            build.isLabelled[node] = true;
        }
    }
}

void focusOnCoding(Snapshot& snapshot, const Timeline& timeline)
{
    const Run& run = timeline.run().result();
    const Progress& progress = snapshot.progress;
    const bool isDecoding = snapshot.phase == Phase::Decode;
    const CompactMessage& message = isDecoding ? timeline.decoded() : timeline.message();
    if (progress.stride > 0) {
        snapshot.symbol = message[progress.symbols - 1];
        snapshot.pathEnd = run.forest().leafOf(snapshot.symbol);
    } else if (isDecoding && (!progress.isDone || progress.bitsIntoWord > 0)) {
        const std::string& word = progress.symbols < std::ssize(message)
                                      ? run.code()[message[progress.symbols]]
                                      : timeline.undecodedBits();
        snapshot.pathEnd = run.forest().root();
        for (int bit = 0; bit < progress.bitsIntoWord; ++bit) {
            snapshot.pathEnd = follow(run.forest(), snapshot.pathEnd, word[bit]);
        }
    }
}

} // namespace

std::vector<NodeId> waitingTrees(const Trace& trace, int leaves, int insertions, int extractions,
                                 int limit)
{
    std::vector<NodeId> waiting;
    const int count = std::min(limit, leaves + insertions - extractions);
    for (auto node = trace.takenOrder.begin() + extractions; std::ssize(waiting) < count; ++node) {
        if (*node < leaves + insertions) {
            waiting.push_back(*node);
        }
    }
    return waiting;
}

std::vector<NodeId> waitingTrees(const Trace& trace, const BuildState& build)
{
    return waitingTrees(trace, build.leaves, build.insertions, build.extractions);
}

Snapshot snapshotAfter(const Run& run, int merges)
{
    const EventLog& events = run.events();
    int last = events.size() - 1;
    if (merges < run.forest().size() - run.forest().leafCount()) {
        last = run.forest().leafCount();
        for (int inserted = 0; inserted < merges;) {
            inserted += events.is<Inserted>(++last) ? 1 : 0;
        }
    }
    Snapshot snapshot{.phase = Phase::Merge, .build = run.stateAfter(events.lastSwapAfter(last))};
    snapshot.waiting = waitingTrees(run.trace(), snapshot.build);
    return snapshot;
}

Snapshot snapshotAt(const Timeline& timeline, int step, StepSize size)
{
    const Run& run = *timeline.runAt(step);
    const int event = &run == &timeline.run() ? timeline.eventAt(step) : run.events().size() - 1;
    Snapshot snapshot{.step = step,
                      .phase = timeline.phaseOf(step),
                      .build = run.stateAfter(event),
                      .progress = timeline.progressAt(step)};
    snapshot.waiting = waitingTrees(run.trace(), snapshot.build);

    if (snapshot.phase == Phase::Count) {
        focusOnCounting(snapshot, timeline);
    } else if (snapshot.phase <= Phase::Codes) {
        const bool hidesSwaps = size != StepSize::Swap && !run.events().is<Swapped>(event + 1);
        snapshot.event = hidesSwaps ? run.events().operationOf(event) : event;
        focusOnEvent(snapshot, run.events()[*snapshot.event], run.forest());
    } else if (snapshot.phase == Phase::Canonical) {
        focusOnRenumbering(snapshot, timeline);
    } else {
        focusOnCoding(snapshot, timeline);
    }
    return snapshot;
}

} // namespace huffviz
