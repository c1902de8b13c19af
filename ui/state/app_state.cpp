#include "ui/state/app_state.h"

#include "core/input/examples.h"
#include "core/input/message.h"

namespace huffviz {
namespace {

bool isTable(const Input& input)
{
    return input.kind == Input::Kind::Table;
}

/// Reads `typed` into `value`, which a blank text clears and a bad one leaves alone.
template <class Value, class Read>
void readTrial(TrialText& typed, std::optional<Value>& value, const Read& read)
{
    typed.problem.clear();
    try {
        Value result = read(typed.text);
        value = result.empty() ? std::nullopt : std::optional(std::move(result));
    } catch (const InputError& error) {
        typed.problem = error.message();
    }
}

} // namespace

AppState::AppState(const Input& input, const Rules& rules, Start start)
    : m_history(
          {input, rules, exampleNamed(isTable(input) ? "feed-me-more-food" : "six-letters").input})
{
    connect(&m_player, &Player::moved, this, &AppState::takeSnapshot);
    showRun(alphabetOf(input), false);
    if (start == Start::AtFirstStep) {
        m_player.load(m_timeline, 0, Player::Motion::Jump);
    }
}

void AppState::type(const QString& text)
{
    Setup setup = m_history.current();
    // One undo takes back a word that was typed, or anything else that was done at one stroke.
    const bool addsLetter = text.size() == setup.input.text.size() + 1;
    const bool endsWord = text.endsWith(u' ') || text.endsWith(u'\n');
    setup.input = {isTable(setup.input) ? Input::Kind::Table : Input::Kind::Text, text};
    if (m_isTyping && addsLetter && !endsWord) {
        m_history.amend(std::move(setup));
    } else {
        m_history.push(std::move(setup));
    }
    readInput();
    m_isTyping = !text.isEmpty();
}

void AppState::open(const Input& input)
{
    Setup setup = m_history.current();
    if (isTable(input) != isTable(setup.input)) {
        setup.other = setup.input;
    }
    setup.input = input;
    m_trialMessage = {};
    m_trialBits = {};
    m_history.push(std::move(setup));
    readInput();
}

void AppState::openFile(const QString& path)
{
    try {
        open(openMessage(path));
    } catch (const InputError& error) {
        m_problem = error;
        emit inputChanged();
    }
}

void AppState::switchTo(Input::Kind kind)
{
    if ((kind == Input::Kind::Table) != isTable(input())) {
        open(m_history.current().other);
    }
}

void AppState::setRules(const Rules& rules)
{
    Setup setup = m_history.current();
    setup.rules = rules;
    m_history.push(std::move(setup));
    m_isTyping = false;
    if (!isEmpty()) {
        showRun(m_run->alphabet(), true);
    }
    emit inputChanged();
}

void AppState::undo()
{
    m_history.undo();
    readInput();
}

void AppState::redo()
{
    m_history.redo();
    readInput();
}

void AppState::tryMessage(const QString& text)
{
    m_trialMessage.text = text;
    m_trialBits = {}; // The new message is what there is to decode.
    showTrial(Phase::Encode);
}

void AppState::tryBits(const QString& text)
{
    m_trialBits.text = text;
    showTrial(Phase::Decode);
}

void AppState::pointAt(SymbolId symbol)
{
    if (std::exchange(m_pointed, symbol) != symbol) {
        emit pointedChanged();
    }
}

void AppState::readInput()
{
    m_isTyping = false;
    m_problem.reset();
    try {
        showRun(alphabetOf(input()), false);
    } catch (const InputError& error) {
        m_problem = error;
    }
    emit inputChanged();
}

void AppState::showRun(Alphabet alphabet, bool keepsPlace)
{
    const std::shared_ptr<const Timeline> before = m_timeline;
    m_run = alphabet.symbols.empty() ? nullptr
                                     : std::make_shared<const Run>(std::move(alphabet), rules());
    m_isNewRun = true;
    m_pointed = noSymbol;
    m_trial = {};
    if (!m_run) {
        m_timeline.reset();
        m_player.load(nullptr, 0, Player::Motion::Jump);
        return;
    }
    readTrials();
    if (keepsPlace) {
        m_player.load(m_timeline, m_timeline->stepLike(*before, m_player.step()),
                      Player::Motion::Glide);
    } else {
        m_player.load(m_timeline, m_timeline->size() - 1, Player::Motion::Jump);
    }
}

void AppState::readTrials()
{
    readTrial(m_trialMessage, m_trial.message,
              [&](const QString& text) { return readMessage(text, m_run->alphabet()); });
    readTrial(m_trialBits, m_trial.bits, readBits);
    m_timeline = std::make_shared<const Timeline>(m_run, m_trial);
    m_isNewTimeline = true;
}

void AppState::showTrial(Phase phase)
{
    if (isEmpty()) {
        return;
    }
    const Phase shown = m_snapshot->phase == Phase::Summary ? Phase::Summary : phase;
    readTrials();
    m_player.load(m_timeline, m_timeline->lastStep(shown), Player::Motion::Jump);
    emit inputChanged();
}

void AppState::takeSnapshot()
{
    m_snapshot = isEmpty() ? nullptr
                           : std::make_unique<const Snapshot>(
                                 snapshotAt(*m_timeline, m_player.step(), m_player.stepSize()));
    if (std::exchange(m_isNewRun, false)) {
        emit runChanged();
    }
    if (std::exchange(m_isNewTimeline, false)) {
        emit timelineChanged();
    }
    emit stepChanged();
}

} // namespace huffviz
