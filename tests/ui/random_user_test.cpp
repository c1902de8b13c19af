// Thousands of seeded, random actions on the real window. Run it under the sanitizers too.
// HUFFVIZ_SEED and HUFFVIZ_ACTIONS choose another run.
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/pages/watch/watch_page.h"
#include "ui/panels/code_table.h"
#include "ui/panels/figures_view.h"
#include "ui/panels/pseudocode_view.h"
#include "ui/present/hall_window.h"
#include "ui/scene/narration_view.h"
#include "ui/stage/stage_view.h"

#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QHeaderView>
#include <QMenu>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QWindow>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

class RandomUser {
public:
    RandomUser(WindowDriver& user, quint32 seed) : m_user(user), m_random(seed) {}

    void act()
    {
        using Action = void (RandomUser::*)();
        const std::vector<Action> actions{
            &RandomUser::step,        &RandomUser::step,           &RandomUser::step,
            &RandomUser::pressKey,    &RandomUser::pressKey,       &RandomUser::pressShortcut,
            &RandomUser::click,       &RandomUser::click,          &RandomUser::click,
            &RandomUser::chooseEntry, &RandomUser::chooseEntry,    &RandomUser::type,
            &RandomUser::drag,        &RandomUser::doSomethingRare};
        (this->*anyOf(actions))();
        QCoreApplication::processEvents();
        while (QWidget* popup = QApplication::activePopupWidget()) {
            popup->close();
        }
        while (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            dialog->reject();
        }
    }

private:
    template <class List>
    List::value_type anyOf(const List& list)
    {
        return list[m_random.bounded(static_cast<int>(list.size()))];
    }

    QWidget* front()
    {
        return m_user.window().presenter().hall() != nullptr
                   ? static_cast<QWidget*>(m_user.window().presenter().hall())
                   : &m_user.window();
    }
    QPoint anyPoint()
    {
        return {m_random.bounded(front()->width()), m_random.bounded(front()->height())};
    }

    void step()
    {
        m_user.press(m_random.bounded(4) == 0 ? Qt::Key_PageUp : Qt::Key_PageDown, {},
                     1 + m_random.bounded(6));
    }

    void pressKey()
    {
        m_user.press(anyOf(std::vector{
            Qt::Key_Left,   Qt::Key_Right,     Qt::Key_Up,     Qt::Key_Down, Qt::Key_Return,
            Qt::Key_Space,  Qt::Key_Tab,       Qt::Key_Home,   Qt::Key_End,  Qt::Key_Escape,
            Qt::Key_Escape, Qt::Key_Backspace, Qt::Key_Delete, Qt::Key_T,    Qt::Key_F,
            Qt::Key_H,      Qt::Key_P,         Qt::Key_B,      Qt::Key_S,    Qt::Key_Plus,
            Qt::Key_Minus,  Qt::Key_F2,        Qt::Key_F3,     Qt::Key_F5}));
    }

    void pressShortcut()
    {
        m_user.press(
            anyOf(std::vector{Qt::Key_1, Qt::Key_1, Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4,
                              Qt::Key_5, Qt::Key_Z, Qt::Key_Y, Qt::Key_L, Qt::Key_M, Qt::Key_F,
                              Qt::Key_V, Qt::Key_PageDown, Qt::Key_PageUp}),
            Qt::ControlModifier);
    }

    void type()
    {
        const QStringList texts{
            "a",
            "b",
            " ",
            "0",
            "1",
            "e",
            "12",
            ":",
            "banana",
            "🌳é字",
            "<b>&",
            "שלום",
            "a:1 b:1 c:2 d:2",
            "x=1/3 y=0.5 z=2",
            "a:0 b:10 c:11",
            "the quick brown fox jumps over the lazy dog, 1234567890 TIMES OR MORE!"};
        m_random.bounded(3) == 0 ? m_user.retype(anyOf(texts)) : m_user.type(anyOf(texts));
    }

    void click() { QTest::mouseClick(front()->windowHandle(), Qt::LeftButton, {}, anyPoint()); }

    void drag()
    {
        const QPoint to = anyPoint();
        QWindow* window = front()->windowHandle();
        QTest::mousePress(window, Qt::LeftButton, {}, anyPoint());
        QTest::mouseMove(window, to);
        QTest::mouseRelease(window, Qt::LeftButton, {}, to);
    }

