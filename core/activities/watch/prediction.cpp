#include "core/activities/watch/prediction.h"

#include "core/text/language.h"

namespace huffviz {

void Prediction::moveCursor(int by, const Snapshot& snapshot)
{
    const std::vector<NodeId>& row = snapshot.waiting;
    const auto at = std::ranges::find(row, m_cursor);
    m_cursor = at == row.end() ? row.front()
                               : row[(at - row.begin() + by + std::ssize(row)) % std::ssize(row)];
}

Choices Prediction::choices(const Run& run, const Snapshot& snapshot) const
{
    const NodeId parent = run.forest().leafCount() + snapshot.build.merges;
    if (std::ranges::is_permutation(m_picks.trees(), run.forest()[parent].children)) {
        return run.choices();
    }
    Choices choices = merging(run, snapshot.build.merges, m_picks.trees());
    choices.children.erase(parent);
    return choices;
}

void Prediction::mark(Snapshot& snapshot) const
{
    snapshot.faulty.clear();
    m_picks.mark(snapshot);
    snapshot.cursor = m_cursor;
}

Narration Prediction::question(const Run& run) const
{
    if (!m_picks.mistake() && !m_picks.trees().empty()) {
        return {Tr::tr("Yes, %1 is one of them. And with it?")
                    .arg(nameOfTree(run, m_picks.trees().back())),
                Tr::tr("Pick the lightest of the others.")};
    }
    return m_picks.mistake().value_or(mergeQuestion(run));
}

} // namespace huffviz
