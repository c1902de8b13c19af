// Features that meet: each pair works, or says why not.
#include "core/activities/assignment/file_walk.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/present/hall_window.h"
#include "ui/widgets/events.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/notice.h"

#include <QAbstractButton>
#include <QApplication>
#include <QPaintEvent>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QString allNarration(WindowDriver& user)
{
    std::ignore = QTest::qWaitFor([&] { return !user.state().activity().isBusy(); });
    const Narration& narration = user.live().scene().narration;
    return narration.headline + u' ' + narration.detail;
}

void answer(WindowDriver& user, const QString& words)
{
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.click(user.visible<LineField>("answer"));
    user.retype(words);
}

} // namespace

class PairsTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;
    /// Sedgewick and Wayne's abra.txt, packed. Bit 100, in its message, is flipped.
    QString m_packed = written(m_folder.filePath("abra.bin"),
                               QByteArray::fromHex("504a22434354a8400000018f9e8f94"));

private slots:
    // Six words of at most 3 bits have the lengths 2, 2, 3, 3, 3, 3: 2 × 24 + 3 × 14 = 90 bits.
    void anAnswerIsJudgedWithinTheLimit()
    {
        WindowDriver user(table("a:1 b:1 c:5 d:7 e:10 f:14"));
        user.choose("Rules", "More rules › Longest word", "3");
        answer(user, "a:100 b:101 c:110 d:111 e:00 f:01");
        QCOMPARE(user.live().scene().tone, Tone::Right);
        VERIFY_CONTAINS(allNarration(user), "the best code within it takes 90");
        answer(user, "a:100 b:101 c:110 e:111 d:00 f:01");
        VERIFY_CONTAINS(allNarration(user), "it loses 3 bits");
        answer(user, "a:11110 b:11111 c:1110 d:110 e:10 f:0");
        QCOMPARE(user.live().scene().tone, Tone::Plain);
        VERIFY_CONTAINS(allNarration(user), "longer than the limit of 3 bits");
    }

    void aCanonicalAnswerIsKnownAsOurs()
    {
        WindowDriver user(table("a:1 b:1 c:5"));
        user.choose("Rules", "More rules › Code words", "Canonical");
        answer(user, "a:10 b:11 c:0");
        VERIFY_CONTAINS(allNarration(user), "It is the canonical code that we get.");
        answer(user, "a:00 b:01 c:1");
        VERIFY_CONTAINS(allNarration(user), "before it is made canonical");
    }

    void anotherTieNamesBothMerges()
    {
        WindowDriver user(table("A:4 B:2 C:2 D:1 E:1"));
        answer(user, "A=1 B=01 C=000 D=0010 E=0011");
        VERIFY_CONTAINS(allNarration(user).remove(QRegularExpression("[\u2068\u2069]")),
                        "We merge B (2) and C (2)");
    }

    void aPageSaysWhichRulesItLeavesAside_data()
    {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("unused");
        const QString limit = "the limit on the longest word";
        QTest::newRow("check") << "adaptive=fgk&mode=check&fields.answer=a:0" << "adaptive coding";
        QTest::newRow("all answers") << "max_length=3&mode=check&fields.page=alternatives" << limit;
        QTest::newRow("practice") << "max_length=3&radix=3&mode=practice" << "radix 3 and " + limit;
        QTest::newRow("gzip") << "adaptive=vitter&mode=files" << "adaptive coding";
        QTest::newRow("layout") << "max_length=3&mode=files&fields.page=assignment" << limit;
    }

    void aPageSaysWhichRulesItLeavesAside()
    {
        QFETCH(QString, link);
        QFETCH(QString, unused);
        WindowDriver user;
        user.paste("huffviz:#text=abracadabra&" + link + "&huffviz=1");
        VERIFY_CONTAINS(allNarration(user), "This page does not use " + unused + u'.');
    }

    void closingALessonGivesTheRulesBack()
    {
        WindowDriver user;
        user.choose("Rules", "Label 0", "On the right");
        user.chooseInMenuBar("Lesson", "Open the second lecture");
        user.press(Qt::Key_PageDown, Qt::ControlModifier, 7);
        QCOMPARE(user.document().rules().adaptive, Adaptive::Vitter);
        QCOMPARE(user.window().lesson().name(), "Huffman coding in practice");
        user.press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(user.document().rules() == Rules{.leftBit = 1});
    }

    void bitsInTheFieldForAMessageAreDecoded()
    {
        WindowDriver user;
        user.click(user.button("Code"));
        user.click(user.visible<LineField>("trial"));
        user.type("111011010");
        VERIFY_CONTAINS(user.headline(), "These look like bits");
        user.press(Qt::Key_Return);
        QCOMPARE(user.watch().snapshot().phase, Phase::Decode);
        // NEAT, of the symbols E, T, A and N.
        QVERIFY(user.watch().timeline().messages().decoded() == CompactMessage({3, 0, 2, 1}));
    }

    void impossibleLengthsGetNoYesBesideTheirNo()
    {
        WindowDriver user;
        user.click(user.button("Code"));
        user.type("1,2,3,3,3");
        VERIFY_CONTAINS(user.visible<Notice>("inputProblem")->text(), "These look like lengths");
        user.click(user.button("Read as lengths"));
        VERIFY_CONTAINS(user.visible<Notice>("inputProblem")->text(), "Kraft sum is 1.125");
        QCOMPARE(user.document().input().kind, Input::Kind::Lengths);
        QVERIFY(user.live().scene().panel("figures") == nullptr && user.headline().isEmpty());
    }

    void aPackedFileFindsItsPageFromWatchAndFromOpen()
    {
        WindowDriver dropper;
        dropper.drop(m_packed);
        dropper.click(dropper.button("My program packed it"));
        VERIFY_CONTAINS(allNarration(dropper), "It unpacks to 12 bytes");

        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.click(user.button("Open a file…"));
        user.answerWith({m_packed});
        user.drop(written(m_folder.filePath("abra.txt"), "ABRACADABRA!"));
        VERIFY_CONTAINS(allNarration(user), "The first wrong bit is bit 100");
        user.click(user.button("Go to the wrong bit"));
        const auto& fields = user.content<FieldsPanel>(fileBitsId).fields;
        QVERIFY(std::ranges::any_of(
            fields[2].pieces, [](const auto& piece) { return piece.isCurrent && piece.isWrong; }));
    }

    void aMissingBitIsShownWhereTheFileEnds()
    {
        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.drop(written(m_folder.filePath("cut.bin"),
                          QByteArray::fromHex("504a22434354a8400000018f968f")));
        user.drop(written(m_folder.filePath("abra.txt"), "ABRACADABRA!"));
        user.click(user.button("Go to the wrong bit"));
        QCOMPARE(user.live().scene().tone, Tone::Wrong);
        QCOMPARE(user.content<TablePanel>(fileFieldsId).currentRow, 2);
    }

    void anEarlierMessageIsNotShownAsTheUsersOwn()
    {
        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        QTRY_VERIFY(user.live().scene().tree.has_value());
        user.press(Qt::Key_1, Qt::ControlModifier);
        user.click(user.button("Table"));
        user.press(Qt::Key_5, Qt::ControlModifier);
        QVERIFY(!user.live().scene().tree);
        VERIFY_CONTAINS(user.live().scene().invitation.headline, "Drop a gzip");
    }

    void bytesAfterTheEndGetNoTick()
    {
        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.drop(written(m_folder.filePath("long.bin"),
                          QByteArray::fromHex("504a22434354a8400000018f968f9400")));
        const auto& rows = user.content<TablePanel>(fileFieldsId);
        QCOMPARE(rows.rowAt(rows.rowCount - 1).cells.join(u' '), "✗ After the end 8");
    }

    void oneEscapeLeavesTheHallEvenFromAFieldBehindIt()
    {
        WindowDriver user;
        user.press(Qt::Key_F5);
        QVERIFY(QTest::qWaitForWindowActive(user.window().presenter().hall()));
        user.window().activateWindow();
        QTRY_COMPARE(QApplication::activeWindow(), &user.window());
        QVERIFY(QApplication::focusWidget()->inherits("QPlainTextEdit"));
        QTest::keyClick(user.window().windowHandle(), Qt::Key_Escape);
        QVERIFY(user.window().presenter().hall() == nullptr);
    }

    /// A browser paints whenever it likes, as when a notice above the stage has gone.
    void aNewTreeIsPaintedWholeEvenIfAPartIsPaintedFirst()
    {
        WindowDriver user;
        user.settle();
        QWidget* stage = user.visible<TreeView>()->viewport();
        QRegion painted;
        QObject watcher;
        onEvent(stage, QEvent::Paint, &watcher, [&painted](const QEvent& event) {
            painted += static_cast<const QPaintEvent&>(event).region();
        });
        user.player().load(user.player().timeline(), 0, false);
        stage->repaint(0, 0, 1, 1);
        QTRY_COMPARE(painted, QRegion(stage->rect()));
    }
};

QTEST_MAIN(PairsTest)
#include "pairs_test.moc"
