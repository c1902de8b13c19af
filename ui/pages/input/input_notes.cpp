#include "ui/pages/input/input_notes.h"

#include "core/activities/assignment/submission.h"
#include "core/input/source/pasting.h"
#include "ui/widgets/button.h"

#include <QAction>

namespace huffviz {

InputNotes::InputNotes(AppState& state, const Appearance& appearance, QMenu* readingMenu,
                       QAction* preview)
    : Notice(Kind::Note, appearance), m_state(state), m_document(state.document()),
      m_readingMenu(readingMenu), m_preview(preview)
{
    setObjectName("notes");
    connect(&m_document, &Document::inputChanged, this, &InputNotes::showNotes);
    showNotes();
}

void InputNotes::showNotes()
{
    const Input& input = m_document.input();
    QStringList notes = m_document.isEmpty() || m_document.problem()
                            ? QStringList()
                            : m_document.run().alphabet().notes;
    const bool couldBeTable = input.isMessage() && !m_document.problem() &&
                              couldBeWeights(input.text) && readsAsTable(input.text);
    if (couldBeTable) {
        notes << tr("This is counted as a text, though it looks like a table of weights.");
    }
    const bool isUnmet = !m_document.isEmpty() && !m_document.problem() &&
                         !m_document.timeline()->messages().adaptiveOutcome().obstacle.isEmpty();
    if (isUnmet) {
        const AdaptiveOutcome& outcome = m_document.timeline()->messages().adaptiveOutcome();
        notes << outcome.obstacle << outcome.remedy;
    }
    if (m_document.rules().rootBits > 0 && m_document.rules().radix != 2) {
        notes << tr("Look-up tables are for bits, so Decode walks the tree in this radix.");
    }
    const QString text = notes.join(u' ');
    m_closed = text == m_closed ? m_closed : QString();
    clearLinks();
    if (couldBeTable) {
        addLink(tr("Read as weights"), [this] {
            m_document.open(
                Input{Input::Kind::Table, m_document.input().text, m_document.input().counting});
        });
    } else if (input.isTable() && !text.isEmpty() &&
               (input.file || !input.text.contains(u':') || input.text.contains(u'\n'))) {
        addLink(tr("Show the cells"), [this] { m_preview->trigger(); });
    } else if (!input.findings.notes.isEmpty()) {
        if (input.file && !input.file->path.isEmpty() && input.text.isEmpty() &&
            roleOf(input.file->path) == FileRole::Packed) {
            addLink(tr("My program packed it"), [this, path = input.file->path] {
                m_state.setMode(Mode::Files);
                m_state.openFile(path);
            });
        }
        addLink(tr("Change"))->setMenu(m_readingMenu);
    }
    if (isUnmet && !m_document.timeline()->has(Phase::Adaptive)) {
        addLink(tr("Switch it off"), [this] {
            Rules rules = m_document.rules();
            rules.adaptive = Adaptive::None;
            m_document.setRules(rules);
        });
    }
    if (!text.isEmpty()) {
        addLink(tr("Close"), [this, text] {
            m_closed = text;
            hide();
        });
    }
    say(text == m_closed ? QString() : text);
}

} // namespace huffviz
