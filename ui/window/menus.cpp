#include "ui/window/menus.h"

#include "core/input/source/pasting.h"
#include "core/platform/browser.h"
#include "core/text/language.h"
#include "core/text/unicode.h"
#include "ui/export/export_menu.h"
#include "ui/export/worksheet_dialog.h"
#include "ui/lesson/lesson_actions.h"
#include "ui/pages/input/input_bar.h"
#include "ui/pages/input/input_field.h"
#include "ui/pages/watch/watch_page.h"
#include "ui/present/presenter.h"
#include "ui/scene/term_marks.h"
#include "ui/widgets/choice_menu.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"
#include "ui/window/help.h"
#include "ui/window/mode_tabs.h"
#include "ui/window/tour_actions.h"
#include "ui/window/workspace.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QMimeData>

namespace huffviz {
namespace {

void fillFileMenu(QMenu* menu, const MenuTargets& targets)
{
    const auto open = [targets](const QString& title, std::optional<Input::Kind> kind) {
        askToOpen(&targets.window, title, [targets, kind](const QString& path) {
            targets.state.openFile(path, kind);
            targets.workspace.setFocus();
        });
    };
    menu->addAction(Tr::tr("&Open…"), QKeySequence::Open, menu, [open] {
        open(Tr::tr("Open a message, a table, a lesson or a packed file"), {});
    });
    menu->addAction(Tr::tr("Open a &table…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, menu,
                    [open] { open(Tr::tr("Open a table"), Input::Kind::Table); });
    const bool isOnDesktop = platform::browser() == nullptr;
    if (isOnDesktop) {
        menu->addMenu(targets.lesson.makeRecentMenu(menu));
    }
    menu->addSeparator();
    menu->addActions(targets.lesson.fileActions());
    menu->addSeparator();
    menu->addAction(targets.exports->gzipAction());
    menu->addMenu(targets.exports);
    menu->addAction(Tr::tr("&Worksheet…"), menu,
                    [targets] { askForWorksheet(&targets.workspace, targets.appearance); });
    if (isOnDesktop) {
        menu->addSeparator();
        // It is the window's too, so that its key works while the tour hides the menus.
        menu->addAction(targets.window.addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q,
                                                 &targets.window, &QWidget::close));
    }
}

void fillEditMenu(QMenu* menu, AppState& state, LessonActions& lesson, InputBar* inputBar,
                  QAction* copyBits)
{
    QAction* undo = menu->addAction(Tr::tr("&Undo"), QKeySequence::Undo, &state, [&state, &lesson] {
        if (!lesson.undo() && state.showsInput()) {
            state.document().undo();
        }
    });
    QAction* redo = menu->addAction(Tr::tr("&Redo"), &state.document(), &Document::redo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto enable = [&state, undo, redo] {
        undo->setEnabled(state.document().canUndo());
        redo->setEnabled(state.document().canRedo() && state.showsInput());
    };
    enable();
    QObject::connect(&state.document(), &Document::inputChanged, menu, enable);
    QObject::connect(&state, &AppState::activityChanged, menu, enable);
    menu->addSeparator();
    menu->addAction(Tr::tr("&Type a new input"), Qt::CTRL | Qt::Key_L, inputBar,
                    &InputBar::focusField);
    QAction* paste =
        menu->addAction(Tr::tr("&Paste as the input"), QKeySequence::Paste, &state, [&state] {
            const QMimeData* data = QGuiApplication::clipboard()->mimeData();
            if (const QString path = data == nullptr ? QString() : fileIn(*data); !path.isEmpty()) {
                state.openFile(path);
            } else if (data != nullptr && data->hasText() && !state.offerLink(data->text()) &&
                       !state.document().paste(data->text(), true)) {
                const bool isTable = looksLikeTypedTable(data->text());
                state.document().open(Input{isTable ? Input::Kind::Table : Input::Kind::Text,
                                            cleanText(data->text()),
                                            state.document().input().counting});
            }
        });
    paste->setObjectName("edit-paste"); // As Qt names it in the menu of a field.
    menu->addAction(copyBits);
}

void addLooks(QMenu* menu, Appearance& appearance)
{
    using Choice = Appearance::Choice;
    addChoices<Choice>(
        menu->addMenu(Tr::tr("&Theme")),
        {{Tr::tr("As the &system"), Choice::System},
         {Tr::tr("&Light"), Choice::Light},
         {Tr::tr("&Dark"), Choice::Dark},
         {Tr::tr("&High contrast"), Choice::HighContrast}},
        &appearance, &Appearance::changed,
        [&appearance] { return appearance.preferences().choice; },
        [&appearance](Choice choice) { appearance.choose(choice); });
    using Preferences = Appearance::Preferences;
    const auto addSwitch = [&](const QString& text, bool Preferences::* member) {
        QAction* action = menu->addAction(text, &appearance, [&appearance, member](bool isOn) {
            Preferences preferences = appearance.preferences();
            preferences.*member = isOn;
            appearance.prefer(preferences);
        });
        action->setCheckable(true);
        action->setChecked(appearance.preferences().*member);
    };
    addSwitch(Tr::tr("&Larger text"), &Preferences::hasLargerText);
    addSwitch(Tr::tr("Colours for colour &blindness"), &Preferences::hasSafeColours);
    addSwitch(Tr::tr("Reduced &motion"), &Preferences::reducesMotion);
}

void fillViewMenu(QMenu* menu, AppState& state, Appearance& appearance, const Workspace& workspace,
                  const QList<QAction*>& treeActions)
{
    WatchPage* page = workspace.watchPage();
    for (const Mode mode : allModes) {
        menu->addAction(modeName(mode),
                        Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(mode)), &state,
                        [&state, mode] { state.setMode(mode); });
    }
    menu->addSeparator();
    menu->addActions(treeActions);
    menu->addSeparator();
    menu->addAction(workspace.inputBar()->previewAction());
    QMenu* panels = menu->addMenu(Tr::tr("&Panels"));
    panels->addActions(page->panelToggles());
    panels->addAction(workspace.inputBar()->gridToggle());
    panels->addSeparator();
    panels->addAction(Tr::tr("As at the &first start"), page, &WatchPage::resetLayout);
    addLooks(menu, appearance);
}

void fillLessonMenu(QMenu* menu, const MenuTargets& targets)
{
    menu->addActions(targets.lesson.lectures());
    menu->addActions({targets.lesson.addView(), targets.lesson.addWords()});
    menu->addSeparator();
    menu->addActions(targets.lesson.slideActions());
    menu->addActions({targets.steps.nextSlide, targets.steps.previousSlide});
    menu->addSeparator();
    menu->addAction(targets.presenter.startAction());
    if (platform::browser() == nullptr) { // A page can fill only the display that it is on.
        menu->addMenu(targets.presenter.makeDisplayMenu(menu));
    }
    menu->addMenu(Tr::tr("&While presenting"))->addActions(targets.presenter.hallActions());
    menu->addAction(targets.tour.takeLesson());
}

void fillStepsMenu(QMenu* menu, const StepActions& steps)
{
    menu->addActions(
        {steps.play, steps.next, steps.previous, steps.first, steps.last, steps.takeOther});
    menu->addSeparator();
    menu->addAction(steps.askFirst);
    menu->addMenu(steps.stepSize);
    menu->addMenu(steps.speed);
}

} // namespace

QAction* makeCopyBitsAction(const AppState& state, QWidget* owner)
{
    QAction* action = owner->addAction(
        Tr::tr("Copy &bits"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, owner, [&state, owner] {
            owner->findChild<Toast*>()->attempt([&] {
                QGuiApplication::clipboard()->setText(
                    QString::fromStdString(state.watch().timeline().messages().bits()));
            });
        });
    keepShowing(&state.watch(), &Activity::changed, action, [&state, action] {
        constexpr qint64 mostCopied = 100'000'000;
        action->setEnabled(!state.watch().isEmpty() &&
                           state.watch().timeline().messages().bitCount() <= mostCopied);
    });
    return action;
}

void fillMenuBar(const MenuTargets& targets)
{
    QMainWindow& window = targets.window;
    const Workspace& workspace = targets.workspace;
    QMenuBar* bar = window.menuBar();
    fillFileMenu(bar->addMenu(Tr::tr("&File")), targets);
    QMenu* edit = bar->addMenu(Tr::tr("&Edit"));
    fillEditMenu(edit, targets.state, targets.lesson, workspace.inputBar(), targets.copyBits);
    edit->addAction(targets.copyLink);
    edit->addActions(targets.exports->copyActions());
    workspace.watchPage()->offerOnTable(targets.exports->copyTableAction());
    fillViewMenu(bar->addMenu(Tr::tr("&View")), targets.state, targets.appearance, workspace,
                 targets.treeActions);
    fillStepsMenu(bar->addMenu(Tr::tr("&Steps")), targets.steps);
    fillLessonMenu(bar->addMenu(Tr::tr("&Lesson")), targets);
    QMenu* help = bar->addMenu(Tr::tr("&Help"));
    help->addAction(targets.tour.takeTour());
    help->addAction(Tr::tr("&How Huffman coding works"), QKeySequence::HelpContents, &window,
                    [&window] { showMethod(&window); });
    help->addAction(makeExplainAction(&window));
    help->addAction(Tr::tr("&Keys"), &window, [&window] { showKeys(&window); });
    help->addAction(Tr::tr("&About huffviz"), &window, [&window] { showAbout(&window); });
}

} // namespace huffviz
