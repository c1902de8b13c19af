#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/formats/saving.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "ui/lesson/lesson_reels.h"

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

/// The steps that --step names, where none means the finished tree.
std::vector<int> stepsAsked(const QString& step, const Timeline& timeline, StepSize size)
{
    if (step.isEmpty()) {
        return {};
    }
    const std::vector<int> stops = timeline.stops(size);
    return step == "all" ? stops : std::vector{stepNamed(step, stops)};
}

Lesson lessonAsked(const Options& options)
{
    if (options.lesson && !options.slide) {
        return *options.lesson;
    }
    Slide slide = slideOf(options).value_or(Slide());
    const std::optional<Input> input = readInputOf(options);
    const auto run = std::make_shared<const Run>(runOf(options, input));
    const Timeline timeline(run);
    slide.input = carried(input.value_or(Input()));
    slide.rules = run->rules();
    slide.choices = run->choices();
    if (const auto steps = stepsAsked(textOf(options.step), timeline, slide.stepSize);
        !steps.empty()) {
        slide.start = timeline.placeOf(steps.front());
    }
    return {slide};
}

std::vector<Reel> reelsAsked(const Options& options, const QString& step, const Theme& theme)
{
    if (options.lesson && !options.slide && step == "all") {
        return reelsOf(*options.lesson, theme);
    }
    const Slide slide = slideOf(options).value_or(Slide());
    if (slide.mode != Mode::Watch) {
        printNote(
            Tr::tr("That slide is not in Watch, so this is the tree of the input behind it."));
    }
    const auto timeline = std::make_shared<const Timeline>(
        std::make_shared<const Run>(runOf(options, readInputOf(options))));
    return {
        {timeline, stepsAsked(step, *timeline, slide.stepSize), slide.stepSize, slide.heading()}};
}

qsizetype write(const Options& options, const QString& path)
{
    if (isLessonFile(path)) {
        const Lesson lesson = lessonAsked(options);
        saveFile(path, lessonBytes(lesson));
        return std::ssize(lesson);
    }
    const QString step = textOf(options.step);
    const bool isFilm = path.endsWith(".gif", Qt::CaseInsensitive);
    const Theme theme = options.isDark ? Theme::dark() : Theme::light();
    const std::vector<Reel> reels =
        reelsAsked(options, step.isEmpty() && isFilm ? "all" : step, theme);
    const qsizetype pages = pageCount(reels);
    if (pages >= manyPages && !options.isSure) {
        throw InputError(
            Tr::tr("That is %1 steps. Add --yes to export them all.").arg(formatCount(pages)));
    }
    exportTo(path, reels, theme);
    if (const QString warning = exportWarning(path, reels); !warning.isEmpty()) {
        printNote(warning);
    }
    return pages;
}

} // namespace

ExitCode exportCommand(const Options& options)
{
    const QString path = pathOf(options.output);
    if (path == "-") {
        throw InputError(
            Tr::tr("export takes the format from the ending of the file’s name, so -o - "
                   "cannot be used. Give a name such as tree.svg."));
    }
    makeWayFor(path, options.json);
    const qsizetype pages = write(options, path);
    if (options.json) {
        printJson({{"file", path.toStdString()}, {"pages", pages}});
    } else {
        printLine(Tr::tr("Wrote %1.").arg(path));
    }
    return Done;
}

} // namespace huffviz
