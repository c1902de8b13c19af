// What the first release stored still opens. It wrote the files in tests/support/first-release:
// the settings when it was closed, and the recovery copy before it was killed.
#include "tests/support/published.h"
#include "tests/support/window_driver.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QString storedFile(const QString& name)
{
    return HUFFVIZ_TEST_DATA "/first-release/" + name;
}

} // namespace

class UpgradeTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void cleanup() { QSettings().clear(); }

    void itsSettingsAreKept()
    {
        const QSettings stored(storedFile("huffviz.conf"), QSettings::IniFormat);
        for (const QString& key : stored.allKeys()) {
            QSettings().setValue(key, stored.value(key));
        }
        WindowDriver user;
        const Appearance::Preferences& preferences = user.window().appearance().preferences();
        QCOMPARE(preferences.choice, Appearance::Choice::Dark);
        QVERIFY(preferences.hasSafeColours && preferences.reducesMotion);
        QCOMPARE(user.player().speed(), 4.0);
        QCOMPARE(user.player().stepSize(), StepSize::Merge);
        // The divider was dragged from 912 to 800.
        const QWidget* table = user.find<TableView>("codes")->parentWidget();
        QCOMPARE_LE(qAbs(table->mapTo(&user.window(), QPoint()).x() - 806), 4);
    }

    void itsRecoveryCopyComesBackWithEveryTab()
    {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        QVERIFY(folder.mkpath("."));
        for (const char* name : {"copy.lesson", "copy.view"}) {
            QVERIFY(QFile::copy(storedFile(name), folder.filePath(name)));
        }
        WindowDriver user;
        user.window().recover(false);
        LessonState& lesson = user.window().lesson();
        QCOMPARE(lesson.name(), "week1");
        QVERIFY(lesson.isUnsaved());
        QCOMPARE(lesson.current(), 5);
        QCOMPARE(user.document().input().text, "only typed");

        QStringList shown;
        for (int slide = 0; slide < lesson.count(); ++slide) {
            lesson.goTo(slide);
            user.settle();
            const Slide view = user.state().view();
            shown << QString("%1: %2 %3")
                         .arg(activityName(view), view.input.text,
                              view.fields.value("answer") + view.fields.value("level") +
                                  view.fields.value("bits"));
        }
        QCOMPARE(shown, QStringList({"Watch: mississippi river ",
                                     "Check my answer: mississippi river m:000",
                                     "Practice: mississippi river easy",
                                     "Why a prefix code?: mississippi river 0001",
                                     "Real files: mississippi river ", "Watch: never saved "}));
    }
};

QTEST_MAIN(UpgradeTest)
#include "upgrade_test.moc"
