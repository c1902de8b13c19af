// Why the window does not open.
#include "tests/support/programs.h"
#include "tests/support/published.h"

#include <QTest>

using namespace huffviz::testing;

class WindowStartTest : public QObject {
    Q_OBJECT

private slots:
    void aMissingPluginIsNotAMissingDisplay()
    {
        const Result plugin = runProgram("env", {"QT_QPA_PLATFORM=nosuch", HUFFVIZ_PROGRAM});
        QCOMPARE(plugin.exitCode, 2);
        VERIFY_CONTAINS(plugin.err, "platform plugin “nosuch”, which is missing");
        QVERIFY(!plugin.err.contains("no display"));

        const Result display = runProgram(HUFFVIZ_PROGRAM, {});
        QCOMPARE(display.exitCode, 2);
        VERIFY_CONTAINS(display.err, "There is no display");
    }
};

QTEST_GUILESS_MAIN(WindowStartTest)
#include "window_start_test.moc"
