// The requests that bring another input.
#include "core/formats/files/inspection.h"
#include "core/input/source/pasting.h"
#include "core/study/examples.h"
#include "ui/state/app_state.h"

namespace huffviz {
namespace {

bool isSame(const Input& a, const Input& b)
{
    return a.kind == b.kind && a.text == b.text && a.counting == b.counting && a.file == b.file &&
           a.reading == b.reading;
}

} // namespace

const Input* AppState::table() const
{
    return m_problem && m_refused ? &*m_refused : input().isTable() ? &input() : nullptr;
}

void AppState::type(const QString& text)
{
    // One undo takes back a word that was typed, or anything else that was done at one stroke.
    const bool addsLetter = text.size() == input().text.size() + 1;
    const bool endsWord = text.endsWith(u' ') || text.endsWith(u'\n');
    const Setup setup = wanted().with(Input{input().kind, text, input().counting});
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
    send({.setup = wanted().with(input), .reinterprets = true}, Record::OnSuccess);
}

void AppState::open(const Offer& offer)
{
    Setup setup = wanted().with(offer.input);
    setup.rules.maxLength = offer.liftsLimit ? 0 : setup.rules.maxLength;
    send({.setup = setup, .reinterprets = true}, Record::OnSuccess);
}

void AppState::open(const Example& example)
{
    Setup setup = wanted().with(example.input);
    if (example.rules) {
        setup.rules = *example.rules;
        setup.rules.structure = rules().structure;
        setup.rules.isCanonical = rules().isCanonical;
        setup.choices = choicesOfBook(example, setup.rules);
    }
    send({setup}, Record::OnSuccess);
}

void AppState::open(const Slide& slide, bool atItsEnd, const Continuation& then)
{
    // From one slide to the next on the same input, the picture glides.
    const bool glides = m_isCounted && !isEmpty() && isSame(slide.input, m_history.current().input);
    Setup setup = wanted().with(slide.input);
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
            .message = m_trials.message.inUse,
            .bits = m_trials.bits.inUse};
}

void AppState::openFile(const QString& path, const Input& input, Start start)
{
    send({.setup = wanted().with(input), .path = path, .reinterprets = true}, Record::OnSuccess,
         [this, start] {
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
    // What was left half typed comes back so.
    const bool carries =
        kind == Input::Kind::Table && !input().file && couldBeWeights(input().text);
    m_history.push(
        wanted().with(carries ? Input{kind, input().text, input().counting} : wanted().other));
    send({m_history.current()}, Record::Made);
}

void AppState::setCounting(const Counting& counting)
{
    if (m_worker.isBusy()) {
        want(rules(), counting);
    }
    inTurn([this, counting] {
        Input changed = m_history.current().input;
        changed.counting = counting;
        send({.setup = m_history.current().with(changed), .reinterprets = true}, Record::OnSuccess);
    });
}

void AppState::undo()
{
    if (m_isUnrecorded) {
        cancelWork();
        return;
    }
    const Input before = m_history.current().input;
    m_history.undo();
    restore(before);
}

void AppState::redo()
{
    const Input before = m_history.current().input;
    m_history.redo();
    restore(before);
}

void AppState::restore(const Input& before)
{
    const bool keepsAlphabet =
        m_isCounted && !isEmpty() && isSame(before, m_history.current().input);
    send({.setup = m_history.current(),
          .alphabet = keepsAlphabet ? run().sharedAlphabet() : nullptr},
         Record::Made);
}

} // namespace huffviz
