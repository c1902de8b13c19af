#include "core/activities/watch/prediction.h"

#include "core/text/language.h"

namespace huffviz {

Choices choicesOf(const Picks& picks, const Run& run, const Snapshot& snapshot)
{
    const NodeId parent = run.forest().leafCount() + snapshot.build.merges;
    if (std::ranges::is_permutation(picks.trees(), run.forest()[parent].children)) {
        return run.choices();
    }
    Choices choices = merging(run, snapshot.build.merges, picks.trees());
    choices.children.erase(parent);
    return choices;
}

Narration narratePicks(const Picks& picks, const Run& run)
{
    if (!picks.mistake() && !picks.trees().empty()) {
        return {Tr::tr("Yes, %1 is one of them. And with it?")
                    .arg(nameOfTree(run, picks.trees().back())),
                Tr::tr("Pick the lightest of the others.")};
    }
    return picks.mistake().value_or(mergeQuestion(run));
}

} // namespace huffviz
