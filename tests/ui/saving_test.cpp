// Saving from the window onto something that is not a plain file.
#include "core/platform/files.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"

#include <QDir>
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
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answerWith({path});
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

    void aLessonKeepsANameThatIsNotUtf8()
    {
        const QTemporaryDir folder;
        const QString before = QDir::currentPath();
        QVERIFY(QDir::setCurrent(folder.path()));
        const QString path = platform::absolutePath(platform::pathOfArgument("caf\xe9.huffviz"));
        QVERIFY(QDir::setCurrent(before));
        WindowDriver user;
        user.window().openLesson({Slide{.input = text("one")}}, path, 0);
        user.press(Qt::Key_S, Qt::ControlModifier);
        const Result names =
            runProgram("sh", {"-c", "cd \"$0\" && echo * && rm ./*", folder.path()});
        QCOMPARE(names.bytes, "caf\xe9.huffviz\n");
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
