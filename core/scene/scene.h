// All that there is to see at one moment, as plain values: no colours and no pixels. The desk, the
// hall, the exports and the screen reader all draw this.
#pragma once

#include "core/scene/panels.h"
#include "core/scene/tree.h"

namespace huffviz {

/// A word of the course, and a sentence that explains it with the numbers of the scene.
struct Term {
    QString word;
    QString explanation;
};

/// Large words, for a title or a question to the class.
struct Statement {
    QString title;
    QString body;
    /// An example under the words.
    std::vector<SpelledSymbol> message;
};

struct Scene {
    /// Null where there is none.
    const Panel* panel(const QString& id) const
    {
        const auto found = std::ranges::find(panels, id, &Panel::id);
        return found == panels.end() ? nullptr : &*found;
    }

    /// The name of the activity, and of the part of it that is shown, if it has parts.
    QString title;
    QString chapter;
    std::optional<Statement> statement;
    std::optional<Tree> tree;
    /// The step is about it, so a slide shows it too.
    bool isTreeMain = true;
    /// Stands in place of a tree that is still to be given.
    Narration invitation;
    std::vector<Panel> panels;
    Narration narration;
    Tone tone = Tone::Plain;
    /// For a slide, where `narration` speaks of controls or leaves something to them.
    std::optional<Narration> slideNarration;
    /// They are worked out only when one is asked for. Null where the scene has no numbers for
    /// them.
    std::function<std::vector<Term>()> terms;
    /// What came of the user's search in the tree. It takes a line of its own, above the narration.
    QString searchResult;
    /// It shows an input that has since become faulty.
    bool isStale = false;
    /// The step is one of many alike, so there is less to read.
    bool isQuick = false;
    /// While a run plays: the milliseconds until the next step, which the move must not outlast.
    std::optional<int> stay;
    /// For an export's progress bar, from 0 to 1. Without it, every page counts the same.
    std::optional<double> progress;
};

/// Scenes that are made when they are asked for, on any thread.
struct SceneList {
    qsizetype count = 0;
    std::function<Scene(qsizetype)> at;
};

inline SceneList listOf(std::vector<Scene> scenes)
{
    const qsizetype count = std::ssize(scenes);
    return {count, [scenes = std::move(scenes)](qsizetype index) { return scenes[index]; }};
}

} // namespace huffviz
