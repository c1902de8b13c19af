#include "tests/support/published.h"
#include "tests/support/samples.h"
#include "tests/support/window_driver.h"
#include "ui/pages/input/entry_grid.h"
#include "ui/theme/text_cache.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <sys/stat.h>

using namespace huffviz;
using namespace huffviz::testing;

class InputsTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;

    QString saved(const QString& name, const QByteArray& bytes) const
    {
        QFile file(m_folder.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
            qFatal("Cannot write %s", qPrintable(name));
        }
        return file.fileName();
    }

    static QString contents(WindowDriver& user)
    {
        return contentsOf(user.watch().run().alphabet());
    }
    static QString problem(WindowDriver& user) { return user.find<QLabel>("inputProblem")->text(); }
    static QString notes(WindowDriver& user) { return user.find<QLabel>("notes")->text(); }

    static void clickCell(WindowDriver& user, int row, int column)
    {
        auto* grid = user.find<EntryGrid>("weights");
        QCoreApplication::processEvents();
        user.click(grid->viewport(), grid->visualRect(grid->model()->index(row, column)).center());
    }

    static void enter(WindowDriver& user, const QString& text)
    {
        user.type(text);
        user.press(Qt::Key_Return);
        QCoreApplication::processEvents();
    }

private slots:
    void aTextIsCutAsTheMenuSays()
    {
        WindowDriver user(text("To be to"));
        user.choose("Characters", "Words");
        user.choose("Words", "Ignore case");
        user.choose("Words, no case", "Ignore spaces");
        user.choose("Words, no spaces, no case", "Add an end marker");
        QCOMPARE(contents(user), "to=2|be=1|EOF=1");
        user.press(Qt::Key_Z, Qt::ControlModifier, 3);
        QCOMPARE(contents(user), "To=1| =2|be=1|to=1");
    }

    void anEmojiOfSeveralPartsIsOnePicture()
    {
        TextCache textCache;
        const qreal one = textCache.width("🔥", type::body);
        for (const char* emoji :
             {"👍🏽", "🇩🇪", "❤️", "❤️‍🔥", "🏳️‍🌈", "⛹️‍♀️", "1️⃣", "#⃣"}) {
            QVERIFY2(textCache.width(emoji, type::body) == one, emoji);
        }
    }

    void aLongTextIsNeverShiftedSideways()
    {
        WindowDriver user(text(QString(prose(10'000)).replace(u'\n', u' ')));
        for (int width = 1920; width >= 960; width -= 37) {
            user.window().resize(width, 1080);
            user.settle();
            QCOMPARE(user.find<QPlainTextEdit>()->horizontalScrollBar()->maximum(), 0);
        }
    }

    void countsBecomeATableThatTheGridEdits()
    {
        WindowDriver user(text("aa b"));
        user.choose("Characters", "Edit the counts");
        const QAbstractItemModelTester tester(user.find<EntryGrid>("weights")->model());
        QCOMPARE(user.find<QPlainTextEdit>()->toPlainText(), "a:2 space:1 b:1");
        clickCell(user, 2, 1);
        enter(user, "7");
        enter(user, ":");
        QCOMPARE(contents(user), "a=2| =1|b=7");
        enter(user, "3");
        QCOMPARE(contents(user), "a=2| =1|b=7|:=3");

        user.press(Qt::Key_Up, {}, 4);
        user.press(Qt::Key_Delete);
        QCOMPARE(contents(user), " =1|b=7|:=3");
        user.press(Qt::Key_Right);
        enter(user, "x");
        VERIFY_CONTAINS(problem(user), "“x” is not a number");
        user.press(Qt::Key_Z, Qt::ControlModifier, 2);
        QCOMPARE(user.find<EntryGrid>("weights")->lines().front().symbol, "a");
    }

    void emptyingTheLastSymbolRemovesItsLineAndKeepsTheFocus()
    {
        QTest::failOnWarning(QRegularExpression("editor"));
        WindowDriver user(text("aa b"));
        user.choose("Characters", "Edit the counts");
        clickCell(user, 2, 0);
        user.press(Qt::Key_Backspace);
        user.press(Qt::Key_Return);
        QTRY_COMPARE(contents(user), "a=2| =1");
        QVERIFY(user.find<EntryGrid>("weights")->hasFocus());
    }

    void pastedCellsJustWork()
    {
        WindowDriver user;
        user.paste("Letter\tCount\r\nx\t3\r\ny\t4\r\nTotal\t7\r\n");
        QCOMPARE(contents(user), "x=3|y=4");
        VERIFY_CONTAINS(notes(user), "Skipped the total");

        user.click(user.button("Grid"));
        clickCell(user, 0, 1);
        user.paste("10\n20\n");
        QCOMPARE(contents(user), "x=10|y=20");
        user.paste("p\t0,25\nq\t0,75\n");
        QCOMPARE(contents(user), "p=0.25|q=0.75");
    }

    void aTableTypedAsTextIsOfferedAsOne()
    {
        WindowDriver user;
        user.type("x:1 y:2");
        user.click(user.button("Read as weights"));
        QCOMPARE(contents(user), "x=1|y=2");
    }

    void anAmbiguousFileGivesAChoiceAndLosesNothing()
    {
        WindowDriver user(text("mine"));
        user.drop(saved("two.csv", "Letter;English;R&D\na;8;7\nb;1;9"));
        user.click(user.button("Cancel"));
        VERIFY_CONTAINS(problem(user), "English and R&D");
        QCOMPARE(user.document().input().text, "mine");
        user.click(user.button("R&D"));
        QCOMPARE(contents(user), "a=7|b=9");
        user.choose("two.csv", "Read as a message");
        QVERIFY(contents(user).startsWith("L=1|e=2"));
    }

    void aGuessedEncodingIsNamedAndCanBeChanged()
    {
        WindowDriver user;
        auto* data = new QMimeData;
        data->setUrls({QUrl::fromLocalFile(saved("old.txt", "caf\xe9"))});
        QApplication::clipboard()->setMimeData(data);
        user.press(Qt::Key_V, Qt::ControlModifier);
        VERIFY_CONTAINS(notes(user), "windows-1252");
        user.choose("Change", "Encoding", "windows-1251");
        QCOMPARE(user.document().input().text, "cafй");
        user.choose("old.txt", "Encoding", "UTF-8");
        VERIFY_CONTAINS(problem(user), "not valid UTF-8 at byte 4");
        QCOMPARE(user.document().input().text, "cafй");
    }

    void aWorkbookIsRefusedButCanBeReadAsBytes()
    {
        WindowDriver user;
        user.drop(saved("book.xlsx", QByteArray("PK\x03\x04\0", 5)));
        VERIFY_CONTAINS(problem(user), "save as CSV or paste the cells");
        user.click(user.button("Read as a message"));
        QVERIFY(contents(user).startsWith("0x50=1|0x4B=1"));
    }

    void aLargeFileIsReadOffTheGuiThread()
    {
        WindowDriver user(text("mine"));
        user.drop(saved("novel.txt", QByteArray("to be or not ").repeated(40'000)));
        QCOMPARE(user.document().input().text, "mine");
        user.settle();
        QCOMPARE(user.row(0).section(u'|', 0, 1), "t|80,000");
        user.press(Qt::Key_PageUp);
        VERIFY_CONTAINS(user.headline(), "520,000 symbols");
    }

    void slowWorkShowsItselfAndCanBeCancelled()
    {
        // A pipe keeps the reader waiting for as long as the test likes.
        QFile pipe(m_folder.filePath("pipe"));
        QVERIFY(mkfifo(qPrintable(pipe.fileName()), 0600) == 0);
        WindowDriver user(text("mine"));
        user.drop(pipe.fileName());
        QVERIFY(pipe.open(QIODevice::WriteOnly));
        const auto closer = qScopeGuard([&] { pipe.close(); });
        QTRY_VERIFY(user.find<QLabel>("work")->isVisible());
        user.press(Qt::Key_Right);
        QCOMPARE(user.headline(), "m is new: its count starts at 1.");

        user.click(user.button("Cancel"));
        pipe.write("theirs");
        pipe.close();
        QTest::qWait(100);
        QVERIFY(!user.find<QLabel>("work")->isVisible());
        QCOMPARE(user.document().input().text, "mine");
        QVERIFY(!user.document().canUndo());
    }
};

QTEST_MAIN(InputsTest)
#include "inputs_test.moc"
