#include "core/state/handout.h"

#include "core/activities/watch/watch_scene.h"
#include "core/state/app_state.h"
#include "core/state/export_sequence.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <numeric>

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

/// Empty where the slide has no typed message.
QString messageSentence(const Slide& slide)
{
    constexpr qsizetype longestQuoted = 160;
    return slide.input.isMessage() && !slide.input.text.isEmpty()
               ? Tr::tr("The message: “%1”")
                     .arg(isolated(shortened(slide.input.text, longestQuoted).simplified()))
               : QString();
}

/// A picture on paper is narrow, and has no steps before and after it.
void fitToPaper(Scene& scene, const Slide& slide, const Timeline& timeline, int step)
{
    const Run& run = timeline.run();
    const Phase phase = timeline.phaseOf(step);
    if (slide.asksFirst && timeline.isBeforeMerge(step)) {
        scene.narration.detail = Tr::tr("Go on until one tree is left.");
    } else if (phase == Phase::Count && !messageSentence(slide).isEmpty()) {
        scene.panels.clear();
        scene.narration.detail = messageSentence(slide);
    } else if (timeline.has(Phase::Adaptive)) {
        scene.panels.clear(); // The trees need all the room, and the narration has the numbers.
        if (phase == Phase::Summary) {
            scene.tree = timeline.summary()->finishedTree();
        }
    } else if (phase == Phase::Merge) {
        scene.chapter = Tr::tr("Merge %1 of %2")
                            .arg(formatCount(run.stateAfter(timeline.eventAt(step)).merges),
                                 formatCount(run.forest().size() - run.forest().leafCount()));
    } else if (std::ranges::count(scene.panels, Panel::Place::Stage, &Panel::place) > 0) {
        scene.isTreeMain = false;
    } else if (std::holds_alternative<Working>(scene.panels.front().content)) {
        scene.panels.resize(1);
        scene.isTreeMain = false;
    }
}

/// Steps of whole merges leave the heap out. It has room only if it is small, and it makes a merged
/// tree fold. So a merge shows it only on a slide about the heap, and the last merge never does.
StepSize sizeOnPaper(const Slide& slide, const Timeline& timeline, int step)
{
    constexpr int largestHeap = 7;
    const Run& run = timeline.run();
    const bool wantsHeap =
        timeline.phaseOf(step) != Phase::Merge ||
        ((slide.stepSize == StepSize::Swap || slide.start.phase == Phase::Heap) &&
         run.stateAfter(timeline.eventAt(step)).merges <
             run.forest().size() - run.forest().leafCount());
    const bool showsHeap = wantsHeap && run.forest().leafCount() <= largestHeap;
    return std::max(slide.stepSize, showsHeap ? StepSize::Event : StepSize::Merge);
}

/// With `namesMessage`, its first picture says what the message is.
void addWatchSlide(std::vector<HandoutItem>& items, int number, const Slide& slide,
                   bool namesMessage)
{
    const std::shared_ptr<const Timeline> timeline = timelineOf(slide);
    if (!timeline) {
        return;
    }
    const std::vector<int> steps = keyStepsOf(slide, *timeline);
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const Viewing viewing{sizeOnPaper(slide, *timeline, steps[index]), slide.summary};
        Scene scene = scenesOf(timeline, std::vector{steps[index]}, viewing, slide.asksFirst).at(0);
        fitToPaper(scene, slide, *timeline, steps[index]);
        if (const QString message = messageSentence(slide);
            index == 0 && namesMessage && scene.narration.detail != message) {
            scene.narration.detail = (scene.narration.detail + u' ' + message).trimmed();
        }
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

/// Where it starts and where it ends; of an experiment, also the ideas between. Of an exercise,
/// only the question.
void addOtherSlide(std::vector<HandoutItem>& items, int number, const Slide& slide)
{
    for (const auto& [heading, scenes] : sequenceOf(Lesson{slide}).sections) {
        items.push_back({number, heading, scenes.at(0)});
        if (scenes.count == 1 || slide.mode == Mode::Practice) {
            continue;
        }
        if (slide.mode == Mode::Experiment) {
            constexpr std::size_t mostInExperiment = 5;
            std::vector<int> clicks(scenes.count);
            std::iota(clicks.begin(), clicks.end(), 0);
            for (const int click : spreadOver(clicks, mostInExperiment)) {
                if (click > 0 && click + 1 < scenes.count) {
                    items.push_back({number, heading, scenes.at(click)});
                }
            }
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
    if (slide.mode == Mode::Watch) {
        addWatchSlide(items, index + 1, slide,
                      index == 0 || lesson[index - 1].input.text != slide.input.text);
    } else {
        addOtherSlide(items, index + 1, slide);
    }
}

} // namespace huffviz
