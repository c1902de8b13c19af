// Saving from the window onto something that is not a plain file.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"

#include <QLabel>

using namespace huffviz;
using namespace huffviz::testing;

class SavingTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;

    /// The lesson is saved as a file, which then becomes a pipe.
    QString pipeAsLesson(WindowDriver& user, const QString& name)
    {
        const QString path = m_folder.filePath(name);
        user.retype("one");
        user.answerWith({path});
        user.press(Qt::Key_S, Qt::ControlModifier);
        if (!QFile::remove(path) || runProgram("mkfifo", {path}).exitCode != 0) {
            qFatal("Cannot make a pipe.");
        }
        return path;
    }

private slots:
    void aLessonIsWrittenIntoAPipe()
    {
        WindowDriver user;
        const QString path = pipeAsLesson(user, "read.huffviz");
        QFile reader(path); // Opened for reading alone, it would wait for a writer.
        QVERIFY(reader.open(QIODevice::ReadWrite | QIODevice::Unbuffered));
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(runProgram("test", {"-p", path}).exitCode, 0);
        QCOMPARE(reader.read(1), "{");
    }

    void aPipeThatNobodyReadsDoesNotHoldTheWindow()
    {
        WindowDriver user;
        const QString path = pipeAsLesson(user, "unread.huffviz");
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(user.find<QLabel>("toast")->text(), "a pipe that no program reads");
        QCOMPARE(runProgram("test", {"-p", path}).exitCode, 0);
    }
};

QTEST_MAIN(SavingTest)
#include "saving_test.moc"
