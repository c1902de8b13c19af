// Someone picks the trees to merge next, and is told where they are not the lightest.
#pragma once

#include "core/steps/narration.h"

namespace huffviz {

/// Puts the waiting trees in an order that gives nothing away, and that merges disturb little.
void hideOrder(Snapshot& snapshot, const Run& run);

/// The choices of `run` up to `merges` merges, and then `trees`, which go from left to right.
Choices merging(const Run& run, int merges, const std::vector<NodeId>& trees);

/// What "Ask me first" asks before a merge.
Narration mergeQuestion(const Run& run);

class Picks {
public:
    /// The right ones, in the order in which they were picked.
    const std::vector<NodeId>& trees() const { return m_trees; }
    const std::optional<Narration>& mistake() const { return m_mistake; }
    bool isComplete(const Run& run) const { return std::ssize(m_trees) == run.radix(); }

    /// Picks `tree`, or lets go of it. A wrong tree is not kept, and the right ones stay.
    void toggle(NodeId tree, const Run& run, const Snapshot& snapshot);
    void forgetMistake() { m_mistake.reset(); }
    /// The waiting trees that are not picked, the lightest first. The first is always right.
    std::vector<NodeId> lightestOthers(const Run& run, const Snapshot& snapshot) const;
    void mark(Snapshot& snapshot) const;
    /// Once they are complete: the run's own, unless a tie was picked the other way.
    Choices choices(const Run& run, const Snapshot& snapshot) const;
    /// What "Ask me first" says until then.
    Narration narrate(const Run& run) const;

private:
    std::vector<NodeId> m_trees;
    std::optional<Narration> m_mistake;
    NodeId m_wrong = noNode;
    /// The tree that the mistake names in its place.
    NodeId m_lighter = noNode;
};

} // namespace huffviz
