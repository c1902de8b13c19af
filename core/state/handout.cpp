#include "core/state/handout.h"

#include "core/activities/watch/watch_scene.h"
#include "core/state/app_state.h"
#include "core/state/export_sequence.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

/// Up to `most` of `steps`, evenly spread, with the first and the last.
std::vector<int> spreadOver(const std::vector<int>& steps, std::size_t most)
{
    if (steps.size() <= most) {
        return steps;
    }
    std::vector<int> some;
    some.reserve(most);
    for (std::size_t index = 0; index < most; ++index) {
        some.push_back(steps[index * (steps.size() - 1) / (most - 1)]);
    }
    return some;
}

/// The result of each section; of many in one phase, or of the merges, only some. A slide that asks
/// keeps its answers to itself.
std::vector<int> keyStepsOf(const Slide& slide, const Timeline& timeline)
{
    constexpr std::size_t mostInPhase = 5;
    const int first = timeline.stepAt(slide.start);
    const int last = slide.lastStep(timeline);
    const std::vector<Section> sections = timeline.sections();
    std::map<Phase, std::vector<int>> byPhase;
    for (int step = first; step <= last; ++step) {
        const Phase phase = timeline.phaseOf(step);
        if (slide.asksFirst && timeline.isBeforeMerge(step)) {
            byPhase.erase(Phase::Merge);
            byPhase[phase].push_back(step);
            break;
        }
        if (phase == Phase::Merge
                ? timeline.run().events().is<Merged>(timeline.eventAt(step))
                : std::ranges::binary_search(sections, step, {}, &Section::last)) {
            byPhase[phase].push_back(step);
        }
    }
    std::vector<int> steps;
    for (const auto& [phase, own] : byPhase) {
        std::ranges::copy(spreadOver(own, mostInPhase), std::back_inserter(steps));
    }
    return steps.empty() ? std::vector{first} : steps;
}

bool isSameCode(const Run& first, const Run& second)
{
    return first.code() == second.code() &&
           std::ranges::equal(first.alphabet().symbols, second.alphabet().symbols, {},
                              &Symbol::text, &Symbol::text);
}

/// A picture on paper is narrow, and has no steps before and after it.
void fitToPaper(Scene& scene, const Slide& slide, const Timeline& timeline, int step)
{
    constexpr qsizetype longestQuoted = 160;
    const Run& run = timeline.run();
    const Phase phase = timeline.phaseOf(step);
    if (slide.asksFirst && timeline.isBeforeMerge(step)) {
        scene.narration.detail = Tr::tr("Go on until one tree is left.");
    } else if (phase == Phase::Count && slide.input.isMessage() && !slide.input.text.isEmpty()) {
        scene.panels.clear();
        scene.narration.detail =
            Tr::tr("The message: “%1”")
                .arg(isolated(shortened(slide.input.text, longestQuoted).simplified()));
    } else if (phase == Phase::Merge) {
        scene.chapter = Tr::tr("merge %1 of %2")
                            .arg(formatCount(run.stateAfter(timeline.eventAt(step)).merges),
                                 formatCount(run.forest().size() - run.forest().leafCount()));
    } else if (std::ranges::count(scene.panels, Panel::Place::Stage, &Panel::place) > 0) {
        scene.isTreeMain = false;
    } else if (std::holds_alternative<Working>(scene.panels.front().content)) {
        scene.panels.resize(1);
        scene.isTreeMain = false;
    }
}

void addWatchSlide(std::vector<HandoutItem>& items, int number, const Slide& slide)
{
    const std::shared_ptr<const Timeline> timeline = timelineOf(slide);
    if (!timeline) {
        return;
    }
    const std::vector<int> steps = keyStepsOf(slide, *timeline);
    // Steps of whole merges leave the heap out, which has room only if it is small.
    constexpr int largestHeap = 7;
    const bool hasRoom = timeline->run().forest().leafCount() <= largestHeap;
    const StepSize size = std::max(slide.stepSize, hasRoom ? StepSize::Event : StepSize::Merge);
    const SceneList scenes = scenesOf(timeline, steps, {size, slide.summary}, slide.asksFirst);
    for (qsizetype index = 0; index < scenes.count; ++index) {
        Scene scene = scenes.at(index);
        fitToPaper(scene, slide, *timeline, steps[index]);
        items.push_back({number, slide.heading(), std::move(scene)});
    }
    const SharedRun& run = timeline->runAt(steps.back());
    const std::optional<Tree>& tree = items.back().scene.tree;
    const bool showsCode = tree && &tree->forest() == &run->forest();
    const bool isListed = std::ranges::any_of(
        items, [&](const HandoutItem& item) { return item.code && isSameCode(*item.code, *run); });
    if (showsCode && steps.back() >= timeline->lastStep(Phase::Codes) && !isListed) {
        items.push_back({number, slide.heading(), {}, run});
    }
}

/// Where it starts and where it ends. Of an exercise, only the question.
void addOtherSlide(std::vector<HandoutItem>& items, int number, const Slide& slide)
{
    for (const auto& [heading, scenes] : sequenceOf(Lesson{slide}).sections) {
        items.push_back({number, heading, scenes.at(0)});
        if (scenes.count == 1 || slide.mode == Mode::Practice) {
            continue;
        }
        // A walk through a file ends on the overview that it began with.
        Scene end = scenes.at(scenes.count - 1);
        const Narration& first = items.back().scene.narration;
        if (end.narration.headline != first.headline || end.narration.detail != first.detail) {
            items.push_back({number, heading, std::move(end)});
        }
    }
}

} // namespace

void addToHandout(std::vector<HandoutItem>& items, const Lesson& lesson, int index)
{
    const Slide& slide = lesson[index];
    (slide.mode == Mode::Watch ? addWatchSlide : addOtherSlide)(items, index + 1, slide);
}

} // namespace huffviz
