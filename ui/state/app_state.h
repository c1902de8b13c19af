// The one owner of what the window shows. Panels read it and send it requests.
#pragma once

#include "core/activities/watch/prediction.h"
#include "core/activities/watch/trial_inputs.h"
#include "core/document/history.h"
#include "core/document/setup.h"
#include "core/document/worker.h"
#include "core/formats/lesson.h"
#include "core/steps/narration.h"
#include "ui/state/player.h"

#include <deque>

namespace huffviz {

struct Example;

inline constexpr std::array allModes{Mode::Watch, Mode::Check, Mode::Practice, Mode::Experiment,
                                     Mode::Files};

class AppState : public QObject {
    Q_OBJECT

public:
    enum class Start { AtFirstStep, AtSummary };
    using Continuation = std::function<void()>;

    /// Throws InputError.
    AppState(Setup setup, Start start);

    Mode mode() const { return m_mode; }
    /// The other pages have inputs of their own.
    bool showsInput() const { return m_mode == Mode::Watch || m_mode == Mode::Check; }
    /// While there is work under way, the counting and the rules are those last asked for.
    const Input& input() const { return wanted().input; }
    const Rules& rules() const { return wanted().rules; }
    const Choices& choices() const { return m_history.current().choices; }
    bool canUndo() const { return m_history.canUndo() || m_isUnrecorded; }
    bool canRedo() const { return m_history.canRedo(); }
    const Worker& worker() const { return m_worker; }

    /// What is wrong with the input, or with one that was refused, and the ways out.
    const std::optional<InputError>& problem() const { return m_problem; }
    const std::vector<Offer>& offers() const { return m_offers; }
    /// The table that was refused, or else the one that is shown; null where there is neither.
    const Input* table() const;
    /// The problem is in the input itself, and the picture is that of the last good one.
    bool isStale() const { return m_isStale; }
    const TrialText& trialMessage() const { return m_trials.message; }
    const TrialText& trialBits() const { return m_trials.bits; }

    /// While the input is empty there is no timeline, run or snapshot.
    bool isEmpty() const { return m_timeline == nullptr; }
    const Timeline& timeline() const { return *m_timeline; }
    /// The one on the stage, which late in the timeline may be the canonical one.
    const Run& run() const { return *m_run; }
    const std::shared_ptr<const Run>& sharedRun() const { return m_run; }
    const Snapshot& snapshot() const { return *m_snapshot; }
    /// The step's own, unless the user has just done something that needs a word.
    Narration narration() const;
    Player& player() { return m_player; }
    const Player& player() const { return m_player; }
    SymbolId pointed() const { return m_pointed; }
    /// What is shown now, without a page's own fields. Throws InputError where a lesson could not
    /// carry it.
    Slide asSlide() const;

    void setMode(Mode mode);

    // A new input shows its finished result. Unless it was typed, one that is refused or cancelled
    // leaves the work as it is.
    void type(const QString& text);
    /// A file in `input` is interpreted anew.
    void open(const Input& input);
    void open(const Example& example);
    void open(const Offer& offer);
    /// At the slide's first step, or its last. `then` is called once it is shown.
    void open(const Slide& slide, bool atItsEnd, const Continuation& then);
    /// `input` says how the file is to be read.
    void openFile(const QString& path, const Input& input, Start start = Start::AtSummary);
    /// As a lesson, a packed file, a table or a message, as it looks, unless `kind` says.
    void openFile(const QString& path, std::optional<Input::Kind> kind = {});
    /// Whether `text` was taken as a whole new input; otherwise it is to be typed.
    bool paste(const QString& text, bool replacesAll);
    /// Between text and table. Each comes back as it was left, but weights that were typed as a
    /// text
    /// go along.
    void switchTo(Input::Kind kind);
    /// With the changes that wait for it.
    void cancelWork();
    void dismissProblem();

    // These wait for any work that is under way. All but the first keep the place in the run.
    void setCounting(const Counting& counting);
    void setRules(const Rules& rules);
    void setChoices(const Choices& choices);
    void swapChildren(NodeId node);
    /// In place of the tree that the step has taken at a tie.
    void takeInstead(NodeId rival);

    /// Plays the run that these choices give, from the first merge.
    void replay(const Choices& choices);

    // While the player asks.
    void predict(NodeId tree);
    void moveCursor(int by);

    void undo();
    void redo();

    void tryMessage(const QString& text);
    void tryBits(const QString& text);
    void pointAt(SymbolId symbol);

    // In a folded tree. Both last until the next step.
    /// With noNode, the tree is as the step has it.
    void unfold(NodeId node);
    /// Lights its path, in the summary.
    void find(const QString& typed);
    void reveal(SymbolId symbol);

signals:
    void modeChanged();
    /// The file that was to be opened is no input, but a lesson.
    void lessonGiven(const QString& path);
    /// The page of Files, which is now shown, is to look inside it.
    void packedFileGiven(const QString& path);
    /// The file or the pasted cells in table() can be read in more ways than one.
    void tableInDoubt();
    /// A file is to become the input, and reading it takes a while.
    void loadingStarted();
    /// The input, the rules, a trial text or a problem with one of them.
    void inputChanged();

    // These come in this order, and all state is already new when the first does.
    void runChanged();
    void timelineChanged();
    void stepChanged();

    /// The narration changed without a step.
    void remarked();
    void pointedChanged();

private:
    enum class Record { OnSuccess, Made };

    const Setup& wanted() const { return m_wanted ? *m_wanted : m_history.current(); }
    void want(Rules rules, Counting counting);
    void forgetWork();
    /// Now, or after the work that is under way and the changes that wait for it already.
    void inTurn(const Continuation& change);
    void makeWaitingChanges();
    /// In turn, unless the merges are no longer those that the user saw.
    void choose(const std::function<Choices()>& choices, const Continuation& then = {});

    /// `record` says when the setup enters the history.
    void send(const Request& request, Record record, const Continuation& then = {});
    void receive(const Outcome& outcome, Record record, const Continuation& then);
    void rerun(const Setup& setup, const Continuation& then = {});
    void restore(const Input& before);
    void show(std::shared_ptr<const Timeline> timeline, const Continuation& then);
    void readTrials();
    void showTrial(Phase phase, const TrialText& trial);
    void takeSnapshot();
    void showPrediction();

    Mode m_mode = Mode::Watch;
    History<Setup> m_history;
    /// While there is work: the current setup, with the rules and counting last asked for.
    std::optional<Setup> m_wanted;
    std::deque<Continuation> m_waiting;
    bool m_isCatchingUp = false;
    /// The work under way has not entered the history, so undo only has to give it up.
    bool m_isUnrecorded = false;
    bool m_isTyping = false;
    std::optional<InputError> m_problem;
    std::vector<Offer> m_offers;
    std::optional<Input> m_refused;
    bool m_isStale = false;
    /// The run is that of the input as it stands in the history.
    bool m_isCounted = false;
    TrialInputs m_trials;

    std::shared_ptr<const Run> m_run;
    std::shared_ptr<const Timeline> m_timeline;
    bool m_isNewTimeline = false;
    std::unique_ptr<Snapshot> m_snapshot;
    /// What the user has opened or found, for the next snapshot only.
    NodeId m_opened = noNode;
    SymbolId m_revealed = noSymbol;
    Prediction m_prediction;
    std::optional<Narration> m_remark;
    Player m_player;
    SymbolId m_pointed = noSymbol;
    Worker m_worker;
};

} // namespace huffviz
