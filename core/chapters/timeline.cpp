#include "core/chapters/timeline.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

struct ChapterKind {
    Phase phase;
    QString name;
    std::unique_ptr<Chapter> (*make)(const SharedMessages&);
    bool isIncluded = true;
};

/// In the order of Phase.
std::vector<ChapterKind> chapterKinds(const Rules& rules, bool isGiven)
{
    return {
        {Phase::Count, Tr::tr("Count"), makeCountChapter, !isGiven},
        {Phase::Heap, rules.structure == Structure::Heap ? Tr::tr("Heap") : Tr::tr("Sort"),
         makeHeapChapter, !isGiven},
        {Phase::Merge, Tr::tr("Merge"), makeMergeChapter, !isGiven},
        {Phase::Codes, isGiven ? Tr::tr("Tree") : Tr::tr("Codes"),
         isGiven ? makeGivenTreeChapter : makeCodesChapter},
        {Phase::Canonical, Tr::tr("Canonical"), makeCanonicalChapter,
         rules.renumbers() && !isGiven},
        {Phase::Header, Tr::tr("Header"), makeHeaderChapter, rules.scheme != Scheme::None},
        {Phase::Encode, Tr::tr("Encode"), makeEncodeChapter},
        {Phase::Decode, Tr::tr("Decode"), makeDecodeChapter},
        {Phase::Summary, Tr::tr("Summary"), isGiven ? makeGivenSummaryChapter : makeSummaryChapter},
    };
}

} // namespace

QString phaseName(Phase phase, const Rules& rules, bool isGiven)
{
    return chapterKinds(rules, isGiven)[static_cast<int>(phase)].name;
}

std::vector<Phase> phasesUnder(const Rules& rules, bool isGiven)
{
    std::vector<Phase> phases;
    for (const ChapterKind& kind : chapterKinds(rules, isGiven)) {
        if (kind.isIncluded) {
            phases.push_back(kind.phase);
        }
    }
    return phases;
}

Timeline::Timeline(SharedRun run, Trial trial)
    : Timeline(std::make_shared<const Messages>(std::move(run), std::move(trial)))
{
}

Timeline::Timeline(SharedMessages messages) : m_messages(std::move(messages))
{
    int first = 0;
    for (const ChapterKind& kind : chapterKinds(run().rules(), run().isGiven())) {
        std::shared_ptr<const Chapter> chapter = kind.isIncluded ? kind.make(m_messages) : nullptr;
        const int end = first + (chapter ? chapter->size() : 0);
        m_parts.push_back({std::move(chapter), std::exchange(first, end), end});
    }
}

Timeline Timeline::with(Trial trial) const
{
    return Timeline(std::make_shared<const Messages>(m_messages->with(std::move(trial))));
}

Phase Timeline::phaseOf(int step) const
{
    return static_cast<Phase>(std::ranges::upper_bound(m_parts, step, {}, &Part::first) -
                              m_parts.begin() - 1);
}

bool Timeline::isStop(int step, StepSize size) const
{
    if (size == StepSize::Swap || step == 0 || step == lastStep(phaseOf(step))) {
        return true;
    }
    return size != StepSize::Phase && chapterAt(step).isStop(indexOf(step), size);
}

std::vector<int> Timeline::stopsAmong(int first, int last, StepSize size, bool asksFirst) const
{
    std::vector<int> stops;
    for (int step = first; step <= last; ++step) {
        if (isStop(step, size) || (asksFirst && isBeforeMerge(step))) {
            stops.push_back(step);
        }
    }
    return stops;
}

bool Timeline::isBeforeMerge(int step) const
{
    const EventLog& events = runAt(step)->events();
    const int event = eventAt(step);
    if (event < 0 || !events.is<Extracted>(event + 1)) {
        return false;
    }
    const Forest& forest = run().forest();
    const NodeId parent = forest[std::get<Extracted>(events[event + 1]).node].parent;
    return parent != forest.root() && !events.is<Extracted>(events.operationOf(event));
}

Place Timeline::placeOf(int step) const
{
    const std::vector<int> stops = stopsIn(phaseOf(step), StepSize::Event);
    const auto stop = std::ranges::lower_bound(stops, step);
    return {phaseOf(step), static_cast<int>(stop - stops.begin()), *stop - step};
}

int Timeline::stepAt(const Place& place) const
{
    const std::vector<int> stops = stopsIn(place.phase, StepSize::Event);
    if (stops.empty()) {
        return std::max(0, lastStep(place.phase)); // That of the phase before, if any.
    }
    return std::max(firstStep(place.phase),
                    stops[std::min<std::size_t>(place.index, stops.size() - 1)] - place.swapsLeft);
}

int Timeline::stepLike(const Timeline& other, int step) const
{
    // Rules change how many swaps there are, so places are counted without them.
    const Place place = other.placeOf(step);
    return step == other.lastStep(place.phase) ? lastStep(place.phase)
                                               : stepAt({place.phase, place.index});
}

Snapshot snapshotAt(const Timeline& timeline, int step, StepSize size)
{
    const Chapter& chapter = timeline.chapterAt(step);
    const Phase phase = timeline.phaseOf(step);
    const int index = step - timeline.firstStep(phase);
    const Run& run = *chapter.runAt(index);
    Snapshot snapshot{.step = step,
                      .phase = phase,
                      .index = index,
                      .build = run.stateAfter(chapter.eventAt(index)),
                      .progress = chapter.progressAt(index)};
    snapshot.waiting = waitingTrees(run.trace(), snapshot.build);
    chapter.focus(snapshot, size);
    return snapshot;
}

Narration narrate(const Timeline& timeline, const Snapshot& snapshot)
{
    return timeline.chapterAt(snapshot.step).narrate(snapshot);
}

} // namespace huffviz
