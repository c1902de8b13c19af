// The requests that keep the input: rules, choices, predictions, trials and pointing.
#include "core/input/finding.h"
#include "core/text/symbol_names.h"
#include "ui/state/app_state.h"

namespace huffviz {

void AppState::setRules(const Rules& rules)
{
    if (m_worker.isBusy()) {
        want(rules, input().counting);
    }
    inTurn([this, rules] { rerun(m_history.current().with(rules)); });
}

void AppState::setChoices(const Choices& choices)
{
    inTurn([this, choices] { rerun(m_history.current().with(choices)); });
}

void AppState::choose(const std::function<Choices()>& choices, const Continuation& then)
{
    if (isEmpty()) {
        return;
    }
    inTurn([this, choices, then, seen = m_timeline->sharedRun()] {
        if (m_isCounted && !isEmpty() && seen->sharedAlphabet() == run().sharedAlphabet() &&
            seen->trace().takenOrder == m_timeline->run().trace().takenOrder) {
            rerun(m_history.current().with(choices()), then);
        }
    });
}

void AppState::swapChildren(NodeId node)
{
    choose([this, node] { return m_timeline->run().swapping(node); },
           [this, node] {
               m_remark = narrateSwap(m_timeline->run(), node);
               emit remarked();
           });
}

void AppState::takeInstead(NodeId rival)
{
    const int turn = m_snapshot->build.extractions - 1;
    choose([this, rival, turn] { return m_timeline->run().taking(rival, turn); });
}

void AppState::replay(const Choices& choices)
{
    setMode(Mode::Watch);
    choose([choices] { return choices; },
           [this] {
               m_player.load(m_timeline, m_timeline->lastStep(Phase::Heap), Player::Motion::Jump);
               m_player.playFrom(m_player.step());
           });
}

void AppState::predict(NodeId tree)
{
    pointAt(noSymbol); // Its ring would hide that of the pick.
    m_prediction.pick(tree, run(), *m_snapshot);
    if (!m_prediction.isRight(run())) {
        showPrediction();
        return;
    }
    const auto goOn = [this, resumes = m_player.wasInterrupted() || m_player.isPlaying()] {
        int step = m_player.step();
        while (!run().events().is<Merged>(m_timeline->eventAt(step))) {
            ++step;
        }
        resumes ? m_player.playFrom(step) : m_player.seek(step);
        const Narration merge = narration();
        m_remark = {tr("Right. %1").arg(merge.headline), merge.detail};
        emit remarked();
    };
    const Choices predicted = m_prediction.choices(run(), *m_snapshot);
    if (predicted == choices() || !m_isCounted) {
        goOn();
    } else {
        choose([predicted] { return Choices(predicted); }, goOn);
    }
}

void AppState::moveCursor(int by)
{
    m_prediction.moveCursor(by, *m_snapshot);
    showPrediction();
}

void AppState::showPrediction()
{
    m_prediction.mark(*m_snapshot);
    m_remark = m_prediction.question(run());
    emit stepChanged();
}

void AppState::tryMessage(const QString& text)
{
    m_trials.message.text = text;
    m_trials.bits = {}; // The new message is what there is to decode.
    showTrial(Phase::Encode, m_trials.message);
}

void AppState::tryBits(const QString& text)
{
    m_trials.bits.text = text;
    showTrial(Phase::Decode, m_trials.bits);
}

void AppState::pointAt(SymbolId symbol)
{
    if (std::exchange(m_pointed, symbol) != symbol) {
        emit pointedChanged();
    }
}

void AppState::unfold(NodeId node)
{
    m_opened = node;
    m_player.load(m_timeline, m_player.step(), Player::Motion::Glide);
}

void AppState::find(const QString& typed)
{
    if (isEmpty()) {
        return;
    }
    const SymbolId symbol = findSymbol(run().alphabet(), typed);
    reveal(symbol);
    if (symbol == noSymbol && !typed.isEmpty()) {
        m_remark = {tr("There is no symbol %1.").arg(quoted(typed)),
                    tr("Type a symbol, its first letters, or a name such as “space”.")};
        emit remarked();
    }
}

void AppState::reveal(SymbolId symbol)
{
    m_revealed = symbol;
    m_player.load(m_timeline, m_timeline->size() - 1, Player::Motion::Glide);
}

void AppState::showTrial(Phase phase, const TrialText& trial)
{
    if (isEmpty()) {
        return;
    }
    const Phase shown = m_snapshot->phase == Phase::Summary ? Phase::Summary : phase;
    readTrials();
    m_player.load(m_timeline, m_timeline->lastStep(shown), Player::Motion::Jump);
    if (!trial.problem.isEmpty()) {
        m_remark = {trial.problem,
                    tr("Until that is mended, what was typed before it stays in use.")};
        emit remarked();
    }
    emit inputChanged();
}

} // namespace huffviz
