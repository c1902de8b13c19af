#include "ui/state/answer.h"

#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/text/unicode.h"

namespace huffviz {

Answer::Answer(const AppState& state, QObject* parent) : QObject(parent), m_state(state)
{
    const auto readAgain = [this] {
        m_words.clear(); // They may be of another radix.
        type(m_text);
    };
    connect(&state, &AppState::runChanged, this, readAgain);
    connect(&state, &AppState::modeChanged, this, readAgain);
}

void Answer::type(const QString& text)
{
    m_text = text;
    read(text);
    judgeAgain();
}

void Answer::paste(const QString& text)
{
    read(cleanText(text));
    m_problem.isEmpty() ? setWords(CodeWords(m_words)) : judgeAgain();
}

void Answer::setWords(const CodeWords& words)
{
    std::vector<Entry> entries;
    for (const CodeWord& word : words) {
        entries.push_back({word.symbol, QString::fromStdString(word.digits)});
    }
    type(inlineForm(entries));
}

void Answer::read(const QString& text)
{
    m_problem.clear();
    try {
        if (m_state.mode() == Mode::Check) {
            m_words = readCodeWords(text, m_state.rules().radix);
        }
    } catch (const InputError& error) {
        m_problem = error.message();
    }
}

void Answer::judgeAgain()
{
    m_judgement = m_words.empty()
                      ? nullptr
                      : std::make_shared<const Judgement>(judge(
                            m_words, m_state.isEmpty() ? nullptr : &m_state.timeline().run(),
                            m_state.isEmpty() ? m_state.rules().radix : m_state.run().radix()));
    emit changed();
}

} // namespace huffviz
