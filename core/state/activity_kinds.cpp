// The list of all activities.
#include "core/activities/assignment/assignment_activity.h"
#include "core/activities/check/alternatives_activity.h"
#include "core/activities/check/check_activity.h"
#include "core/activities/check/origin_activity.h"
#include "core/activities/experiments/experiment.h"
#include "core/activities/files/files_activity.h"
#include "core/activities/practice/practice_activity.h"
#include "core/activities/words/words_activity.h"
#include "core/state/app_state.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

template <class Kind>
std::unique_ptr<Activity> makeOnDocument(AppState& state)
{
    return std::make_unique<Kind>(state.document());
}

std::unique_ptr<Activity> makeOrigin(AppState& state)
{
    return std::make_unique<OriginActivity>(
        state.document(), [&state](const Slide& slide) { state.open(slide, false); });
}

template <class Kind>
std::unique_ptr<Activity> makeReplaying(AppState& state)
{
    return std::make_unique<Kind>(state.document(), [&state](const Choices& choices) {
        state.setMode(Mode::Watch);
        state.watch().replay(choices);
    });
}

} // namespace

std::vector<ActivityKind> activityKinds()
{
    const auto experiment = [](const QString& key, const QString& title, auto make) {
        return ActivityKind{Mode::Experiment, key, title, [make](AppState&) { return make(); }};
    };
    return {
        {Mode::Watch, {}, modeName(Mode::Watch), makeOnDocument<WatchActivity>},
        {Mode::Check,
         {},
         modeName(Mode::Check),
         makeReplaying<CheckActivity>,
         Tr::tr("Is my code right?")},
        {Mode::Check, "origin", Tr::tr("Could it be a Huffman code?"), makeOrigin},
        {Mode::Check, "alternatives", Tr::tr("All the right answers"),
         makeReplaying<AlternativesActivity>},
        {Mode::Practice, {}, modeName(Mode::Practice), makeOnDocument<PracticeActivity>},
        experiment("prefix", Tr::tr("Why a prefix code?"), makePrefixExperiment),
        experiment("greedy", Tr::tr("Why the two lightest?"), makeGreedyExperiment),
        experiment("flip", Tr::tr("What if a bit flips?"), makeFlipExperiment),
        experiment("quality", Tr::tr("How good is it?"), makeQualityExperiment),
        {Mode::Files, {}, modeName(Mode::Files), makeOnDocument<FilesActivity>},
        {Mode::Files, assignmentKey, Tr::tr("Explain my file"), makeOnDocument<AssignmentActivity>},
        {Mode::Words,
         {},
         modeName(Mode::Words),
         [](AppState&) { return std::make_unique<WordsActivity>(); }},
    };
}

QString activityName(const Slide& slide)
{
    for (const ActivityKind& kind : activityKinds()) {
        if (kind.mode == slide.mode && kind.key == slide.fields.value(kindFieldOf(slide.mode))) {
            return kind.title;
        }
    }
    return modeName(slide.mode);
}

QString modeName(Mode mode)
{
    const std::array names{Tr::tr("Watch"),      Tr::tr("Check my answer"), Tr::tr("Practice"),
                           Tr::tr("Experiment"), Tr::tr("Real files"),      Tr::tr("Words")};
    return names[static_cast<int>(mode)];
}

} // namespace huffviz
