#include "core/state/export_sequence.h"

#include "core/state/app_state.h"
#include "core/steps/run_tree.h"

namespace huffviz {

qsizetype ExportSequence::pageCount() const
{
    qsizetype pages = 0;
    for (const Section& section : sections) {
        pages += section.scenes.count;
    }
    return pages;
}

ExportSequence sequenceOf(const Tree& tree)
{
    return {.sections = {{{}, listOf({{.tree = tree}})}}, .isTreeAlone = true};
}

ExportSequence finishedSequenceOf(const Timeline& timeline)
{
    const SharedRun& run = timeline.runAt(timeline.size() - 1);
    ExportSequence sequence = sequenceOf(finishedTreeOf(run));
    sequence.run = run;
    sequence.messages = timeline.sharedMessages();
    sequence.snapshot = std::make_shared<const Snapshot>(snapshotAfter(*run, run->forest().size()));
    return sequence;
}

ExportSequence sequenceOf(const Lesson& lesson, const ProgressCallback& onProgress)
{
    const Worker::AtOnce atOnce;
    ExportSequence sequence;
    for (const Slide& slide : lesson) {
        report(onProgress, &slide - lesson.data(), std::ssize(lesson));
        AppState state;
        state.open(slide, false);
        if (const std::optional<InputError>& problem = state.document().problem()) {
            throw InputError(*problem);
        }
        state.follow(&slide);
        if (SceneList scenes = state.activity().steps(false); scenes.count > 0) {
            sequence.sections.push_back({slide.heading(), std::move(scenes)});
        }
    }
    return sequence;
}

} // namespace huffviz
