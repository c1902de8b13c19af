// The user's input and rules, with their undo history and the run that they give.
#pragma once

#include "core/document/history.h"
#include "core/document/setup.h"
#include "core/document/worker.h"
#include "core/formats/lesson.h"

#include <deque>

namespace huffviz {

struct Example;

class Document : public QObject {
    Q_OBJECT

public:
    using Continuation = std::function<void()>;

    /// Throws InputError.
    explicit Document(Setup setup);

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
    /// The problem is in the input itself, and the run is that of the last good one.
    bool isStale() const { return m_isStale; }

    /// While the input is empty, the timeline is null and there is no run.
    bool isEmpty() const { return m_timeline == nullptr; }
    bool hasWeights() const { return !isEmpty() && !run().isGiven(); }
    const std::shared_ptr<const Timeline>& timeline() const { return m_timeline; }
    const Run& run() const { return m_timeline->run(); }
    /// Whether `alphabet` is that of the input as it is now. A new input brings a new one.
    bool hasAlphabet(const std::shared_ptr<const Alphabet>& alphabet) const
    {
        return !isEmpty() && alphabet == run().sharedAlphabet();
    }

    // Unless a new input was typed, one that is refused or cancelled changes nothing. `then` is
    // called once it is in use.
    void type(const QString& text);
    /// A file in `input` is interpreted anew.
    void open(const Input& input) { openFile({}, input); }
    void open(const Example& example);
    void open(const Offer& offer);
    void open(const Slide& slide, const Continuation& then);
    /// `input` says how the file is to be read. Without a path, it is the input itself.
    void openFile(const QString& path, const Input& input, const Continuation& then = {});
    /// Whether `text` was taken as a whole new input; otherwise it is to be typed.
    bool paste(const QString& text, bool replacesAll);
    /// Between text, table and code. Each comes back as it was left, but a text of weights goes
    /// along.
    void switchTo(Input::Kind kind);
    /// With the changes that wait for it.
    void cancelWork();
    void dismissProblem();

    // These wait for any work that is under way.
    void setCounting(const Counting& counting);
    void setRules(const Rules& rules);
    void setChoices(const Choices& choices);
    /// Does nothing if by then the merges are no longer those that the user saw.
    void choose(const std::function<Choices()>& choices, const Continuation& then = {});

    void undo();
    void redo();

signals:
    /// The user has asked for another input or rule, and will want to see it.
    void editRequested();
    /// The input, the rules, or a problem with them.
    void inputChanged();
    void timelineChanged();
    /// The file or the pasted cells in table() can be read in more ways than one.
    void tableInDoubt();
    /// A file is to become the input, and reading it takes a while.
    void loadingStarted();

private:
    /// When a setup enters the history.
    enum class Record { OnSuccess, Made };

    const Setup& wanted() const { return m_wanted ? *m_wanted : m_history.current(); }
    void want(Rules rules, Counting counting);
    void forgetWork();
    /// Now, or after the work that is under way and the changes that wait for it already.
    void inTurn(const Continuation& change);
    void makeWaitingChanges();
    void edit(const Request& request, Record record, const Continuation& then = {});
    void send(const Request& request, Record record, const Continuation& then);
    void receive(const Outcome& outcome, Record record, const Continuation& then);
    void rerun(const Setup& setup, const Continuation& then = {});
    /// The symbols as they are counted now, if they are those of `input`; otherwise null.
    std::shared_ptr<const Alphabet> countedAs(const Input& input, const Input& shown) const;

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
    std::shared_ptr<const Timeline> m_timeline;
    Worker m_worker;
};

} // namespace huffviz
