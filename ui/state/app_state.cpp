// How a request is carried out, and how its result comes to be shown.
#include "ui/state/app_state.h"

#include "core/document/undo_budget.h"
#include "core/study/examples.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace huffviz {
namespace {

Setup withOtherKind(Setup setup)
{
    setup.other = exampleNamed(setup.input.isTable() ? "feed-me-more-food" : "six-letters").input;
    return setup;
}

} // namespace

AppState::AppState(Setup setup, Start start) : m_history(withOtherKind(std::move(setup)))
{
    connect(&m_player, &Player::moved, this, &AppState::takeSnapshot);
    connect(&m_worker, &Worker::ranOutOfMemory, this, [this] {
        m_problem = InputError(tr("There is not enough memory for this input."));
        m_refused.reset();
        m_isStale = !m_isCounted;
        forgetWork();
        emit inputChanged();
    });
    const Outcome outcome = buildTimeline({m_history.current()});
    if (outcome.problem) {
        throw InputError(*outcome.problem);
    }
    receive(outcome, Record::Made, {});
    if (start == Start::AtFirstStep) {
        m_player.start(m_timeline, 0, Player::Motion::Jump);
    }
}

Narration AppState::narration() const
{
    return isEmpty() ? Narration() : m_remark ? *m_remark : narrate(*m_timeline, *m_snapshot);
}

void AppState::setMode(Mode mode)
{
    if (std::exchange(m_mode, mode) != mode) {
        m_player.pause();
        pointAt(noSymbol);
        emit modeChanged();
    }
}

void AppState::cancelWork()
{
    m_worker.cancel();
    forgetWork();
    if (!m_isCounted) {
        m_problem = InputError(
            tr("The work was cancelled, so the picture is still that of the input before."));
        m_isStale = true;
    }
    emit inputChanged();
}

void AppState::dismissProblem()
{
    m_problem.reset();
    m_offers.clear();
    emit inputChanged();
}

void AppState::want(Rules rules, Counting counting)
{
    m_wanted = m_history.current();
    m_wanted->rules = rules;
    m_wanted->input.counting = counting;
}

void AppState::forgetWork()
{
    m_waiting.clear();
    m_wanted.reset();
    m_isUnrecorded = false;
}

void AppState::inTurn(const Continuation& change)
{
    if (m_worker.isBusy()) {
        m_waiting.push_back(change);
        emit inputChanged();
    } else {
        change();
    }
}

void AppState::makeWaitingChanges()
{
    const QScopedValueRollback isCatchingUp(m_isCatchingUp, true);
    while (!m_waiting.empty() && !m_worker.isBusy()) {
        const Continuation change = std::move(m_waiting.front());
        m_waiting.pop_front();
        change();
    }
    if (m_wanted && !m_worker.isBusy()) { // The last change had lost its meaning.
        forgetWork();
        emit inputChanged();
    }
}

void AppState::send(const Request& request, Record record, const Continuation& then)
{
    if (!m_isCatchingUp) {
        forgetWork();
        if (!showsInput()) {
            setMode(Mode::Watch); // Where what was opened or dropped can be seen.
        }
    }
    // A change that has waited leaves the refusal before it, which nobody has read yet.
    if (!m_isCatchingUp || m_isStale) {
        m_problem.reset();
        m_offers.clear();
    }
    m_isTyping = false;
    m_isCounted = m_isCounted && (record == Record::OnSuccess || request.alphabet);
    if (request.isQuick()) {
        m_worker.cancel();
        receive(buildTimeline(request), record, then);
        return;
    }
    m_isUnrecorded = record == Record::OnSuccess;
    if (m_waiting.empty()) {
        want(request.setup.rules, request.setup.input.counting);
    }
    const QString name = request.path.isEmpty() ? request.setup.input.fileName()
                                                : QFileInfo(request.path).fileName();
    m_worker.start(request.alphabet ? tr("Building the tree")
                   : name.isEmpty() ? tr("Counting")
                                    : tr("Reading %1").arg(name),
                   [=, this](const ProgressCallback& onProgress) {
                       return [=, this, outcome = buildTimeline(request, onProgress)] {
                           receive(outcome, record, then);
                           makeWaitingChanges();
                       };
                   });
    emit inputChanged();
    if (!request.path.isEmpty()) {
        emit loadingStarted();
    }
}

