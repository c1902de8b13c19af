#include "core/steps/run_tree.h"

#include "core/input/message.h"
#include "core/steps/narration.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

/// More waiting trees than this fit on no stage.
constexpr std::size_t mostRoots = 256;

class RunNodes : public TreeNodes {
public:
    RunNodes(SharedRun run, SharedSnapshot snapshot)
        : m_run(std::move(run)), m_snapshot(std::move(snapshot))
    {
    }

    const Forest& forest() const override { return m_run->forest(); }

    NodeLabel label(NodeId id) const override
    {
        const Node& node = forest()[id];
        NodeLabel label{.key = m_snapshot->keys.empty() ? node.key : m_snapshot->keys[id],
                        .figure = hasWeights() ? m_run->weightOf(id) : QString(),
                        .hasDigit = m_snapshot->build.isLabelled[id] || isJustMerged(node)};
        if (node.isDummy() && m_run->isGiven()) {
            label.kind = NodeLabel::Kind::Unused;
        } else if (node.isDummy()) {
            const bool isUnused = m_run->rules().isCanonical && m_run->radix() == 2;
            label.kind = NodeLabel::Kind::Dummy;
            label.tiles = {{isUnused ? Tr::tr("unused") : Tr::tr("dummy")}};
            label.figure = "0";
        } else if (!m_snapshot->isBlank.empty() && m_snapshot->isBlank[id]) {
            label.kind = NodeLabel::Kind::Symbols;
            label.tiles = {{"?"}};
        } else if (node.isLeaf()) {
            label.kind = NodeLabel::Kind::Symbols;
            label.tiles = {{m_run->alphabet().symbols[node.symbol].text, node.symbol}};
            label.word =
                m_snapshot->build.hasCode[node.symbol] ? m_run->codeWord(node.symbol) : QString();
        }
        return label;
    }

    QString describe(NodeId id) const override
    {
        if (!hasWeights()) {
            return describeByPath(id);
        }
        const Node& node = forest()[id];
        const QString weight = exactWeight(node.weight, m_run->alphabet().scale);
        if (node.isDummy()) {
            return Tr::tr("A dummy of weight 0, so that every merge takes %1 trees")
                .arg(m_run->radix());
        }
        if (!node.isLeaf()) {
            QStringList children;
            for (const NodeId child : node.children) {
                children << nameOfTree(*m_run, child);
            }
            return Tr::tr("Weight %1, over %2").arg(weight, listPhrase(children));
        }
        const QString name = nameOfSymbol(*m_run, node.symbol);
        return m_snapshot->build.hasCode[node.symbol]
                   ? Tr::tr("%1: weight %2, code word %3")
                         .arg(name, weight, m_run->codeWord(node.symbol))
                   : Tr::tr("%1: weight %2").arg(name, weight);
    }

    NodeId nodeOf(SymbolId symbol) const override
    {
        return symbol >= 0 && symbol < forest().symbolCount() ? forest().leafOf(symbol) : noNode;
    }

    NodeId find(const QString& typed) const override
    {
        return nodeOf(findSymbol(m_run->alphabet(), typed));
    }

private:
    bool hasWeights() const { return !m_run->isGiven() && m_snapshot->isBlank.empty(); }

    QString describeByPath(NodeId id) const
    {
        const Node& node = forest()[id];
        return describePath(forest().pathTo(id),
                            node.symbol == noSymbol ? QString() : nameOfSymbol(*m_run, node.symbol),
                            node.isDummy());
    }

    /// Its edge shows the digit that the merge puts in front of the words.
    bool isJustMerged(const Node& node) const
    {
        return m_snapshot->build.isMergePending() && node.parent == m_snapshot->build.taken.front();
    }

    SharedRun m_run;
    SharedSnapshot m_snapshot;
};

