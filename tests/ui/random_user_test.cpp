// Thousands of seeded, random actions on the real window. Run it under the sanitizers too.
// HUFFVIZ_SEED and HUFFVIZ_ACTIONS choose another run. It takes 1,000 to get everywhere.
#include "core/activities/practice/practice_activity.h"
#include "tests/support/places.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/pages/watch/watch_page.h"
#include "ui/present/hall_window.h"
#include "ui/scene/narration_view.h"

#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QHeaderView>
#include <QMenu>
#include <QRandomGenerator>
#include <QSettings>
#include <QTemporaryDir>
#include <QWindow>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// Stops the real clocks, so that a run depends on its seed alone. Time passes only when told to.
class OwnTime : public QObject {
public:
    OwnTime() { qApp->installEventFilter(this); }

    /// A running animation would read the real time, even without its timer.
    static void hold(WindowDriver& user)
    {
        auto* clock = user.live().findChild<QVariantAnimation*>();
        connect(clock, &QAbstractAnimation::stateChanged, clock,
                [clock](QAbstractAnimation::State now, QAbstractAnimation::State before) {
                    if (now == QAbstractAnimation::Running &&
                        before == QAbstractAnimation::Stopped) {
                        clock->pause();
                    }
                });
    }

    static void pass(WindowDriver& user, int milliseconds)
    {
        auto* clock = user.live().findChild<QVariantAnimation*>();
        if (clock->state() == QAbstractAnimation::Paused) {
            clock->resume();
            clock->setCurrentTime(clock->currentTime() + milliseconds);
        }
        if (clock->state() == QAbstractAnimation::Running) {
            clock->pause();
        }
        for (QTimer* timer : user.window().findChildren<QTimer*>()) {
            if (timer->isActive() && timer->isSingleShot() && timer->interval() <= milliseconds) {
                timer->stop();
                QMetaObject::invokeMethod(timer, "timeout");
            }
        }
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        return event->type() == QEvent::Timer &&
               (watched->inherits("QTimer") || watched->inherits("QAbstractButton"));
    }

private:
    Worker::AtOnce m_atOnce;
};

class RandomUser {
public:
    RandomUser(WindowDriver& user, quint32 seed) : m_user(user), m_random(seed)
    {
        OwnTime::hold(user);
    }

    void act()
    {
        using Action = void (RandomUser::*)();
        const std::vector<Action> actions{
            &RandomUser::step,        &RandomUser::step,           &RandomUser::step,
            &RandomUser::pressKey,    &RandomUser::pressKey,       &RandomUser::pressShortcut,
            &RandomUser::click,       &RandomUser::click,          &RandomUser::click,
            &RandomUser::chooseEntry, &RandomUser::chooseEntry,    &RandomUser::type,
            &RandomUser::drag,        &RandomUser::doSomethingRare};
        if (auto* practice = qobject_cast<PracticeActivity*>(&m_user.state().activity())) {
            practice->seedChance(m_random.generate());
        }
        (this->*anyOf(actions))();
        OwnTime::pass(m_user, m_random.bounded(100));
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
                          anyOf(QStringList{"packed", "tables", "lessons", "assignments"}));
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
            OwnTime::pass(m_user, m_random.bounded(8000));
        } else {
            QTest::mouseMove(front()->windowHandle(), anyPoint());
        }
    }

    WindowDriver& m_user;
    QRandomGenerator m_random;
    QTemporaryDir m_copies;
};

template <class View>
QImage pictureOf(WindowDriver& user, const QString& id, QSize size)
{
    auto* view = user.find<WatchPage>()->findChild<View*>(id);
    const QSize own = view->size();
    view->resize(size);
    QImage picture = view->grab().toImage();
    view->resize(own);
    return picture;
}

/// A hidden panel does not follow the scene.
template <class View>
bool looksAlike(WindowDriver& used, WindowDriver& fresh, const QString& id = {})
{
    const auto* view = used.find<WatchPage>()->findChild<View*>(id);
    return !view->isVisible() ||
           pictureOf<View>(used, id, view->size()) == pictureOf<View>(fresh, id, view->size());
}

