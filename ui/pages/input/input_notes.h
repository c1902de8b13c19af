// What was guessed or skipped while the input was read, with a way to put it right.
#pragma once

#include "core/state/app_state.h"
#include "ui/widgets/notice.h"

class QMenu;

namespace huffviz {

class InputNotes : public Notice {
    Q_OBJECT

public:
    InputNotes(AppState& state, const Appearance& appearance, QMenu* readingMenu, QAction* preview);

private:
    void showNotes();

    AppState& m_state;
    Document& m_document;
    QMenu* m_readingMenu;
    QAction* m_preview;
    /// Notes that the user has closed stay away until there are others.
    QString m_closed;
};

} // namespace huffviz
