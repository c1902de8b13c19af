#include "core/activities/practice/practice_scene.h"

#include "core/steps/run_tree.h"
#include "core/study/captions.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

Panel tasksPanel(const Practice& practice)
{
    std::vector<TablePanel::Row> rows;
    for (const Practice::Task task : Practice::tasks) {
        QString marks;
        for (const bool wasRight : practice.results(task)) {
            marks += wasRight ? u'✓' : u'–';
        }
        rows.push_back(
            {{Practice::nameOf(task), marks.leftJustified(practice.questionCount(task), u'○')}});
    }
    const auto count = static_cast<int>(rows.size());
    return {"tasks", Tr::tr("Tasks"),
            TablePanel{.columns = {{Tr::tr("Tasks"), TablePanel::Kind::Text,
                                    Practice::nameOf(Practice::Task::Read)},
                                   {Tr::tr("✓ right the first time"), TablePanel::Kind::Marks}},
                       .rowCount = count,
                       .rowAt = [rows](int row) { return rows[row]; },
                       .currentRow = practice.task() == Practice::Task::Done
                                         ? -1
                                         : static_cast<int>(practice.task())}};
}

Panel symbolsPanel(const SharedRun& run, const SharedSnapshot& snapshot)
{
    using enum TablePanel::Kind;
    const auto rowAt = [run, snapshot](SymbolId symbol) {
        return TablePanel::Row{
            {run->alphabet().symbols[symbol].text, run->weightOf(run->forest().leafOf(symbol)),
             snapshot->build.hasCode[symbol] ? run->codeWord(symbol) : QString()},
            symbol};
    };
    return {"symbols", Tr::tr("Symbols and weights"),
            TablePanel{.columns = {{Tr::tr("Symbol"), Symbol},
                                   {Tr::tr("Weight"), Number, run->weightOf(run->forest().root())},
                                   {Tr::tr("Code"), Word}},
                       .rowCount = run->alphabet().size(),
                       .rowAt = rowAt}};
}

/// The word to encode or the bits to decode, filled in as far as the solution has been shown.
Panel askedPanel(const Practice& practice)
{
    using enum StripPanel::Look;
    const bool encodes = practice.task() == Practice::Task::Encode;
    const Message asked = practice.asked();
    const int shown = practice.shownCount();
    const auto cellAt = [=, run = practice.run()](qsizetype index) {
        const SymbolId symbol = asked[index];
        const QString word = run->codeWord(symbol);
        const bool isDone = index < shown;
        const bool isCurrent = index == shown - 1;
        return StripPanel::Cell{.tile = {run->alphabet().symbols[symbol].text, symbol},
                                .look = isDone    ? Filled
                                        : encodes ? Waiting
                                                  : None,
                                .bits = word,
                                .doneBits = isDone ? word.size() : 0,
                                .tint = isCurrent ? Tint::Hot : Tint::Plain,
                                .isCurrent = isCurrent,
                                .isNew = isCurrent};
    };
    return stepPanel("asked", Practice::nameOf(practice.task()),
                     StripPanel{encodes ? StripPanel::Form::Writing : StripPanel::Form::Reading,
                                std::ssize(asked), cellAt, std::max(0, shown - 1)});
}

} // namespace

Scene sceneOf(const Practice& practice)
{
    using enum Practice::Task;
    const auto snapshot = std::make_shared<const Snapshot>(practice.snapshot());
    Tree tree = treeOf(practice.run(), snapshot);
    if (practice.task() == Build) {
        tree.choices = tree.roots;
        tree.canPair = true;
    }
    if (const SolutionStep* step = practice.shownStep()) {
        tree = withCaptions(std::move(tree), step->captions);
        tree.activeEdges.clear();
    }
    Scene scene{.tree = std::move(tree),
                .panels = {tasksPanel(practice), symbolsPanel(practice.run(), snapshot)},
                .narration = practice.response(),
                .tone = practice.tone(),
                .slideNarration = practice.caption(),
                .isQuick = practice.shownStep() == nullptr};
    if (practice.task() == Encode || practice.task() == Decode) {
        scene.panels.push_back(askedPanel(practice));
    }
    return scene;
}

} // namespace huffviz
