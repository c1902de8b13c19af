// Weights typed into the field, and the preview of how a table is read.
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/pages/input/cell_view.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

using namespace huffviz;
using namespace huffviz::testing;

class PreviewTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

    static QString contents(WindowDriver& user)
    {
        return contentsOf(user.watch().run().alphabet());
    }
    static QString field(WindowDriver& user) { return user.find<QPlainTextEdit>()->toPlainText(); }
    static QString result(WindowDriver& user)
    {
        return user.visible<QLabel>("previewResult")->text();
    }

    /// Its cells, joined by "|".
    static QString row(WindowDriver& user, int index)
    {
        const QAbstractItemModel* model = user.visible<CellView>()->model();
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column) {
            cells << model->index(index, column).data().toString();
        }
        return cells.join(u'|');
    }

    static void clickRow(WindowDriver& user, int index)
    {
        auto* cells = user.visible<CellView>();
        user.click(cells->viewport(), cells->visualRect(cells->model()->index(index, 0)).center());
    }

    static void pressInPreview(WindowDriver& user, Qt::Key key)
    {
        auto* preview = user.visible<QWidget>("preview");
        QVERIFY(QTest::qWaitForWindowActive(preview));
        QTest::keyClick(preview->windowHandle(), key);
    }

private slots:
    void weightsTypedAsATextAreOffered()
    {
        WindowDriver user;
        user.type("0.35 0.25 0.4");
        user.click(user.button("Read as weights"));
        QCOMPARE(field(user), "0.35 0.25 0.4");
        QCOMPARE(contents(user), "s1=0.35|s2=0.25|s3=0.40");
    }

    void aSentenceWithNumbersInItGetsNoSuchOffer()
    {
        WindowDriver user;
        user.type("I have 2 cats and 3 dogs");
        QCOMPARE(user.find<QLabel>("notes")->text(), "");
    }

    void tableTakesHalfTypedWeightsAlong()
    {
        WindowDriver user;
        user.type("k 5, m");
        user.click(user.button("Table"));
        user.type(" 9");
        QCOMPARE(field(user), "k 5, m 9");
        QCOMPARE(contents(user), "k=5|m=9");
    }

    void typingReplacesTheSampleTableButNotOnesOwn()
    {
        WindowDriver user;
        user.click(user.button("Table"));
        user.type("x:1 y:2");
        QCOMPARE(field(user), "x:1 y:2");
        user.click(user.button("Text"));
        user.click(user.button("Table"));
        user.type(" z:3");
        QCOMPARE(contents(user), "x=1|y=2|z=3");
    }

    void aDoubtOpensThePreviewWhereOneClickChangesAColumn()
    {
        WindowDriver user(text("mine"));
        user.paste("Letter\tEnglish\tFrench\na\t8\t7\nb\t1\t9\n");
        const QAbstractItemModelTester tester(user.visible<CellView>()->model());
        VERIFY_CONTAINS(user.visible<QLabel>("previewQuestion")->text(), "English and French");
        QCOMPARE(row(user, 0), "line 1 Headings|Letter|English|French");
        QCOMPARE(result(user), "2 symbols: a:8 b:1");
        user.click(user.visible<QWidget>("values3"));
        QCOMPARE(result(user), "2 symbols: a:7 b:9");
        QCOMPARE(user.document().input().text, "mine");
        user.click(user.button("Use this table"));
        QCOMPARE(contents(user), "a=7|b=9");
    }

    void theColumnsCanSwapTheirRoles()
    {
        WindowDriver user(table("a:1"));
        user.paste("  7 5\n  3 1\n  9 2\n");
        QCOMPARE(result(user), "3 symbols: 5:7 1:3 2:9");
        user.click(user.visible<QWidget>("symbols1"));
        QCOMPARE(result(user), "3 symbols: 7:5 3:1 9:2");
    }

    void onRequestItShowsWhatWasSkippedAndOneClickChangesThat()
    {
        WindowDriver user;
        user.paste("x\t3\ny\t4\nz\t1\nTotal\t8\n");
        QCOMPARE(contents(user), "x=3|y=4|z=1");
        user.click(user.button("Show the cells"));
        QCOMPARE(row(user, 3), "line 4 Total|Total|8");
        clickRow(user, 3);
        clickRow(user, 0);
        QCOMPARE(row(user, 0), "line 1 Skipped|x|3");
        pressInPreview(user, Qt::Key_Down);
        pressInPreview(user, Qt::Key_Space);
        pressInPreview(user, Qt::Key_Return);
        QCOMPARE(contents(user), "z=1|Total=8");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(contents(user), "x=3|y=4|z=1");
    }

    void aFaultyRowIsMarkedAndCanBeSkipped()
    {
        WindowDriver user(table("a:1"));
        user.paste("k,5\nm,l2\nn,12\n");
        user.click(user.button("Show the cells"));
        QCOMPARE(row(user, 1), "line 2 Fault|m|l2");
        QVERIFY(!user.button("Use this table")->isEnabled());
        clickRow(user, 1);
        user.click(user.button("Use this table"));
        QCOMPARE(contents(user), "k=5|n=12");
    }

    void anotherCutCanBeChosen()
    {
        WindowDriver user(table("a:1"));
        user.paste("new york 5\nold town 3\n");
        user.choose("Pasted cells", "How the table is read");
        QCOMPARE(row(user, 0), "line 1|new york|5");
        user.choose("Cut as most lines are", "Cut at spaces");
        QCOMPARE(row(user, 0), "line 1|new|york|5");
        pressInPreview(user, Qt::Key_Escape);
        QCOMPARE(contents(user), "new york=5|old town=3");
    }

    void aDoubtWhileTypingOpensNothingAndItsAnswerLasts()
    {
        WindowDriver user(table("a:1"));
        user.click(user.find<QPlainTextEdit>());
        user.retype("a:1,234 b:2");
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        user.click(user.button("Thousands"));
        user.click(user.find<QPlainTextEdit>());
        user.type(" c:3");
        QCOMPARE(contents(user), "a=1234|b=2|c=3");
    }

    void aFaultyPastedAnswerHasNoVerdictAndCanBeMended()
    {
        WindowDriver user(table("k:6 m:3 n:2"));
        user.state().setMode(Mode::Check);
        user.click(user.visible<QLineEdit>("answer"));
        user.type("k:0 m:10 n:11");
        const QAbstractButton* replay = user.button("Replay its run");
        user.paste("k 1\nm 0O\nn 01\n");
        QCOMPARE(user.visible<QLineEdit>("answer")->text(), "k:1 m:0O n:01");
        QVERIFY(!replay->isVisible());
    }

    void anAnswerHasTheSamePreview()
    {
        WindowDriver user(table("k:6 m:3 n:2"));
        user.state().setMode(Mode::Check);
        user.click(user.visible<QLineEdit>("answer"));
        user.paste("k 0 1\nm 10 01\nn 11 00\n");
        user.click(user.visible<QWidget>("values3"));
        user.click(user.button("Use this table"));
        QCOMPARE(user.visible<QLineEdit>("answer")->text(), "k:1 m:01 n:00");
    }
};

QTEST_MAIN(PreviewTest)
#include "preview_test.moc"
