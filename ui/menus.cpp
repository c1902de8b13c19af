#include "ui/menus.h"

#include "core/input/pasting.h"
#include "core/text/language.h"
#include "core/text/unicode.h"
#include "ui/export/worksheet_dialog.h"
#include "ui/help.h"
#include "ui/modes/watch_page.h"
#include "ui/modes/workspace.h"
#include "ui/panels/input_bar.h"
#include "ui/panels/input_field.h"
#include "ui/stage/stage_view.h"
#include "ui/widgets/choice_menu.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QMimeData>

namespace huffviz {
namespace {

void fillFileMenu(QMenu* menu, QMainWindow& window, AppState& state, const Appearance& appearance)
{
    const auto open = [&window, &state](const QString& title, std::optional<Input::Kind> kind) {
        const QString path = QFileDialog::getOpenFileName(&window, title);
        if (!path.isEmpty()) {
            state.openFile(path, kind);
            window.centralWidget()->setFocus();
        }
    };
    menu->addAction(Tr::tr("&Open…"), QKeySequence::Open, &window,
                    [open] { open(Tr::tr("Open a message or a table"), {}); });
    menu->addAction(Tr::tr("Open a &table…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, &window,
                    [open] { open(Tr::tr("Open a table"), Input::Kind::Table); });
    menu->addSeparator();
    menu->addAction(Tr::tr("&Worksheet…"), &window, [&window, &appearance] {
        askForWorksheet(window.centralWidget(), appearance);
    });
    menu->addSeparator();
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window, &QWidget::close);
}

void fillEditMenu(QMenu* menu, AppState& state, InputBar* inputBar, QAction* copyBits)
{
    QAction* undo = menu->addAction(Tr::tr("&Undo"), QKeySequence::Undo, &state, &AppState::undo);
    QAction* redo = menu->addAction(Tr::tr("&Redo"), &state, &AppState::redo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto enable = [&state, undo, redo] {
        undo->setEnabled(state.canUndo() && state.showsInput());
        redo->setEnabled(state.canRedo() && state.showsInput());
    };
    enable();
    QObject::connect(&state, &AppState::inputChanged, menu, enable);
    QObject::connect(&state, &AppState::modeChanged, menu, enable);
    menu->addSeparator();
    menu->addAction(Tr::tr("&Type a new input"), Qt::CTRL | Qt::Key_L, inputBar,
                    &InputBar::focusField);
    menu->addAction(Tr::tr("&Paste as the input"), QKeySequence::Paste, &state, [&state] {
        const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        if (const QString path = data == nullptr ? QString() : fileIn(*data); !path.isEmpty()) {
            state.openFile(path);
        } else if (data != nullptr && data->hasText() && !state.paste(data->text(), true)) {
            const bool isTable = looksLikeTypedTable(data->text());
            state.open(Input{isTable ? Input::Kind::Table : Input::Kind::Text,
                             cleanText(data->text()), state.input().counting});
        }
    });
    menu->addAction(copyBits);
}

void fillViewMenu(QMenu* menu, AppState& state, Appearance& appearance, const Workspace& workspace)
{
    const WatchPage& page = *workspace.watchPage();
    for (const Mode mode : allModes) {
        menu->addAction(modeName(mode),
                        Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(mode)), &state,
                        [&state, mode] { state.setMode(mode); });
    }
    menu->addSeparator();
    menu->addAction(Tr::tr("Zoom &in"), page.stage(), &StageView::zoomIn)
        ->setShortcuts(
            {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu->addAction(Tr::tr("Zoom &out"), page.stage(), &StageView::zoomOut)
        ->setShortcuts({Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus});
    menu->addAction(Tr::tr("&Fit the tree"), page.stage(), &StageView::fit)
        ->setShortcuts({Qt::Key_F, Qt::CTRL | Qt::Key_0});
    menu->addSeparator();
    menu->addActions(page.panelToggles());
    menu->addAction(workspace.inputBar()->gridToggle());
    menu->addSeparator();
    using Choice = Appearance::Choice;
    addChoices<Choice>(
        menu,
        {{Tr::tr("&Theme of the system"), Choice::System},
         {Tr::tr("&Light"), Choice::Light},
         {Tr::tr("&Dark"), Choice::Dark}},
        &appearance, &Appearance::changed, [&appearance] { return appearance.choice(); },
        [&appearance](Choice choice) { appearance.choose(choice); });
}

void fillStepsMenu(QMenu* menu, const StepActions& steps, QAction* takeOther)
{
    menu->addActions({steps.play, steps.next, steps.previous, steps.first, steps.last, takeOther});
    menu->addSeparator();
    menu->addAction(steps.askFirst);
    menu->addMenu(steps.stepSize);
    menu->addMenu(steps.speed);
}

} // namespace

QAction* makeCopyBitsAction(const AppState& state, QWidget* owner)
{
    QAction* action =
        owner->addAction(Tr::tr("Copy &bits"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, owner, [&state] {
            QGuiApplication::clipboard()->setText(
                QString::fromStdString(encode(state.timeline().message(), state.run().code())));
        });
    const auto enable = [&state, action] {
        constexpr qint64 mostCopied = 100'000'000;
        action->setEnabled(!state.isEmpty() && state.timeline().encodedBitCount() <= mostCopied);
    };
    enable();
    QObject::connect(&state, &AppState::timelineChanged, action, enable);
    return action;
}

void fillMenuBar(QMainWindow& window, AppState& state, Appearance& appearance,
                 const Workspace& workspace, const StepActions& steps, QAction* copyBits)
{
    QMenuBar* bar = window.menuBar();
    fillFileMenu(bar->addMenu(Tr::tr("&File")), window, state, appearance);
    fillEditMenu(bar->addMenu(Tr::tr("&Edit")), state, workspace.inputBar(), copyBits);
    fillViewMenu(bar->addMenu(Tr::tr("&View")), state, appearance, workspace);
    fillStepsMenu(bar->addMenu(Tr::tr("&Steps")), steps,
                  workspace.watchPage()->stage()->takeOtherAction());
    QMenu* help = bar->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("&How Huffman coding works"), QKeySequence::HelpContents, &window,
                    [&window] { showMethod(&window); });
    help->addAction(Tr::tr("&Keys"), &window, [&window] { showKeys(&window); });
    help->addAction(Tr::tr("&About huffviz"), &window, [&window] { showAbout(&window); });
}

} // namespace huffviz