/// The first panel that a fresh window draws otherwise, given the state as a slide holds it.
QString differenceFromFresh(WindowDriver& used)
{
    const auto settle = [](WindowDriver& user) {
        user.player().pause();
        OwnTime::pass(user, 10'000);
        QCoreApplication::processEvents();
    };
    used.window().presenter().stop();
    used.state().setMode(Mode::Watch);
    settle(used);
    if (used.document().isStale() || used.document().isEmpty()) {
        return {};
    }
    // What a slide does not hold is put away: pointer, cursor, zoom, and any remark.
    used.window().setFocus();
    used.player().load(used.player().timeline(), used.player().step(), false);
    used.find<WatchPage>()->findChild<TreeView*>()->fit();

    WindowDriver fresh({}, used.window().size());
    OwnTime::hold(fresh);
    fresh.window().lesson().adopt({used.state().view()}, {});

    for (WindowDriver* user : {&used, &fresh}) {
        settle(*user);
        user->live().pointAt(noSymbol);
    }
    // Last, because a narrow window with a lesson's panel goes back to a scale of its own.
    fresh.window().appearance().setTheme(used.window().appearance().theme());
    const auto* codes = used.find<TableView>("codes");
    for (int row = 0; row < used.watch().run().alphabet().size() && codes->isVisible() &&
                      codes->horizontalHeader()->sortIndicatorSection() < 0;
         ++row) {
        if (used.row(row) != fresh.row(row)) {
            return "the code table";
        }
    }
    return used.counter() != fresh.counter()                  ? "the counter"
           : !looksAlike<TreeView>(used, fresh)               ? "the stage"
           : !looksAlike<NarrationView>(used, fresh)          ? "the narration"
           : !looksAlike<PanelView>(used, fresh, "algorithm") ? "the pseudocode"
           : !looksAlike<PanelView>(used, fresh, "figures")   ? "the sizes"
                                                              : "";
}

/// What was on the stage and what was said, after each action. With `dawdles`, real time passes
/// too.
QStringList diaryOf(quint32 seed, int actions, bool dawdles)
{
    QSettings().clear();
    const OwnTime time;
    WindowDriver user;
    RandomUser someone(user, seed);
    QStringList diary;
    for (int action = 0; action < actions; ++action) {
        someone.act();
        QTest::qWait(dawdles && action % 4 == 0 ? 30 : 0);
        const QWidget* focus = user.window().focusWidget();
        diary << QString("%1 %2 %3 %4 %5")
                     .arg(user.live().scene().title, user.counter(),
                          user.live().scene().narration.headline,
                          QString::number(user.live().progress()),
                          focus == nullptr ? "" : focus->metaObject()->className());
    }
    return diary;
}

} // namespace

class RandomUserTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void nothingCrashesWarnsOrDrifts()
    {
        // Qt remarks on what the offscreen platform cannot do, and on scripts that no installed
        // font has.
        QTest::failOnWarning(QRegularExpression(
            "^(?!This plugin does not support|QStandardPaths| *OpenType support missing)"));

        const int actions = qEnvironmentVariable("HUFFVIZ_ACTIONS", "2000").toInt();
        const OwnTime time;
        WindowDriver user;
        RandomUser someone(user, qEnvironmentVariable("HUFFVIZ_SEED", "1952").toUInt());
        QMap<QString, int> actionsAt;
        for (int action = 1; action <= actions; ++action) {
            if (action % 40 == 21) {
                sendSomewhere(user, action / 40);
            }
            for (const QString& place : placesOf(user)) {
                ++actionsAt[place];
            }
            someone.act();
            if (const QString difference = action % 40 == 0 ? differenceFromFresh(user) : QString();
                !difference.isEmpty()) {
                QFAIL(qPrintable(QString("After %1 actions, %2 differs in %3")
                                     .arg(action)
                                     .arg(difference, lessonBytes({user.state().view()}))));
            }
        }
        qInfo() << "Actions at each place:" << actionsAt;
        QCOMPARE((allPlaces() - QSet(actionsAt.keyBegin(), actionsAt.keyEnd())).values(),
                 QStringList());
    }

    void aSeedGivesTheSameRunHoweverLongItTakes()
    {
        const QStringList quick = diaryOf(7, 400, false);
        QCOMPARE(diaryOf(7, 400, true), quick);
        QVERIFY(QSet(quick.begin(), quick.end()).size() > 100);
    }
};

QTEST_MAIN(RandomUserTest)
#include "random_user_test.moc"
