#include "core/activities/watch/watch_scene.h"

#include "core/steps/run_tree.h"
#include "core/study/picks.h"
#include "core/study/terms.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

enum CodeColumn { OfSymbols, OfWeights, OfWords, OfBits };

TablePanel::Row codeRowOf(const Run& run, const Snapshot& snapshot, SymbolId symbol)
{
    const Symbol& entry = run.alphabet().symbols[symbol];
    const bool isCounting = !snapshot.tallies.empty();
    const bool hasCode = snapshot.build.hasCode[symbol];
    return {
        {entry.text,
         isCounting ? formatCount(snapshot.tallies[symbol]) : run.alphabet().format(entry.weight),
         hasCode ? run.codeWord(symbol) : QString(),
         hasCode ? run.alphabet().format(entry.weight * run.code()[symbol].size()) : QString()},
        symbol,
        isCounting && snapshot.tallies[symbol] == 0,
        snapshot.event && symbol == snapshot.symbol};
}

/// By the finished values, so that rows stay put while the steps go by.
bool isRowBefore(const Run& run, int column, SymbolId a, SymbolId b)
{
    const std::vector<Symbol>& symbols = run.alphabet().symbols;
    const Code& code = run.code();
    switch (column) {
    case OfSymbols:
        return symbols[a].text < symbols[b].text;
    case OfWeights:
        return symbols[a].weight < symbols[b].weight;
    case OfWords:
        return code[a].size() != code[b].size() ? code[a].size() < code[b].size()
                                                : code[a] < code[b];
    default:
        return symbols[a].weight * code[a].size() < symbols[b].weight * code[b].size();
    }
}

/// While the walk is between two leaves: the one that it comes to next.
SymbolId nextLeafOfWalk(const Forest& forest, const Snapshot& snapshot)
{
    const NodeId node = snapshot.pathEnd;
    if (!snapshot.event || node == noNode) {
        return noSymbol;
    }
    return forest.symbolsUnder(forest[node].isDummy() ? forest[node].parent : node, 1).front();
}

Panel codeTable(const SharedRun& run, const SharedSnapshot& snapshot, bool canPick)
{
    using enum TablePanel::Kind;
    const QString widest = run->weightOf(run->forest().root());
    const QString sorts = Tr::tr("Click to sort.");
    return {
        codeTableId, Tr::tr("Code table"),
        TablePanel{.source = run,
                   .columns = {{Tr::tr("Symbol"), Symbol, {}, sorts},
                               {Tr::tr("Weight"), Number, widest, sorts},
                               {Tr::tr("Code"), Word, {}, sorts},
                               {run->radix() == 2 ? Tr::tr("Bits") : Tr::tr("Digits"), Number,
                                widest + u'0',
                                Tr::tr("Weight × length of the code word. Click to sort.")}},
                   .rowCount = run->alphabet().size(),
                   .rowAt = [run, snapshot](int row) { return codeRowOf(*run, *snapshot, row); },
                   .currentRow = snapshot->symbol,
                   .nearRow = nextLeafOfWalk(run->forest(), *snapshot),
                   .picking = canPick ? TablePanel::Picking::ByClick : TablePanel::Picking::None,
                   .isBefore = [run](int column, int a,
                                     int b) { return isRowBefore(*run, column, a, b); }}};
}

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
    return {.chapter =
                phaseName(timeline.phaseOf(isAsking ? step + 1 : step), timeline.run().rules()),
            .tree = treeOf(run, snapshot),
            .panels = {chapter.detail(snapshot, viewing), algorithmPanel(*run, chapter, *snapshot),
                       codeTable(run, snapshot, step + 1 == timeline.size()),
                       chapter.figures(*snapshot, viewing)},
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