    /// Any entry of any menu that a user could open now, except Quit and those that ask for a file.
    void chooseEntry()
    {
        QList<QAction*> entries;
        for (QMenu* menu : front()->findChildren<QMenu*>()) {
            if (menu->parentWidget()->isVisible() ||
                qobject_cast<QMenu*>(menu->parentWidget()) != nullptr) {
                emit menu->aboutToShow();
                entries << menu->actions();
            }
        }
        QAction* entry = entries.isEmpty() ? nullptr : anyOf(entries);
        if (entry != nullptr && entry->menu() == nullptr && entry->isEnabled() &&
            entry->iconText() != "Quit" && !entry->text().contains(u'…')) {
            entry->trigger();
        }
    }

    /// A copy, because a later action may save over it.
    void dropAFile()
    {
        const QDir folder(HUFFVIZ_TEST_DATA "/" +
                          anyOf(QStringList{"packed", "tables", "lessons"}));
        const QString name = anyOf(folder.entryList(QDir::Files));
        const QString copy = m_copies.filePath(name);
        QFile::remove(copy);
        QVERIFY(QFile::copy(folder.filePath(name), copy));
        m_user.drop(copy);
    }

    void doSomethingRare()
    {
        const int choice = m_random.bounded(6);
        if (choice == 0) {
            m_user.window().resize(
                anyOf(std::vector{QSize(1280, 720), QSize(1024, 768), QSize(1500, 940)}));
        } else if (choice <= 2 && front() == &m_user.window()) {
            dropAFile();
        } else if (choice == 3) {
            QTest::qWait(30);
        } else {
            QTest::mouseMove(front()->windowHandle(), anyPoint());
        }
    }

    WindowDriver& m_user;
    QRandomGenerator m_random;
    QTemporaryDir m_copies;
};

template <class Panel>
QImage pictureOf(WindowDriver& user, QSize size)
{
    auto* panel = user.find<WatchPage>()->findChild<Panel*>();
    panel->grab(); // Lays out a hidden panel now, and not after it has been given its size.
    const QSize own = panel->size();
    panel->resize(size);
    QImage picture = panel->grab().toImage();
    panel->resize(own);
    return picture;
}

template <class Panel>
bool looksAlike(WindowDriver& used, WindowDriver& fresh)
{
    const QSize size = used.find<WatchPage>()->findChild<Panel*>()->size();
    return pictureOf<Panel>(used, size) == pictureOf<Panel>(fresh, size);
}

/// The first panel that a fresh window draws otherwise, given the state as a slide holds it.
QString differenceFromFresh(WindowDriver& used)
{
    AppState& state = used.state();
    used.window().presenter().stop();
    state.setMode(Mode::Watch);
    used.settle();
    if (state.isStale() || state.isEmpty()) {
        return {};
    }
    // What a slide does not hold is put away: pointer, cursor, zoom, and any remark.
    used.window().setFocus();
    state.player().load(std::make_shared<const Timeline>(state.timeline()), state.player().step(),
                        Player::Motion::Jump);
    used.find<StageView>()->zoomActions().back()->trigger();

    WindowDriver fresh({}, used.window().size());
    fresh.window().lesson().adopt({state.asSlide()}, {});
    fresh.settle();
    used.settle();
    fresh.window().appearance().wear(used.window().appearance().theme());
    state.pointAt(noSymbol);
    fresh.state().pointAt(noSymbol);
    for (int row = 0; row < state.run().alphabet().size() &&
                      used.find<CodeTable>()->horizontalHeader()->sortIndicatorSection() < 0;
         ++row) {
        if (used.row(row) != fresh.row(row)) {
            return "the code table";
        }
    }
    return used.counter() != fresh.counter()          ? "the counter"
           : !looksAlike<StageView>(used, fresh)      ? "the stage"
           : !looksAlike<NarrationView>(used, fresh)  ? "the narration"
           : !looksAlike<PseudocodeView>(used, fresh) ? "the pseudocode"
           : !looksAlike<FiguresView>(used, fresh)    ? "the sizes"
                                                      : "";
}

} // namespace

class RandomUserTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void nothingCrashesWarnsOrDrifts()
    {
        // The offscreen platform remarks on what it cannot do.
        QTest::failOnWarning(
            QRegularExpression("^(?!This plugin does not support|QStandardPaths)"));

        const int actions = qEnvironmentVariable("HUFFVIZ_ACTIONS", "2000").toInt();
        WindowDriver user;
        RandomUser someone(user, qEnvironmentVariable("HUFFVIZ_SEED", "1952").toUInt());
        for (int action = 1; action <= actions; ++action) {
            someone.act();
            if (const QString difference = action % 40 == 0 ? differenceFromFresh(user) : QString();
                !difference.isEmpty()) {
                QFAIL(qPrintable(QString("After %1 actions, %2 differs in %3")
                                     .arg(action)
                                     .arg(difference, lessonBytes({user.state().asSlide()}))));
            }
        }
    }
};

QTEST_MAIN(RandomUserTest)
#include "random_user_test.moc"
