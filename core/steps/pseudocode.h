// The pseudocode of the current phase, with its place and how often each line has run.
#pragma once

#include "core/steps/snapshot.h"

namespace huffviz {

struct PseudocodeLine {
    int indent;
    QString text;
    qint64 runs;
    bool isCurrent;
};

using Pseudocode = std::vector<PseudocodeLine>;

constexpr int longestPseudocode = 8;

Pseudocode pseudocodeAt(const Timeline& timeline, const Snapshot& snapshot);

/// `state` is the state after event `index`, or after the swaps that follow it.
Pseudocode pseudocodeOfEvent(const Run& run, int index, const BuildState& state);

} // namespace huffviz
