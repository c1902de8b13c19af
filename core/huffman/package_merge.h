// The best code lengths under a limit, by Larmore and Hirschberg's package-merge.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace huffviz {

/// `weights` are in ascending order, there are at least two, and they fill a tree of this radix
/// that is no deeper than `limit`.
///
/// Each level of the tree has a list, lightest first, of all leaves and of packages made of the
/// list below. A tree of n leaves has a fixed number of edges out of inner nodes, so that many
/// items are taken from the top list. A package that is taken takes its items below; and a leaf is
/// as deep as the number of lists from which it is taken.
template <class Number>
std::vector<int> packageMerge(const std::vector<Number>& weights, int limit, std::size_t radix = 2)
{
    std::vector<std::vector<bool>> isLeaf(limit);
    std::vector<Number> below;
    for (int level = limit - 1; level >= 0; --level) {
        std::vector<Number> list;
        list.reserve(2 * weights.size());
        auto leaf = weights.begin();
        const auto addLeavesWhile = [&](const auto& goesFirst) {
            for (; leaf != weights.end() && goesFirst(*leaf); ++leaf) {
                list.push_back(*leaf);
                isLeaf[level].push_back(true);
            }
        };
        for (std::size_t first = 0; first + radix <= below.size(); first += radix) {
            Number package =
                std::accumulate(below.data() + first, below.data() + first + radix, Number(0));
            addLeavesWhile([&](const Number& weight) { return weight <= package; });
            list.push_back(std::move(package));
            isLeaf[level].push_back(false);
        }
        addLeavesWhile([](const Number&) { return true; });
        below = std::move(list);
    }

    std::vector<int> lengths(weights.size());
    std::size_t taken = (weights.size() - 1) / (radix - 1) * radix;
    for (const std::vector<bool>& list : isLeaf) {
        std::size_t leaves = 0;
        for (std::size_t item = 0; item < taken; ++item) {
            if (list[item]) {
                ++lengths[leaves++];
            }
        }
        taken = (taken - leaves) * radix;
    }
    return lengths;
}

} // namespace huffviz
