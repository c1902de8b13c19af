// "Ask me first": before a merge, the user says which trees it will take.
#pragma once

#include "core/study/picks.h"

namespace huffviz {

class Prediction {
public:
    void pick(NodeId tree, const Run& run, const Snapshot& snapshot)
    {
        m_picks.toggle(tree, run, snapshot);
    }
    void moveCursor(int by, const Snapshot& snapshot);

    bool isRight(const Run& run) const { return m_picks.isComplete(run); }
    /// The run's own, unless a tie was picked the other way.
    Choices choices(const Run& run, const Snapshot& snapshot) const;

    void mark(Snapshot& snapshot) const;
    Narration question(const Run& run) const;

private:
    Picks m_picks;
    NodeId m_cursor = noNode;
};

} // namespace huffviz
