// The requests that bring another input.
#include "core/document/document.h"
#include "core/input/source/pasting.h"
#include "core/study/examples.h"

namespace huffviz {

const Input* Document::table() const
{
    return m_problem && m_refused ? &*m_refused : input().isTable() ? &input() : nullptr;
}

void Document::type(const QString& text)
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
    edit({setup}, Record::Made);
    m_isTyping = !text.isEmpty();
}

void Document::open(const Offer& offer)
{
    Setup setup = wanted().with(offer.input);
    if (offer.changeRules) {
        offer.changeRules(setup.rules);
    }
    if (offer.input.kind == Input::Kind::Lengths && input().kind == Input::Kind::Codes) {
        // They stay lengths even if no code has them, because that is the answer to the question.
        m_history.push(setup);
        edit({setup}, Record::Made);
    } else {
        edit({.setup = setup, .reinterprets = true}, Record::OnSuccess);
    }
}

void Document::open(const Example& example)
{
    Setup setup = wanted().with(example.input);
    setup.rules.adaptive = Adaptive::None;
    setup.rules.escape = Escape::Utf8;
    if (example.rules && example.isFurther) {
        setup.rules = *example.rules;
    } else if (example.rules) {
        setup.rules = example.rules->withCodingOf(setup.rules);
        setup.rules.structure = rules().structure;
        setup.rules.maxLength = 0;
        setup.rules.showsPackages = false;
        setup.choices = choicesOfBook(example, setup.rules);
    }
    edit({setup}, Record::OnSuccess);
}

void Document::open(const Slide& slide, const Continuation& then)
{
    Setup setup = wanted().with(slide.input);
    setup.rules = slide.rules;
    setup.choices = slide.choices;
    send({.setup = setup, .alphabet = countedAs(slide.input, m_history.current().input)},
         Record::OnSuccess, then);
}

void Document::openFile(const QString& path, const Input& input, const Continuation& then)
{
    edit({.setup = wanted().with(input), .path = path, .reinterprets = true}, Record::OnSuccess,
         then);
}

bool Document::paste(const QString& text, bool replacesAll)
{
    const std::optional<Input> pasted = pastedInput(text, input(), replacesAll);
    if (pasted) {
        open(*pasted);
    }
    return pasted.has_value();
}

void Document::switchTo(Input::Kind kind)
{
    if (kind == input().kind) {
        return;
    }
    // What was left half typed comes back so.
    const bool carries = kind == Input::Kind::Table && input().isMessage() && !input().file &&
                         couldBeWeights(input().text);
    const std::map<Input::Kind, Input>& left = wanted().others;
    m_history.push(wanted().with(carries               ? Input{kind, input().text, input().counting}
                                 : left.contains(kind) ? left.at(kind)
                                                       : sampleOf(kind)));
    edit({m_history.current()}, Record::Made);
}

void Document::setCounting(const Counting& counting)
{
    if (m_worker.isBusy()) {
        want(rules(), counting);
    }
    inTurn([this, counting] {
        Input changed = m_history.current().input;
        changed.counting = counting;
        edit({.setup = m_history.current().with(changed), .reinterprets = true}, Record::OnSuccess);
    });
}

void Document::undo()
{
    if (m_isUnrecorded) {
        cancelWork();
        return;
    }
    const Input before = m_history.current().input;
    m_history.undo();
    edit({.setup = m_history.current(), .alphabet = countedAs(m_history.current().input, before)},
         Record::Made);
}

void Document::redo()
{
    const Input before = m_history.current().input;
    m_history.redo();
    edit({.setup = m_history.current(), .alphabet = countedAs(m_history.current().input, before)},
         Record::Made);
}

std::shared_ptr<const Alphabet> Document::countedAs(const Input& input, const Input& shown) const
{
    const bool isSame = input.kind == shown.kind && input.text == shown.text &&
                        input.counting == shown.counting && input.file == shown.file &&
                        input.reading == shown.reading;
    return m_isCounted && !isEmpty() && isSame ? run().sharedAlphabet() : nullptr;
}

} // namespace huffviz
