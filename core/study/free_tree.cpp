#include "core/study/free_tree.h"

#include "core/study/picks.h"
#include "core/text/language.h"

#include <numeric>
#include <ranges>

namespace huffviz {
namespace {

/// Columns need no swaps, and no second run to count comparisons against.
constexpr Rules freeRules{.structure = Structure::Columns};

/// The merges of `forest` with two nodes in each other's place, numbered anew from the bottom up.
/// `ids` gets the new number of each node.
Choices withSwapped(const Forest& forest, NodeId first, NodeId second, std::vector<NodeId>& ids)
{
    const auto moved = [&](NodeId node) {
        return node == first ? second : node == second ? first : node;
    };
    std::vector<NodeId> topDown{forest.root()};
    for (std::size_t index = 0; index < topDown.size(); ++index) {
        for (const NodeId child : forest[topDown[index]].children) {
            topDown.push_back(moved(child));
        }
    }
    Choices choices{.areFree = true};
    ids.resize(forest.size());
    NodeId next = forest.leafCount();
    for (const NodeId node : std::views::reverse(topDown)) {
        ids[node] = forest[node].isLeaf() ? node : next++;
        for (const NodeId child : forest[node].children) {
            choices.taken.push_back(ids[moved(child)]);
            choices.children[ids[node]].push_back(ids[moved(child)]);
        }
    }
    return choices;
}

} // namespace

FreeTree::FreeTree(Alphabet alphabet)
    : m_run(std::make_shared<const Run>(std::move(alphabet), freeRules, Choices{.areFree = true})),
      m_optimum(m_run->cost()),
      m_comment{Tr::tr("Merge any two trees. Can you beat Huffman’s %1?")
                    .arg(m_run->costPhrase(m_optimum)),
                Tr::tr("A merge adds a bit to every symbol under it, so it costs its weight.")}
{
}

void FreeTree::merge(NodeId left, NodeId right)
{
    const std::shared_ptr<const Run> before = m_run;
    m_run = std::make_shared<const Run>(before->sharedAlphabet(), freeRules,
                                        merging(*before, m_merges, {left, right}));
    const NodeId parent = m_run->forest().leafCount() + m_merges++;
    const Weight loss = m_run->cost() - before->cost();
    const bool isGreedy = m_run->forest()[parent].weight == before->forest()[parent].weight;
    const QString merged =
        Tr::tr("Merging %1 and %2 costs %3.")
            .arg(nameOfTree(*m_run, left), nameOfTree(*m_run, right), m_run->weightOf(parent));
    if (isFinished()) {
        m_comment = {standing(), Tr::tr("Can a swap make it cheaper? Click two nodes to try.")};
    } else if (isGreedy) {
        m_comment = {merged, Tr::tr("They were the two lightest, so this merge loses nothing.")};
    } else {
        m_comment = {merged, loss > 0 ? Tr::tr("The two lightest would have cost %1. Whatever you "
                                               "do now, you lose %2 by it.")
                                            .arg(before->weightOf(parent), m_run->costPhrase(loss))
                                      : Tr::tr("They were not the two lightest, but this time a "
                                               "tree just as good is still in reach.")};
    }
}

void FreeTree::finish()
{
    m_merges = m_run->alphabet().size() - 1;
    m_comment = {standing(), Tr::tr("Can a swap make it cheaper? Click two nodes to try.")};
}

void FreeTree::swap(NodeId first, NodeId second)
{
    const QString sentence = exchangeSentence(first, second, true);
    std::vector<NodeId> ids;
    const Choices choices = withSwapped(m_run->forest(), first, second, ids);
    std::vector<NodeKey> keys(ids.size());
    for (NodeId node = 0; node < std::ssize(ids); ++node) {
        keys[ids[node]] = m_keys.empty() ? m_run->forest()[node].key : m_keys[node];
    }
    m_keys = std::move(keys);
    m_run = std::make_shared<const Run>(m_run->sharedAlphabet(), freeRules, choices);
    m_comment = {standing(), sentence};
}

Snapshot FreeTree::snapshot() const
{
    Snapshot shown = snapshotAfter(*m_run, m_merges);
    shown.keys = m_keys;
    return shown;
}

QString FreeTree::standing() const
{
    const QString cost = m_run->costPhrase(m_run->cost());
    return m_run->cost() == m_optimum
               ? Tr::tr("This tree takes %1, and none takes less.").arg(cost)
               : Tr::tr("This tree takes %1, which is %2 more than Huffman’s.")
                     .arg(cost, m_run->alphabet().format(m_run->cost() - m_optimum));
}

int FreeTree::depthOf(NodeId node) const
{
    return static_cast<int>(m_run->forest().pathTo(node).size());
}

Weight FreeTree::gainOf(NodeId first, NodeId second) const
{
    return (m_run->forest()[first].weight - m_run->forest()[second].weight) *
           (depthOf(first) - depthOf(second));
}

QString FreeTree::exchangeSentence(NodeId first, NodeId second, bool isMade) const
{
    const Forest& forest = m_run->forest();
    const auto [light, heavy] =
        std::ranges::minmax({first, second}, {}, [&](NodeId node) { return forest[node].weight; });
    const int from = depthOf(heavy);
    const int to = depthOf(light);
    const Weight gain = gainOf(heavy, light);
    if (gain == 0) {
        return (from == to ? Tr::tr("Swapping %1 and %2 costs nothing: they are equally deep.")
                           : Tr::tr("Swapping %1 and %2 costs nothing: they weigh the same."))
            .arg(nameOfTree(*m_run, heavy), nameOfTree(*m_run, light));
    }
    const QString product =
        QString("(%1 − %2) × (%3 − %4) = %5")
            .arg(m_run->weightOf(heavy), m_run->weightOf(light),
                 QString::number(std::max(from, to)), QString::number(std::min(from, to)),
                 m_run->costPhrase(abs(gain)));
    const QString saving =
        isMade ? Tr::tr("Lifting %1 from depth %2 to %3, in place of %4, has saved %5.")
               : Tr::tr("Lifting %1 from depth %2 to %3, in place of %4, saves %5.");
    return (gain > 0 ? saving
                     : Tr::tr("Lowering %1 from depth %2 to %3, in place of %4, has cost %5."))
        .arg(nameOfTree(*m_run, heavy), QString::number(from), QString::number(to),
             nameOfTree(*m_run, light), product);
}

std::optional<std::pair<NodeId, NodeId>> FreeTree::nextExchange() const
{
    // A heavier node that is deeper is never under the other, nor above it.
    const Forest& forest = m_run->forest();
    std::optional<std::pair<NodeId, NodeId>> best;
    Weight bestGain = 0;
    std::vector<int> depths(forest.size());
    for (NodeId node = forest.root() - 1; node >= 0; --node) {
        depths[node] = depths[forest[node].parent] + 1;
    }
    for (NodeId heavy = 0; heavy < forest.root(); ++heavy) {
        for (NodeId light = 0; light < forest.root(); ++light) {
            const bool saves =
                depths[heavy] > depths[light] && forest[heavy].weight > forest[light].weight;
            if (const Weight gain = saves ? gainOf(heavy, light) : 0; gain > bestGain) {
                best = {heavy, light};
                bestGain = gain;
            }
        }
    }
    return best ? best : freeExchange();
}

/// Follows Huffman's merges as long as the tree has them. Where it does not, one of the lightest
/// trees moves into the deepest pair.
std::optional<std::pair<NodeId, NodeId>> FreeTree::freeExchange() const
{
    const Forest& forest = m_run->forest();
    const auto weightOf = [&](NodeId node) -> const Weight& { return forest[node].weight; };
    std::vector<NodeId> trees(forest.leafCount());
    std::iota(trees.begin(), trees.end(), 0);
    while (trees.size() > 2) {
        std::ranges::stable_sort(trees, {}, weightOf);
        std::vector<NodeId> pairs;
        for (const NodeId tree : trees) {
            const NodeId parent = forest[tree].parent;
            if (std::ranges::count(trees, parent,
                                   [&](NodeId other) { return forest[other].parent; }) == 2) {
                pairs.push_back(parent);
            }
        }
        const NodeId lightest = std::ranges::min(pairs, {}, weightOf);
        if (weightOf(lightest) > weightOf(trees[0]) + weightOf(trees[1])) {
            const NodeId deepest = std::ranges::min(
                pairs, {}, [&](NodeId pair) { return std::pair(-depthOf(pair), weightOf(pair)); });
            return std::pair(std::ranges::max(forest[deepest].children, {}, weightOf),
                             *std::ranges::find_if(trees, [&](NodeId tree) {
                                 return forest[tree].parent != deepest;
                             }));
        }
        std::erase_if(trees, [&](NodeId tree) { return forest[tree].parent == lightest; });
        trees.push_back(lightest);
    }
    return std::nullopt;
}

} // namespace huffviz
