#include "ui/state/app_state.h"

#include "core/formats/files/inspection.h"
#include "core/input/finding.h"
#include "core/input/pasting.h"
#include "core/study/examples.h"
#include "core/text/symbol_names.h"

#include <QFileInfo>

namespace huffviz {
namespace {

bool isSame(const Input& a, const Input& b)
{
    return a.kind == b.kind && a.text == b.text && a.counting == b.counting && a.file == b.file &&
           a.reading == b.reading;
}

Setup withOtherKind(Setup setup)
{
    setup.other = exampleNamed(setup.input.isTable() ? "feed-me-more-food" : "six-letters").input;
    return setup;
}

} // namespace

AppState::AppState(Setup setup, Start start) : m_history(withOtherKind(std::move(setup)))
{
    connect(&m_player, &Player::moved, this, &AppState::takeSnapshot);
    const Outcome outcome = carryOut({m_history.current()});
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

void AppState::type(const QString& text)
{
    // One undo takes back a word that was typed, or anything else that was done at one stroke.
    const bool addsLetter = text.size() == input().text.size() + 1;
    const bool endsWord = text.endsWith(u' ') || text.endsWith(u'\n');
    const Setup setup = m_history.current().with({input().kind, text, input().counting});
    if (m_isTyping && addsLetter && !endsWord) {
        m_history.amend(setup);
    } else {
        m_history.push(setup);
    }
    send({setup}, Record::Made);
    m_isTyping = !text.isEmpty();
}

void AppState::open(const Input& input)
{
    send({.setup = m_history.current().with(input), .reinterprets = true}, Record::OnSuccess);
}

void AppState::open(const Example& example)
{
    Setup setup = m_history.current().with(example.input);
    if (example.rules) {
        setup.rules = *example.rules;
        setup.rules.structure = rules().structure;
        setup.rules.isCanonical = rules().isCanonical;
        setup.choices = choicesOfBook(example, setup.rules);
    }
    send({setup}, Record::OnSuccess);
}

void AppState::open(const Slide& slide, bool atItsEnd, const Then& then)
{
    // From one slide to the next on the same input, the picture glides.
    const bool glides = m_isCounted && !isEmpty() && isSame(slide.input, input());
    Setup setup = m_history.current().with(slide.input);
    setup.rules = slide.rules;
    setup.choices = slide.choices;
    send({.setup = setup, .alphabet = glides ? run().sharedAlphabet() : nullptr}, Record::OnSuccess,
         [=, this] {
             m_player.setStepSize(slide.stepSize);
             m_player.setAsksFirst(slide.asksFirst);
             if (!isEmpty()) {
                 m_trials = {{slide.message}, {slide.bits}};
                 readTrials();
                 m_player.start(m_timeline,
                                atItsEnd ? slide.lastStep(*m_timeline)
                                         : m_timeline->stepAt(slide.start),
                                glides ? Player::Motion::Glide : Player::Motion::Jump);
             }
             setMode(slide.mode);
             then();
         });
}

Slide AppState::asSlide() const
{
    if (m_isStale || m_worker.isBusy()) {
        throw InputError(m_isStale ? tr("The input has a fault. Mend it first.")
                                   : tr("The input is still being read."));
    }
    return {.mode = m_mode,
            .input = carried(input()),
            .rules = rules(),
            .choices = choices(),
            .start = isEmpty() ? Place() : m_timeline->placeOf(m_player.step()),
            .stepSize = m_player.stepSize(),
            .asksFirst = m_player.asksFirst(),
            .message = m_trials.message.textIfGood(),
            .bits = m_trials.bits.textIfGood()};
}

void AppState::openFile(const QString& path, const Input& input, Start start)
{
    send({.setup = m_history.current().with(input), .path = path, .reinterprets = true},
         Record::OnSuccess, [this, start] {
             if (start == Start::AtFirstStep) {
                 m_player.start(m_timeline, 0, Player::Motion::Jump);
             }
         });
}

void AppState::openFile(const QString& path, std::optional<Input::Kind> kind)
{
    if (isLessonFile(path)) {
        emit lessonGiven(path);
        return;
    }
    if (!kind && kindOfFile(path) == Input::Kind::Text && isInspectable(path)) {
        setMode(Mode::Files);
        emit packedFileGiven(path);
        return;
    }
    openFile(path, {.kind = kind.value_or(kindOfFile(path)), .counting = input().counting});
}

bool AppState::paste(const QString& text, bool replacesAll)
{
    const std::optional<Input> pasted = pastedInput(text, input(), replacesAll);
    if (pasted) {
        open(*pasted);
    }
    return pasted.has_value();
}

void AppState::switchTo(Input::Kind kind)
{
    if (kind == input().kind) {
        return;
    }
    if (kind == Input::Kind::Table && looksLikeTypedTable(input().text)) {
        open(Input{kind, input().text, input().counting});
        return;
    }
    // What was left half typed comes back so.
    m_history.push(m_history.current().with(m_history.current().other));
    send({m_history.current()}, Record::Made);
}

void AppState::setCounting(const Counting& counting)
{
    Input changed = input();
    changed.counting = counting;
    open(changed);
}

void AppState::cancelWork()
{
    m_worker.cancel();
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

void AppState::setRules(const Rules& rules)
{
    rerun(m_history.current().with(rules));
}

void AppState::setChoices(const Choices& choices)
{
    Setup setup = m_history.current();
    setup.choices = choices;
    rerun(setup);
}

void AppState::swapChildren(NodeId node)
{
    if (m_isCounted) {
        Setup setup = m_history.current();
        setup.choices = run().swapping(node);
        rerun(setup, [this, node] {
            m_remark = narrateSwap(run(), node);
            emit remarked();
        });
    }
}

void AppState::takeInstead(NodeId rival)
{
    if (m_isCounted) {
        setChoices(run().taking(rival, m_snapshot->build.extractions - 1));
    }
}

void AppState::replay(const Choices& choices)
{
    Setup setup = m_history.current();
    setup.choices = choices;
    setMode(Mode::Watch);
    rerun(setup, [this] {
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
    Setup setup = m_history.current();
    setup.choices = m_prediction.choices(run(), *m_snapshot);
    setup.choices == choices() || !m_isCounted ? goOn() : rerun(setup, goOn);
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

void AppState::undo()
{
    const Input before = input();
    m_history.undo();
    restore(before);
}

void AppState::redo()
{
    const Input before = input();
    m_history.redo();
    restore(before);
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

void AppState::send(const Request& request, Record record, const Then& then)
{
    if (!showsInput()) {
        setMode(Mode::Watch); // Where what was opened or dropped can be seen.
    }
    m_isTyping = false;
    m_problem.reset();
    m_offers.clear();
    m_isCounted = m_isCounted && (record == Record::OnSuccess || request.alphabet);
    if (request.isQuick()) {
        m_worker.cancel();
        receive(carryOut(request), record, then);
        return;
    }
    const QString name = request.path.isEmpty() ? request.setup.input.fileName()
                                                : QFileInfo(request.path).fileName();
    m_worker.start(request.alphabet ? tr("Building the tree")
                   : name.isEmpty() ? tr("Counting")
                                    : tr("Reading %1").arg(name),
                   [=, this](const Monitor& monitor) {
                       return [=, this, outcome = carryOut(request, monitor)] {
                           receive(outcome, record, then);
                       };
                   });
    emit inputChanged();
}

void AppState::receive(const Outcome& outcome, Record record, const Then& then)
{
    m_problem = outcome.problem;
    m_offers = outcome.offers;
    if (outcome.problem) {
        m_isStale = !m_isCounted;
    } else {
        if (record == Record::OnSuccess) {
            m_history.push(outcome.setup);
        }
        m_isStale = false;
        m_isCounted = true;
        show(outcome.timeline, then);
    }
    emit inputChanged();
}

void AppState::rerun(const Setup& setup, const Then& then)
{
    if (m_isCounted && !isEmpty()) {
        send({.setup = setup, .alphabet = run().sharedAlphabet()}, Record::OnSuccess, then);
    } else {
        m_history.push(setup);
        send({setup}, Record::Made);
    }
}

void AppState::restore(const Input& before)
{
    const bool keepsAlphabet = m_isCounted && !isEmpty() && isSame(before, input());
    send({.setup = m_history.current(),
          .alphabet = keepsAlphabet ? run().sharedAlphabet() : nullptr},
         Record::Made);
}

void AppState::show(std::shared_ptr<const Timeline> timeline, const Then& then)
{
    const std::shared_ptr<const Timeline> before = std::exchange(m_timeline, std::move(timeline));
    const bool keepsPlace = before && m_timeline &&
                            before->run().sharedAlphabet() == m_timeline->run().sharedAlphabet();
    m_isNewTimeline = true;
    m_pointed = noSymbol;
    m_trials.inUse = {};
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
    m_trials.read(m_timeline->run());
    m_timeline = std::make_shared<const Timeline>(m_timeline->sharedRun(), m_trials.inUse);
    m_isNewTimeline = true;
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
