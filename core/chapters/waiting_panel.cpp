#include "core/chapters/chapter_panels.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <cmath>
#include <numeric>

namespace huffviz {
namespace {

WaitingTree waitingTreeOf(const SharedRun& run, const Snapshot& snapshot, NodeId node)
{
    constexpr int mostNamed = 12;
    const Forest& forest = run->forest();
    QString signs;
    for (const SymbolId symbol : forest.symbolsUnder(node, mostNamed)) {
        const QString sign = symbolSign(run->alphabet().symbols[symbol].text);
        // Numbers and words would run together.
        const bool needsComma =
            !signs.isEmpty() && (sign.front().isDigit() || characterCount(sign) > 1);
        signs += (needsComma ? "," : "") + isolated(sign);
    }
    return {forest[node].key,
            {signs, forest[node].symbol},
            run->weightOf(node),
            forest[node].isDummy(),
            std::ranges::count(snapshot.active, node) > 0,
            [run, node](SymbolId symbol) {
                return symbol < run->forest().symbolCount() &&
                       run->forest().isUnder(run->forest().leafOf(symbol), node);
            }};
}

WaitingList waitingListOf(const QString& name, const SharedRun& run, const SharedSnapshot& snapshot,
                          std::vector<NodeId> nodes)
{
    const auto shared = std::make_shared<const std::vector<NodeId>>(std::move(nodes));
    return {name, static_cast<int>(shared->size()),
            [=](int index) { return waitingTreeOf(run, *snapshot, (*shared)[index]); }};
}

/// The root of probabilities may be a plain 1, and shorter than a leaf.
QString widestWeightOf(const Run& run)
{
    return std::ranges::max({run.weightOf(run.forest().root()), run.weightOf(0)}, {},
                            &QString::size);
}

QStringList heapCountsOf(const Run& run, const BuildState& build)
{
    const int n = run.forest().leafCount();
    const QString done = formatCount(build.extractions);
    const QString all = formatCount(run.forest().size() - 1);
    const QString brief = Tr::tr("Extractions: %1 of %2").arg(done, all);
    const QString full = run.radix() == 2
                             ? Tr::tr("Extractions: %1 so far, of 2(n − 1) = %2").arg(done, all)
                             : brief;
    if (build.comparisons == 0) {
        return {full, brief};
    }
    const QString comparisons = formatCount(build.comparisons);
    return {Tr::tr("%1    Comparisons: %2 ≈ %3 n log₂ n")
                .arg(full, comparisons,
                     QString::number(build.comparisons / (n * std::log2(n)), 'f', 1)),
            Tr::tr("%1    Comparisons: %2").arg(brief, comparisons), brief};
}

/// The first few hundred symbols are sample enough.
void measureLeaves(HeapPanel& heap, const Alphabet& alphabet)
{
    constexpr int sample = 300;
    const Symbol* heaviest = &alphabet.symbols.front();
    for (const Symbol& symbol :
         std::span(alphabet.symbols).first(std::min(sample, alphabet.size()))) {
        heap.widestSign = std::ranges::max(heap.widestSign, symbolSign(symbol.text), {},
                                           [](const QString& sign) { return terminalWidth(sign); });
        heaviest = symbol.weight > heaviest->weight ? &symbol : heaviest;
    }
    heap.widestLeafWeight = alphabet.format(heaviest->weight);
}

/// The slots that one item has sunk or risen through with event `shown`, and the swaps after it.
std::vector<int> trailOf(const EventLog& events, int shown, const BuildState& build)
{
    std::vector<int> trail;
    for (int index = shown; index < build.eventsApplied && !events.is<Heapified>(shown); ++index) {
        if (const auto* swapped = std::get_if<Swapped>(&events[index])) {
            if (trail.empty()) {
                trail.push_back(swapped->from);
            }
            trail.push_back(swapped->to);
        }
    }
    return trail;
}

Panel heapPanel(const SharedRun& run, const SharedSnapshot& snapshot)
{
    const BuildState& build = snapshot->build;
    HeapPanel heap{waitingListOf({}, run, snapshot, build.heap), run->forest().leafCount(),
                   widestWeightOf(*run), heapCountsOf(*run, build)};
    measureLeaves(heap, run->alphabet());
    heap.trail = trailOf(run->events(), snapshot->event.value_or(0), build);
    if (!build.taken.empty()) {
        heap.outside = waitingTreeOf(run, *snapshot, build.taken.back());
        heap.outsideName = build.isMergePending() ? Tr::tr("new") : Tr::tr("out");
    }
    return {.title = build.isArranged ? Tr::tr("Min-heap") : Tr::tr("The array, not yet a heap"),
            .content = std::move(heap)};
}

/// Leaves wait in the first queue, and merged trees in the second.
int litQueueOf(const Run& run, const Snapshot& snapshot)
{
    const int event = snapshot.event.value_or(0);
    if (run.events().is<Extracted>(event)) {
        return run.forest()[snapshot.build.taken.back()].isLeaf() ? 0 : 1;
    }
    return run.events().is<Inserted>(event) ? 1 : -1;
}

BarsPanel comparisonsOf(const Run& run, const BuildState& build)
{
    const int sorting = build.isArranged ? run.sortingComparisons() : 0;
    const int merging = build.comparisons - sorting;
    const int heap = run.heapComparisons(build);
    return {.bars = {{Tr::tr("Two queues"),
                      1.0 * sorting,
                      {Tr::tr("%1 to sort + %2").arg(formatCount(sorting), formatCount(merging))},
                      Tint::Accent,
                      1.0 * merging},
                     {Tr::tr("A heap"), 1.0 * heap, {formatCount(heap)}}},
            .range = 1.0 * std::max(run.events().comparisonsAfter(run.events().size() - 1),
                                    run.heapComparisons())};
}

Panel queuesPanel(const SharedRun& run, const SharedSnapshot& snapshot)
{
    std::vector<NodeId> singles;
    std::vector<NodeId> merged;
    std::ranges::partition_copy(snapshot->waiting, std::back_inserter(singles),
                                std::back_inserter(merged),
                                [&](NodeId node) { return run->forest()[node].isLeaf(); });
    if (!snapshot->build.isArranged) {
        std::ranges::sort(singles);
    }
    return {.title = snapshot->build.isArranged
                         ? Tr::tr("Two queues, with their fronts on the left")
                         : Tr::tr("Two queues, not yet sorted"),
            .content = QueuesPanel{{waitingListOf(Tr::tr("singles"), run, snapshot, singles),
                                    waitingListOf(Tr::tr("merged"), run, snapshot, merged)},
                                   run->forest().leafCount(),
                                   widestWeightOf(*run),
                                   comparisonsOf(*run, snapshot->build),
                                   litQueueOf(*run, *snapshot)}};
}

Panel columnsPanel(const SharedRun& run, const SharedSnapshot& snapshot)
{
    const BuildState& build = snapshot->build;
    const int leaves = run->forest().leafCount();
    const auto entriesOf = [=](int column, int limit) {
        std::vector<NodeId> nodes =
            waitingTrees(run->trace(), leaves, column, column * run->radix(), limit);
        if (!snapshot->build.isArranged) {
            nodes.resize(std::min(limit, snapshot->build.leaves));
            std::iota(nodes.begin(), nodes.end(),
                      snapshot->build.leaves - static_cast<int>(nodes.size()));
        }
        std::vector<WaitingTree> entries;
        entries.reserve(nodes.size());
        for (const NodeId node : nodes) {
            entries.push_back(waitingTreeOf(run, *snapshot, node));
        }
        return entries;
    };
    return {.title = build.isArranged ? Tr::tr("The weights after each merge, heaviest on top")
                                      : Tr::tr("The weights, not yet sorted"),
            .content = ColumnsPanel{
                .entriesOf = entriesOf,
                .sumOf = [=](int column) { return waitingTreeOf(run, *snapshot, leaves + column); },
                .firstHeight = leaves,
                .radix = run->radix(),
                .columnCount = run->forest().size() - leaves + 1,
                .lastWritten = build.insertions,
                .isSorted = build.isArranged,
                .isTaking = !build.taken.empty(),
                .hasSum = build.isMergePending(),
                .isNew = build.insertions > 0 && build.taken.empty() && !build.isFinished,
                .widestWeight = widestWeightOf(*run)}};
}

} // namespace

Panel waitingPanel(const SharedRun& run, const SharedSnapshot& snapshot)
{
    if (snapshot->hidesOrder && snapshot->build.isArranged) {
        return {"cover",
                {},
                WordsPanel{{},
                           {Tr::tr("While you are asked first, this panel stays covered: it would "
                                   "give the answer away.")}},
                Panel::Place::Below};
    }
    constexpr std::array byStructure{heapPanel, queuesPanel, columnsPanel};
    Panel panel = byStructure[static_cast<int>(run->rules().structure)](run, snapshot);
    panel.id = panelId::waiting;
    panel.place = Panel::Place::Below;
    panel.isMain = true;
    return panel;
}

} // namespace huffviz