void AppState::receive(const Outcome& outcome, Record record, const Continuation& then)
{
    if (!outcome.problem && record == Record::OnSuccess) {
        m_history.push(outcome.setup);
    }
    keepWithinBudget(m_history);
    m_isUnrecorded = false;
    if (m_waiting.empty()) {
        m_wanted.reset();
    } else {
        want(rules(), input().counting);
    }
    if (outcome.problem) {
        m_problem = outcome.problem;
        m_offers = outcome.offers;
        m_refused =
            outcome.setup.input.isTable() ? std::optional(outcome.setup.input) : std::nullopt;
        m_isStale = !m_isCounted;
    } else {
        m_isStale = false;
        m_isCounted = true;
        show(outcome.timeline, then);
    }
    emit inputChanged();
    if (outcome.isUnsure && outcome.setup.input.file) {
        emit tableInDoubt();
    }
}

void AppState::rerun(const Setup& setup, const Continuation& then)
{
    if (m_isCounted && !isEmpty()) {
        send({.setup = setup, .alphabet = run().sharedAlphabet()}, Record::OnSuccess, then);
    } else {
        m_history.push(setup);
        send({setup}, Record::Made);
    }
}

void AppState::show(std::shared_ptr<const Timeline> timeline, const Continuation& then)
{
    const std::shared_ptr<const Timeline> before = std::exchange(m_timeline, std::move(timeline));
    const bool keepsPlace = before && m_timeline &&
                            before->run().sharedAlphabet() == m_timeline->run().sharedAlphabet();
    m_isNewTimeline = true;
    m_pointed = noSymbol;
    if (keepsPlace) {
        if (!m_trials.isEmpty()) {
            readTrials();
        }
        m_player.load(m_timeline, m_timeline->stepLike(*before, m_player.step()),
                      Player::Motion::Glide);
    } else {
        m_trials = {};
        m_player.showResult(m_timeline);
    }
    if (then) {
        then();
    }
}

void AppState::readTrials()
{
    m_timeline =
        std::make_shared<const Timeline>(m_timeline->with(m_trials.read(m_timeline->run())));
    m_isNewTimeline = true;
}

void AppState::takeSnapshot()
{
    m_remark.reset();
    const std::shared_ptr<const Run> before =
        std::exchange(m_run, isEmpty() ? nullptr : m_timeline->runAt(m_player.step()));
    m_snapshot = isEmpty() ? nullptr
                           : std::make_unique<Snapshot>(
                                 snapshotAt(*m_timeline, m_player.step(), m_player.stepSize()));
    m_prediction = {};
    if (m_snapshot && m_player.asksFirst()) {
        hideOrder(*m_snapshot, run());
    }
    if (m_player.isAsking()) {
        m_prediction.mark(*m_snapshot);
        m_remark = m_prediction.question(run());
    }
    if (m_snapshot) {
        m_snapshot->opened = std::exchange(m_opened, noNode);
    }
    if (const SymbolId symbol = std::exchange(m_revealed, noSymbol); symbol != noSymbol) {
        m_snapshot->symbol = symbol;
        m_snapshot->pathEnd = run().forest().leafOf(symbol);
        m_remark = narrateFound(run(), symbol);
    }
    if (before != m_run) {
        emit runChanged();
    }
    if (std::exchange(m_isNewTimeline, false)) {
        emit timelineChanged();
    }
    emit stepChanged();
}

} // namespace huffviz
