#include "core/huffman/queue.h"

#include <limits>

namespace huffviz {
namespace {

constexpr int notChosen = std::numeric_limits<int>::max();

} // namespace

Precedence::Precedence(const Forest& forest, Ties ties, const Choices& choices)
    : m_forest(forest), m_ties(ties), m_turnsComeFirst(choices.areFree),
      m_turns(choices.taken.empty() ? 0 : std::ranges::max(choices.taken) + 1, notChosen)
{
    for (int turn = 0; turn < std::ssize(choices.taken); ++turn) {
        m_turns[choices.taken[turn]] = turn;
    }
}

int Precedence::turnOf(NodeId node) const
{
    return node < std::ssize(m_turns) ? m_turns[node] : notChosen;
}

bool Precedence::operator()(NodeId first, NodeId second) const
{
    const Node& a = m_forest[first];
    const Node& b = m_forest[second];
    if (a.weight != b.weight && (!m_turnsComeFirst || turnOf(first) == turnOf(second))) {
        return a.weight < b.weight;
    }
    if (turnOf(first) != turnOf(second) || isByPlace(m_ties)) {
        return turnOf(first) < turnOf(second);
    }
    if (a.isLeaf() != b.isLeaf()) {
        return a.isLeaf() == (m_ties == Ties::LeafFirst);
    }
    return first < second; // Ids grow with time, so the lower is the older.
}

} // namespace huffviz
