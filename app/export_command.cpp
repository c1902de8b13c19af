#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/formats/saving.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "ui/export/export.h"

namespace huffviz {
namespace {

/// As the window counts: from 1, among the steps of the slide's size.
int stepNamed(const QString& number, const std::vector<int>& stops)
{
    const int index = number.toInt();
    if (index < 1 || index > std::ssize(stops)) {
        throw InputError(Tr::tr("--step takes “all” or a number from 1 to %1, not %2.")
                             .arg(formatCount(std::ssize(stops)), quoted(number)));
    }
    return stops[index - 1];
}

qsizetype write(const Options& options, const QString& path)
{
    const QString step = textOf(options.step);
    const bool isAll =
        step == "all" || (step.isEmpty() && path.endsWith(".gif", Qt::CaseInsensitive));
    std::vector<Reel> reels;
    if (options.lesson && !options.slide && (isAll || isLessonFile(path))) {
        if (isLessonFile(path)) {
            saveFile(path, lessonBytes(*options.lesson));
            return std::ssize(*options.lesson);
        }
        reels = reelsOf(*options.lesson);
        if (const auto left = std::ssize(*options.lesson) - std::ssize(reels); left > 0) {
            printNote(
                Tr::tr("Left out: %n slide(s) outside Watch.", nullptr, static_cast<int>(left)));
        }
    } else {
        Slide slide = slideOf(options).value_or(Slide());
        if (slide.mode != Mode::Watch && !isLessonFile(path)) {
            printNote(
                Tr::tr("That slide is not in Watch, so this is the tree of the input behind it."));
        }
        const std::optional<Input> input = readInputOf(options);
        const auto run = std::make_shared<const Run>(runOf(options, input));
        const auto timeline = std::make_shared<const Timeline>(run);
        Reel reel{timeline, {}, slide.stepSize, slide.title};
        if (isAll || !step.isEmpty()) {
            reel.steps = isAll ? timeline->stops(slide.stepSize)
                               : std::vector{stepNamed(step, timeline->stops(slide.stepSize))};
        }
        if (isLessonFile(path)) {
            slide.input = carried(input.value_or(Input()));
            slide.rules = run->rules();
            slide.choices = run->choices();
            slide.start = reel.steps.empty() ? slide.start : timeline->placeOf(reel.steps.front());
            saveFile(path, lessonBytes({slide}));
            return 1;
        }
        reels = {reel};
    }
    const qsizetype pages = pageCount(reels);
    if (pages >= manyPages && !options.isSure) {
        throw InputError(
            Tr::tr("That is %1 steps. Add --yes to export them all.").arg(formatCount(pages)));
    }
    exportTo(path, reels, options.isDark ? Theme::dark() : Theme::light());
    return pages;
}

} // namespace

ExitCode exportCommand(const Options& options)
{
    const QString path = textOf(options.output);
    const qsizetype pages = write(options, path);
    if (options.json) {
        printJson({{"file", path.toStdString()}, {"pages", pages}});
    } else {
        printLine(Tr::tr("Wrote %1.").arg(path));
    }
    return Done;
}

} // namespace huffviz
