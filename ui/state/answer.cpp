#include "ui/state/answer.h"

#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/text/unicode.h"

namespace huffviz {

namespace {

QString typedForm(const CodeWords& words)
{
    std::vector<Entry> entries;
    for (const CodeWord& word : words) {
        entries.push_back({word.symbol, QString::fromStdString(word.digits)});
    }
    return inlineForm(entries);
}

} // namespace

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
    read(text, {});
    judgeAgain();
}

void Answer::paste(const QString& text, const Reading& reading)
{
    const QString source = cleanText(text);
    read(source, reading);
    if (m_problem.isEmpty()) {
        m_text = typedForm(m_words);
    } else {
        // The old words are no longer the answer. A word with a slip in it can be mended in the
        // field.
        const Interpretation found = interpretTable(source, request());
        const bool isWhole = std::ranges::count(found.sheet.rows, Row::Use::Data, &Row::use) ==
                             std::ssize(found.table.entries);
        m_text = isWhole && !m_isUnsure ? inlineForm(found.table.entries) : QString();
        m_words.clear();
    }
    judgeAgain();
    if (m_isUnsure) {
        emit tableInDoubt();
    }
}

void Answer::setWords(const CodeWords& words)
{
    type(typedForm(words));
}

TableRequest Answer::request() const
{
    TableRequest request = requestForCodeWords(
        m_state.rules().radix, m_state.isEmpty() ? nullptr : &m_state.run().alphabet());
    request.isTyped = !m_source.trimmed().contains(u'\n');
    request.reading = m_reading;
    return request;
}

void Answer::read(const QString& text, const Reading& reading)
{
    m_source = text;
    m_reading = reading;
    m_problem.clear();
    m_notes.clear();
    m_isUnsure = false;
    try {
        if (m_state.mode() == Mode::Check) {
            const Table table = readTable(text, request());
            m_words = codeWordsOf(table, m_state.rules().radix);
            m_notes = text.contains(u'\n') ? table.notes.join(u' ') : QString();
        }
    } catch (const Ambiguity& question) {
        m_problem = question.message();
        m_isUnsure = true;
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
