// The one owner of what the window shows. Panels read it and send it requests.
#pragma once

#include "core/input/input.h"
#include "core/input/input_error.h"
#include "core/steps/snapshot.h"
#include "ui/state/history.h"
#include "ui/state/player.h"

namespace huffviz {

/// A message or bits that the user types to try the code on.
struct TrialText {
    QString text;
    /// While there is one, the last good text stays in use.
    QString problem;
};

class AppState : public QObject {
    Q_OBJECT

public:
    enum class Start { AtFirstStep, AtSummary };

    /// Throws InputError.
    AppState(const Input& input, const Rules& rules, Start start);

    const Input& input() const { return m_history.current().input; }
    const Rules& rules() const { return m_history.current().rules; }
    /// What is wrong with the input. The last good picture stays meanwhile.
    const std::optional<InputError>& problem() const { return m_problem; }
    const TrialText& trialMessage() const { return m_trialMessage; }
    const TrialText& trialBits() const { return m_trialBits; }
    bool canUndo() const { return m_history.canUndo(); }
    bool canRedo() const { return m_history.canRedo(); }

    /// While the input is empty there is no timeline, run or snapshot.
    bool isEmpty() const { return m_timeline == nullptr; }
    const Timeline& timeline() const { return *m_timeline; }
    const Run& run() const { return *m_run; }
    const Snapshot& snapshot() const { return *m_snapshot; }
    Player& player() { return m_player; }
    const Player& player() const { return m_player; }
    SymbolId pointed() const { return m_pointed; }

    // A new input shows its finished result.
    void type(const QString& text);
    void open(const Input& input);
    /// A file that cannot be read becomes the problem, and the work stays as it is.
    void openFile(const QString& path);
    /// Between text and table. Each comes back as it was left.
    void switchTo(Input::Kind kind);
    void setRules(const Rules& rules);
    void undo();
    void redo();

    void tryMessage(const QString& text);
    void tryBits(const QString& text);
    void pointAt(SymbolId symbol);

signals:
    /// The input, the rules, a trial text or a problem with one of them.
    void inputChanged();
    // These come in this order, and all state is already new when the first does.
    void runChanged();
    void timelineChanged();
    void stepChanged();
    void pointedChanged();

private:
    struct Setup {
        Input input;
        Rules rules;
        /// The text while a table is shown, and the table while a text is.
        Input other;
    };

    void readInput();
    void showRun(Alphabet alphabet, bool keepsPlace);
    void readTrials();
    void showTrial(Phase phase);
    void takeSnapshot();

    History<Setup> m_history;
    bool m_isTyping = false;
    std::optional<InputError> m_problem;
    TrialText m_trialMessage;
    TrialText m_trialBits;
    Trial m_trial;
    std::shared_ptr<const Run> m_run;
    bool m_isNewRun = false;
    std::shared_ptr<const Timeline> m_timeline;
    bool m_isNewTimeline = false;
    std::unique_ptr<const Snapshot> m_snapshot;
    Player m_player;
    SymbolId m_pointed = noSymbol;
};

} // namespace huffviz
