#include "ui/panels/notes_slip.h"

#include "core/input/pasting.h"
#include "ui/widgets/button.h"

namespace huffviz {

NotesSlip::NotesSlip(AppState& state, const Appearance& appearance, QMenu* readingMenu)
    : Notice(Kind::Note, appearance), m_state(state), m_readingMenu(readingMenu)
{
    setObjectName("notes");
    connect(&state, &AppState::inputChanged, this, &NotesSlip::showNotes);
    showNotes();
}

void NotesSlip::showNotes()
{
    const Input& input = m_state.input();
    QStringList notes =
        m_state.isEmpty() || m_state.isStale() ? QStringList() : m_state.run().alphabet().notes;
    const bool couldBeTable = !input.isTable() && looksLikeTypedTable(input.text);
    if (couldBeTable) {
        notes << tr("This is counted as a text, though it looks like a table of weights.");
    }
    const QString text = notes.join(u' ');
    m_closed = text == m_closed ? m_closed : QString();
    clearLinks();
    if (couldBeTable) {
        connect(addLink(tr("Read as a table")), &Button::clicked, this,
                [this] { m_state.switchTo(Input::Kind::Table); });
    } else if (!input.findings.notes.isEmpty()) {
        addLink(tr("Change"))->setMenu(m_readingMenu);
    }
    if (!text.isEmpty()) {
        connect(addLink(tr("Close")), &Button::clicked, this, [this, text] {
            m_closed = text;
            hide();
        });
    }
    say(text == m_closed ? QString() : text);
}

} // namespace huffviz
