#include "core/state/click_counts.h"

#include "core/state/export_sequence.h"

namespace huffviz {
namespace {

qsizetype clicksOf(const Slide& slide)
{
    try {
        return std::max<qsizetype>(1, sequenceOf(Lesson{slide}).pageCount());
    } catch (const InputError&) {
        return 1; // The slide will show its fault.
    }
}

} // namespace

ClickCounts::ClickCounts(const LessonState& lesson) : m_lesson(lesson)
{
    connect(&lesson, &LessonState::changed, this, &ClickCounts::countNewSlides);
    countNewSlides();
}

std::optional<qsizetype> ClickCounts::of(const Slide& slide) const
{
    const auto found = std::ranges::find_if(
        m_counted, [&](const Counted& counted) { return counted.first.showsSameAs(slide); });
    return found == m_counted.end() ? std::nullopt : std::optional(found->second);
}

void ClickCounts::countNewSlides()
{
    const Lesson& slides = m_lesson.slides();
    if (isBusy() ||
        std::ranges::all_of(slides, [this](const Slide& slide) { return of(slide).has_value(); })) {
        return;
    }
    std::vector<Counted> counts;
    for (const Slide& slide : slides) {
        counts.emplace_back(slide, of(slide).value_or(0));
    }
    m_worker.start(
        {}, [this, counts](const ProgressCallback& onProgress) mutable -> Worker::Continuation {
            for (auto& [slide, clicks] : counts) {
                report(onProgress, 0, 1); // Here the work can be cancelled.
                clicks = clicks > 0 ? clicks : clicksOf(slide);
            }
            return [this, counts] {
                m_counted = counts;
                emit changed();
                countNewSlides(); // The lesson may have changed meanwhile.
            };
        });
}

} // namespace huffviz
