#include "ui/lesson/lesson_reels.h"

#include "ui/scene/slide_painter.h"
#include "ui/window/mode_tabs.h"
#include "ui/window/pages.h"

#include <QCoreApplication>

namespace huffviz {
namespace {

/// Real files would go on for a hundred words.
constexpr std::size_t mostPictures = 16;

void awaitWork(const AppState& state, const Page& page)
{
    QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    while (state.worker().isBusy() ||
           std::ranges::any_of(page.findChildren<Worker*>(), &Worker::isBusy)) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents |
                                        QEventLoop::WaitForMoreEvents);
    }
}

std::vector<QImage> picturesOf(const Slide& slide, Theme theme)
{
    theme.scale = 2;
    theme.reducesMotion = true;
    const Appearance appearance(theme, TextCache::Medium::Screen);
    AppState state({}, AppState::Start::AtSummary);
    const std::unique_ptr<Page> page(makePage(slide.mode, state, appearance));
    page->setAttribute(Qt::WA_DontShowOnScreen);
    page->setAttribute(Qt::WA_QuitOnClose, false);
    page->setPalette(theme.palette());
    page->setFont(theme.font(type::body));
    page->setFixedSize((slidePicture.size() * theme.scale).toSize());
    page->show();
    state.open(slide, false, [&] { page->restore(slide.fields); });

    std::vector<QImage> pictures;
    for (;;) {
        awaitWork(state, *page);
        pictures.push_back(page->grab().toImage().convertedTo(QImage::Format_RGB888));
        if (pictures.back().isNull()) {
            throw std::bad_alloc();
        }
        if (page->nextMove().isEmpty() || pictures.size() == mostPictures) {
            return pictures;
        }
        page->makeMove();
    }
}

std::vector<int> stepsOf(const Slide& slide, const Timeline& timeline)
{
    const int first = timeline.stepAt(slide.start);
    const int last = slide.lastStep(timeline);
    std::vector<int> steps{first};
    std::ranges::copy_if(timeline.stops(slide.stepSize, slide.asksFirst), std::back_inserter(steps),
                         [=](int step) { return step > first && step <= last; });
    return steps;
}

} // namespace

std::vector<Reel> reelsOf(const Lesson& lesson, const Theme& theme)
{
    std::vector<Reel> reels;
    for (const Slide& slide : lesson) {
        if (slide.mode != Mode::Watch) {
            reels.push_back({.title = slide.hasTitle() ? slide.title : modeName(slide.mode),
                             .pictures = picturesOf(slide, theme)});
        } else if (const auto timeline = timelineOf(slide)) {
            reels.push_back({timeline, stepsOf(slide, *timeline), slide.stepSize, slide.heading(),
                             slide.asksFirst});
        }
    }
    return reels;
}

} // namespace huffviz
