#include "core/activities/watch/watch_scene.h"

#include "core/steps/run_tree.h"
#include "core/study/picks.h"
#include "core/study/terms.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

Panel algorithmPanel(const Run& run, const Chapter& chapter, const Snapshot& snapshot)
{
    const int comparisons = snapshot.build.comparisons;
    const bool compares = chapter.compares() && run.rules().structure != Structure::Columns;
    return {.id = panelId::algorithm,
            .title = Tr::tr("Algorithm"),
            .content = chapter.pseudocode(snapshot),
            .note =
                compares
                    ? Tr::tr("%1 comparison(s)", nullptr, comparisons).arg(formatCount(comparisons))
                    : QString()};
}

/// On a slide, the tree of a sentence can be whole only with the sizes below it, in place of the
/// bits. A larger tree is folded anyway.
void widenTree(Panel& detail, Panel& figures, const Forest& forest)
{
    constexpr int mostBesideSizes = 12;
    constexpr int mostOnSlide = 29;
    if (figures.isMain && std::holds_alternative<StripPanel>(detail.content) &&
        forest.leafCount() > mostBesideSizes && forest.leafCount() <= mostOnSlide) {
        detail.isMain = false;
        figures.place = Panel::Place::Below;
        figures.isSelfEvident = true;
    }
}

} // namespace

Snapshot watchedSnapshot(const Timeline& timeline, int step, StepSize size, bool asksFirst)
{
    Snapshot snapshot = snapshotAt(timeline, step, size);
    if (asksFirst) {
        hideOrder(snapshot, *timeline.runAt(step));
    }
    if (asksFirst && timeline.isBeforeMerge(step)) {
        Picks().mark(snapshot);
    }
    return snapshot;
}

Scene sceneOf(const Timeline& timeline, const SharedSnapshot& snapshot, const Viewing& viewing)
{
    const int step = snapshot->step;
    const SharedRun& run = timeline.runAt(step);
    const Chapter& chapter = timeline.chapterAt(step);
    const Progress& progress = snapshot->progress;
    const bool isAsking = snapshot->hidesOrder && timeline.isBeforeMerge(step);
    Narration narration = isAsking ? mergeQuestion(*run) : chapter.narrate(*snapshot);
    if (const std::optional<Sizes>& sizes = run->statistics().sizes;
        sizes && viewing.summary == SummaryView::Sum && step + 1 == timeline.size()) {
        narration = {sendingSentence(*sizes, run->radix()),
                     Tr::tr("A receiver cannot decode without knowing each symbol’s code word.")};
    }
    narration.detail = withWholeFormulas(narration.detail);
    // The end of Heap is where the merges begin, for someone who is asked or is shown no heap.
    const bool leadsOn =
        isAsking || (snapshot->skipsHeap && step == timeline.lastStep(Phase::Heap));
    Panel detail = chapter.detail(snapshot, viewing);
    Panel figures = chapter.figures(*snapshot, viewing);
    widenTree(detail, figures, run->forest());
    return {.chapter = phaseName(timeline.phaseOf(leadsOn ? step + 1 : step),
                                 timeline.run().rules(), run->isGiven()),
            .tree = treeOf(run, snapshot),
            .panels = {std::move(detail), algorithmPanel(*run, chapter, *snapshot),
                       codeTable(run, snapshot, step + 1 == timeline.size()), std::move(figures)},
            .narration = narration,
            .terms = [huffman = timeline.sharedRun()] { return termsOf(*huffman); },
            .isQuick = !progress.isDone && (progress.stride > 0 || progress.bitsIntoWord > 0)};
}

SceneList scenesOf(std::shared_ptr<const Timeline> timeline, std::vector<int> steps,
                   const Viewing& viewing, bool asksFirst)
{
    const qsizetype count = std::ssize(steps);
    return {count, [timeline = std::move(timeline), steps = std::move(steps), viewing,
                    asksFirst](qsizetype index) {
                return sceneOf(*timeline,
                               std::make_shared<const Snapshot>(watchedSnapshot(
                                   *timeline, steps[index], viewing.stepSize, asksFirst)),
                               viewing);
            }};
}

} // namespace huffviz
