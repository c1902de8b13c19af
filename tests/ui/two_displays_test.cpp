// Runs on the two displays of support/two_displays.json.
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/lesson/cue_view.h"
#include "ui/present/hall_window.h"
#include "ui/scene/media/slide_view.h"
#include "ui/scene/narration_view.h"

#include <QApplication>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScreen>

using namespace huffviz;
using namespace huffviz::testing;

class TwoDisplaysTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void theLaptopShowsWhatComesNextAndUnpluggingLosesNothing()
    {
        QCOMPARE(QApplication::screens().size(), 2);
        QScreen* projector = QApplication::screens().back();
        WindowDriver user;
        user.chooseInMenuBar("Lesson", "Open the ready lecture");
        user.press(Qt::Key_F5);
        HallWindow* hall = user.window().presenter().hall();
        QTRY_COMPARE(hall->geometry(), projector->geometry());

        // A page with a field leaves the clicker its period.
        user.press(Qt::Key_PageDown, {}, 4);
        user.type(".");
        QCOMPARE(hall->grab().toImage().pixelColor(5, 5), Qt::black);
        user.press(Qt::Key_PageDown, {}, 9);
        VERIFY_CONTAINS(user.visible<QPlainTextEdit>("slideNote")->toPlainText(),
                        "Each merge costs its weight");
        const QString cue = user.visible<CueView>()->accessibleDescription();
        user.press(Qt::Key_PageDown);
        VERIFY_CONTAINS(cue, "under a node of weight 55");
        QCOMPARE(hall->slide()->accessibleName(),
                 "Merge the two lightest under a node of weight 55.");

        const QString place = user.counter();
        emit qApp->screenRemoved(projector);
        QVERIFY(user.window().presenter().hall() == nullptr);
        VERIFY_CONTAINS(user.visible<QLabel>("toast")->text(), "The display is gone.");
        emit qApp->screenAdded(projector);
        QTRY_VERIFY(user.window().presenter().hasControl());
        QCOMPARE(user.counter(), place);
    }

    void theDisplayCanBeChosen()
    {
        WindowDriver user;
        user.chooseInMenuBar("Lesson", "Present on", "laptop");
        user.press(Qt::Key_F5);
        QCOMPARE(user.window().presenter().hall()->screen()->name(), "laptop");
        QVERIFY(!user.window().presenter().hasControl());
    }
};

QTEST_MAIN(TwoDisplaysTest)
#include "two_displays_test.moc"
