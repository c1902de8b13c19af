// How a request is carried out, and how its result comes into use.
#include "core/document/document.h"

#include "core/document/undo_budget.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace huffviz {
Document::Document(Setup setup) : m_history(std::move(setup))
{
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
}

void Document::cancelWork()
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

void Document::dismissProblem()
{
    m_problem.reset();
    m_offers.clear();
    emit inputChanged();
}

void Document::want(Rules rules, Counting counting)
{
    m_wanted = m_history.current();
    m_wanted->rules = rules;
    m_wanted->input.counting = counting;
}

void Document::forgetWork()
{
    m_waiting.clear();
    m_wanted.reset();
    m_isUnrecorded = false;
}

void Document::inTurn(const Continuation& change)
{
    if (m_worker.isBusy()) {
        m_waiting.push_back(change);
        emit inputChanged();
    } else {
        change();
    }
}

void Document::makeWaitingChanges()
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

void Document::edit(const Request& request, Record record, const Continuation& then)
{
    if (!m_isCatchingUp) {
        emit editRequested();
    }
    send(request, record, then);
}

void Document::send(const Request& request, Record record, const Continuation& then)
{
    if (!m_isCatchingUp) {
        forgetWork();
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

void Document::receive(const Outcome& outcome, Record record, const Continuation& then)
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
        m_timeline = outcome.timeline;
        emit timelineChanged();
        if (then) {
            then();
        }
    }
    emit inputChanged();
    if (outcome.isUnsure && outcome.setup.input.file) {
        emit tableInDoubt();
    }
}

void Document::rerun(const Setup& setup, const Continuation& then)
{
    if (m_isCounted && !isEmpty()) {
        edit({.setup = setup, .alphabet = run().sharedAlphabet()}, Record::OnSuccess, then);
    } else {
        m_history.push(setup);
        edit({setup}, Record::Made);
    }
}

void Document::setRules(const Rules& rules)
{
    if (m_worker.isBusy()) {
        want(rules, input().counting);
    }
    inTurn([this, rules] { rerun(m_history.current().with(rules)); });
}

void Document::setChoices(const Choices& choices)
{
    inTurn([this, choices] { rerun(m_history.current().with(choices)); });
}

void Document::choose(const std::function<Choices()>& choices, const Continuation& then)
{
    if (isEmpty()) {
        return;
    }
    inTurn([this, choices, then, seen = m_timeline->sharedRun()] {
        if (m_isCounted && hasAlphabet(seen->sharedAlphabet()) &&
            seen->trace().takenOrder == run().trace().takenOrder) {
            rerun(m_history.current().with(choices()), then);
        }
    });
}

} // namespace huffviz
