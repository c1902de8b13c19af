#include "core/huffman/two_queues.h"

#include <algorithm>

namespace huffviz {

void TwoQueues::append(NodeId leaf)
{
    m_leaves.push_back(leaf);
    log().record(LeafMade{leaf});
}

void TwoQueues::arrange()
{
    const auto isBefore = [this](NodeId first, NodeId second) { return goesBefore(first, second); };
    if (!std::ranges::is_sorted(m_leaves, isBefore)) {
        std::ranges::stable_sort(m_leaves, isBefore);
    }
    log().record(Sorted{});
}

NodeId TwoQueues::extractMin()
{
    const bool takesLeaf =
        m_merged.empty() || (!m_leaves.empty() && goesBefore(m_leaves.front(), m_merged.front()));
    std::deque<NodeId>& queue = takesLeaf ? m_leaves : m_merged;
    const NodeId lightest = queue.front();
    queue.pop_front();
    log().record(Extracted{lightest});
    return lightest;
}

void TwoQueues::insert(NodeId node)
{
    // It goes to the back, unless a tie settled by hand puts it before older trees of equal weight.
    m_merged.insert(std::ranges::upper_bound(m_merged, node, std::cref(precedence())), node);
    log().record(Inserted{node});
}

} // namespace huffviz