Weight tallestTally(const Run& run, const Snapshot& snapshot)
{
    constexpr qint64 lowestTop = 8;
    const Weight& heaviest =
        std::ranges::max_element(run.alphabet().symbols, {}, &Symbol::weight)->weight;
    // The first counts of a long message would be too low to see against its last.
    return snapshot.tallies.empty()
               ? heaviest
               : std::min(heaviest,
                          Weight(std::max(lowestTop, std::ranges::max(snapshot.tallies))));
}

/// The symbols stand in the order of the input, and any dummies after them.
void addTallies(Tree& tree, const SharedRun& run, const SharedSnapshot& snapshot)
{
    tree.tallyAt = [run, snapshot, tallest = tallestTally(*run, *snapshot)](int place) {
        using enum Tally::Stage;
        const Forest& forest = run->forest();
        const bool isDummy = place >= forest.symbolCount();
        const NodeId leaf = isDummy ? place : forest.leafOf(place);
        const bool isCounting = !snapshot->tallies.empty() && !isDummy;
        const Weight weight = isCounting ? Weight(snapshot->tallies[place]) : forest[leaf].weight;
        const Tally::Stage unmade = isDummy ? Absent : weight > 0 ? Counted : Unseen;
        return Tally{leaf, leaf < snapshot->build.leaves ? Made : unmade,
                     isDummy ? "0" : run->alphabet().format(weight), ratio(weight, tallest)};
    };
    if (!snapshot->active.empty()) {
        const NodeId leaf = snapshot->active.back();
        tree.currentTally = run->forest()[leaf].isDummy() ? leaf : run->forest()[leaf].symbol;
    }
}

int placeAmongWaiting(NodeId parent, const Run& run, const BuildState& build)
{
    const std::vector<NodeId> next =
        waitingTrees(run.trace(), build.leaves, build.insertions + 1, build.extractions, mostRoots);
    return static_cast<int>(std::ranges::find(next, parent) - next.begin());
}

/// Each taken tree stands where it will hang, and one that is still to be taken has a place kept.
void addTaken(Tree& tree, const Run& run, const Snapshot& snapshot)
{
    const BuildState& build = snapshot.build;
    const Forest& forest = run.forest();
    tree.isMerged = build.isMergePending();
    tree.taken = build.taken;
    if (!tree.taken.empty() && !tree.isMerged) {
        tree.taken = forest[forest[build.taken.front()].parent].children;
        std::ranges::replace_if(
            tree.taken, [&](NodeId node) { return std::ranges::count(build.taken, node) == 0; },
            noNode);
    }
    // Steps of whole merges never show the new tree going to its place.
    if (tree.areRootsSorted && !snapshot.skipsHeap &&
        (tree.isMerged || std::ssize(build.taken) == run.radix())) {
        tree.nextPlace = placeAmongWaiting(build.leaves + build.insertions, run, build);
    }
}

} // namespace

Tree treeOf(const SharedRun& run, const SharedSnapshot& snapshot)
{
    const std::span roots =
        std::span(snapshot->waiting).first(std::min(mostRoots, snapshot->waiting.size()));
    Tree tree{.nodes = std::make_shared<const RunNodes>(run, snapshot),
              .arrangement = snapshot->arrangement,
              .roots = {roots.begin(), roots.end()},
              .rootCount = static_cast<int>(snapshot->waiting.size()),
              .areRootsSorted = !snapshot->hidesOrder,
              .active = snapshot->active,
              .activeEdges = snapshot->active,
              .rivals = snapshot->rivals,
              .faulty = snapshot->faulty,
              .pathEnd = snapshot->pathEnd};
    if (!snapshot->isHidden.empty()) {
        tree.isHidden = [snapshot](NodeId node) { return snapshot->isHidden[node]; };
    }
    if (tree.arrangement == Tree::Arrangement::Tallies) {
        addTallies(tree, run, snapshot);
    } else if (tree.arrangement == Tree::Arrangement::Merging) {
        addTaken(tree, *run, *snapshot);
    }
    return tree;
}

Tree finishedTreeOf(const SharedRun& run)
{
    return treeOf(run, std::make_shared<const Snapshot>(snapshotAfter(*run, run->forest().size())));
}

} // namespace huffviz
