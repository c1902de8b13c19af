#include "core/study/picks.h"

#include "core/study/portable_random.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

/// By symbol: its place in a row that is not sorted, and does not begin with the two lightest.
std::vector<int> unsortedPlaces(const Alphabet& alphabet)
{
    PortableRandom random(1952);
    std::vector<SymbolId> row;
    const auto weightOf = [&](SymbolId symbol) -> const Weight& {
        return alphabet.symbols[symbol].weight;
    };
    for (int attempt = 0; attempt < 20; ++attempt) {
        row = random.shuffled(alphabet.size());
        if (row.size() > 2 && !std::ranges::is_sorted(row, std::greater(), weightOf) &&
            weightOf(std::ranges::min(std::span(row).subspan(2), {}, weightOf)) <
                std::max(weightOf(row[0]), weightOf(row[1]))) {
            break;
        }
    }
    std::vector<int> places(row.size());
    for (int place = 0; place < std::ssize(row); ++place) {
        places[row[place]] = place;
    }
    return places;
}

Narration mistakeOf(const Run& run, const BuildState& build, NodeId wrong, NodeId lighter)
{
    const QString comparison = Tr::tr("Not quite: %1 is lighter than %2.")
                                   .arg(nameOfTree(run, lighter), nameOfTree(run, wrong));
    if (build.merges > 0 && wrong == run.forest().leafCount() + build.merges - 1) {
        return {Tr::tr("The new node of %1 must wait its turn like any other.")
                    .arg(run.weightOf(wrong)),
                Tr::tr("Only weight counts, and %1 is lighter.").arg(nameOfTree(run, lighter))};
    }
    return {comparison,
            run.forest()[lighter].isLeaf()
                ? Tr::tr("Each merge takes the lightest trees, wherever they stand in the row.")
                : Tr::tr("A merged tree competes too, with the weight of its root.")};
}

} // namespace

void hideOrder(Snapshot& snapshot, const Run& run)
{
    const Forest& forest = run.forest();
    const std::vector<int> ofSymbol = unsortedPlaces(run.alphabet());
    // A merged tree stands where the first of its leaves stood.
    std::vector<int> places(forest.size(), forest.size());
    for (NodeId node = 0; node < forest.size(); ++node) {
        places[node] =
            forest[node].symbol == noSymbol ? places[node] : ofSymbol[forest[node].symbol];
        if (const NodeId parent = forest[node].parent; parent != noNode) {
            places[parent] = std::min(places[parent], places[node]);
        }
    }
    std::ranges::sort(snapshot.waiting, {},
                      [&](NodeId tree) { return std::pair(places[tree], tree); });
    snapshot.hidesOrder = true;
}

Choices merging(const Run& run, int merges, const std::vector<NodeId>& trees)
{
    std::vector<NodeId> lightestFirst = trees;
    std::ranges::stable_sort(
        lightestFirst, {}, [&](NodeId tree) -> const Weight& { return run.forest()[tree].weight; });
    Choices choices = run.taking(lightestFirst.front(), merges * run.radix());
    choices.taken.insert(choices.taken.end(), lightestFirst.begin() + 1, lightestFirst.end());
    choices.children[run.forest().leafCount() + merges] = trees;
    choices.areFree = run.choices().areFree;
    return choices;
}

Narration mergeQuestion(const Run& run)
{
    return {run.radix() == 2 ? Tr::tr("Which two trees are merged next?")
                             : Tr::tr("Which %1 trees are merged next?").arg(run.radix()),
            Tr::tr("The next step shows the answer."),
            Tr::tr("Click them, or choose with Up, Down and Enter.")};
}

void Picks::toggle(NodeId tree, const Run& run, const Snapshot& snapshot)
{
    forgetMistake();
    if (std::erase(m_trees, tree) > 0) {
        return;
    }
    if (isComplete(run)) { // Watch may still be working out the picked merge.
        return;
    }
    // It is right if it is among as many of the lightest others as are still missing.
    const std::vector<NodeId> others = lightestOthers(run, snapshot);
    const std::size_t missing = std::min(run.radix() - m_trees.size(), others.size());
    if (run.forest()[tree].weight <= run.forest()[others[missing - 1]].weight) {
        m_trees.push_back(tree);
        return;
    }
    // Students pick the tree that is named, so it must be a right one, not just a lighter one.
    m_wrong = tree;
    m_lighter = others.front();
    m_mistake = mistakeOf(run, snapshot.build, m_wrong, m_lighter);
}

std::vector<NodeId> Picks::lightestOthers(const Run& run, const Snapshot& snapshot) const
{
    std::vector<NodeId> others = snapshot.waiting;
    std::erase_if(others, [&](NodeId tree) { return std::ranges::count(m_trees, tree) > 0; });
    std::ranges::sort(others, {}, [&](NodeId tree) {
        return std::pair<const Weight&, NodeId>(run.forest()[tree].weight, tree);
    });
    return others;
}

void Picks::mark(Snapshot& snapshot) const
{
    snapshot.active = m_trees;
    snapshot.faulty = m_mistake ? std::vector{m_wrong} : std::vector<NodeId>();
    snapshot.rivals = m_mistake ? std::vector{m_lighter} : std::vector<NodeId>();
}

Choices Picks::choices(const Run& run, const Snapshot& snapshot) const
{
    const NodeId parent = run.forest().leafCount() + snapshot.build.merges;
    if (std::ranges::is_permutation(m_trees, run.forest()[parent].children)) {
        return run.choices();
    }
    Choices choices = merging(run, snapshot.build.merges, m_trees);
    choices.children.erase(parent);
    return choices;
}

Narration Picks::narrate(const Run& run) const
{
    if (!m_mistake && !m_trees.empty()) {
        return {Tr::tr("Yes, %1 is one of them. And with it?").arg(nameOfTree(run, m_trees.back())),
                Tr::tr("Pick the lightest of the others.")};
    }
    return m_mistake.value_or(mergeQuestion(run));
}

} // namespace huffviz
