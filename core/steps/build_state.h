// How far the algorithm has come after some number of its events.
#pragma once

#include "core/huffman/huffman.h"

namespace huffviz {

struct BuildState {
    explicit BuildState(const Forest& forest);

    /// Applies the next events of `trace`, up to and including event `last`.
    void advanceTo(int last, const Trace& trace);

    bool isMergePending() const { return merges > insertions; }

    int eventsApplied = 0;
    /// The array, where a heap is used.
    std::vector<NodeId> heap;
    /// The trees that have been taken for the next merge, or their new parent.
    std::vector<NodeId> taken;
    bool isArranged = false;
    bool isFinished = false;

    int leaves = 0;
    int extractions = 0;
    /// Of those, the ones that took a merged tree.
    int mergedExtractions = 0;
    int merges = 0;
    int insertions = 0;
    int comparisons = 0;
    /// The sum of the merged nodes' weights.
    Weight cost = 0;

    /// Where the walk for the codes stands; noNode before it begins.
    NodeId walkAt = noNode;
    int descents = 0;
    int leftDescents = 0;
    int ascents = 0;
    int assignments = 0;
    /// By node: the edge above it has its bit.
    std::vector<bool> isLabelled;
    /// By symbol.
    std::vector<bool> hasCode;

private:
    void apply(const Event& event, const Trace& trace);
};

} // namespace huffviz
