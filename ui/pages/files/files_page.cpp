#include "ui/pages/files/files_page.h"

#include "core/activities/assignment/submission.h"
#include "core/formats/files/inspection.h"
#include "core/text/symbol_names.h"
#include "ui/pages/files/arrow_keys.h"
#include "ui/scene/media/desk_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/notice.h"

#include <QKeyEvent>

namespace huffviz {

FilesPage::FilesPage(FilesActivity& files, AppState& state, LiveScene& live,
                     const Appearance& appearance)
    : m_files(files)
{
    auto* desk = new DeskView(live, appearance, 310);
    auto* name = new Label({}, appearance, type::strong.sized(16), &Theme::text);
    auto* notes = new Notice(Notice::Kind::Note, appearance);
    Button* open = makeButton(tr("Open a file…"), appearance, this, [this, &state] {
        askToOpen(this, tr("Open a packed file"), [this, &state](const QString& path) {
            if (!isInspectable(path) && roleOf(path) == FileRole::Packed) {
                state.openFile(path); // A student's own file goes to Explain my file.
            } else {
                m_files.openFile(path);
            }
        });
    });
    Button* explain = makeButton(tr("Explain my file"), appearance, this,
                                 [&state] { state.choose(Mode::Files, assignmentKey); });
    explain->setToolTip(
        tr("For a programming assignment: look into the file that your own program wrote"));
    desk->addHeader(notes);
    arrange(this, Qt::Vertical, appearance,
            {{rowOf(appearance, {{name, 1}, {desk->tools()}, {explain}, {open}},
                    {Card::inset, 0, 0, 0})},
             {desk, 1}});
    giveKeysTo(desk->tree());
    live.follow(this, [=, this](Motion) {
        name->setText(isolated(m_files.file().name()));
        notes->say(m_files.table() >= 0 ? m_files.file().inspection()->notes.join(u' ')
                                        : QString());
    });
}

void FilesPage::keyPressEvent(QKeyEvent* event)
{
    stepByArrowKey(m_files, *event);
}

} // namespace huffviz
