// Exam questions and a student's own file, in the window.
#include "core/activities/assignment/assignment_activity.h"
#include "core/formats/lesson.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"
#include "tests/support/window_driver.h"
#include "ui/pages/watch/timeline_slider.h"
#include "ui/scene/verdict_view.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/toast.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QMenu>
#include <QMimeData>
#include <QTextDocument>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QString bandOf(WindowDriver& user)
{
    std::ignore = QTest::qWaitFor([&] { return !user.state().activity().isBusy(); });
    const auto* band = user.visible<VerdictView>();
    return band->accessibleName() + u' ' + band->accessibleDescription();
}

/// "✓ Length 32", a row for each field.
QString fieldRowsOf(WindowDriver& user)
{
    const auto& fields = user.content<TablePanel>(fileFieldsId);
    QStringList rows;
    for (int row = 0; row < fields.rowCount; ++row) {
        rows << fields.rowAt(row).cells.join(u' ');
    }
    return rows.join(", ");
}

std::size_t nodesOnStage(WindowDriver& user)
{
    user.settle();
    return user.visible<TreeView>()->shownNodes().size();
}

void clickTableRow(WindowDriver& user, const QString& id, int row)
{
    auto* view = user.visible<TableView>(id);
    user.click(view->viewport(), view->visualRect(view->model()->index(row, 1)).center());
}

} // namespace

class HomeworkWindowTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;
    /// ABRACADABRA! in the layout algs4, with the bytes of its length in reverse order.
    QString m_turned = written(m_folder.filePath("abra.bin"),
                               QByteArray::fromHex("504a22434354a8418000000f968f94"));
    QString m_abra = written(m_folder.filePath("abra.txt"), "ABRACADABRA!");

private slots:
    void aGivenTreeEncodesAndDecodes()
    {
        WindowDriver user;
        user.click(user.button("Code"));
        user.type("E=0 T=10 A=110 N=111");
        QCOMPARE(user.row(3), "N|111|3");
        VERIFY_CONTAINS(user.visible<PanelView>(figuresId)->transcript(), "E:4 T:2 A:1 N:1");
        user.click(user.visible<LineField>("trial"));
        user.type("NEAT");
        VERIFY_CONTAINS(user.headline(), "takes 9 bits, against 32 plain");
        user.click(user.button("Copy bits"));
        QCOMPARE(QGuiApplication::clipboard()->text(), "111011010");

        auto* slider = user.find<TimelineSlider>();
        user.click(slider, slider->placeOfName(Phase::Decode));
        user.click(user.visible<LineField>("trial"));
        user.type("100110");
        VERIFY_CONTAINS(user.headline(), "Decoded: 3 symbols from 6 bits");
        QVERIFY(user.watch().timeline().messages().decoded() == CompactMessage({1, 0, 2}));

        user.click(user.button("Text"));
        QCOMPARE(user.document().input().text, "feed me more food");
    }

    void theSumsOfAnEarlierQuestionDoNotCutAMessageShort()
    {
        WindowDriver user;
        user.choose("Calculations", "Bits saved");
        user.click(user.button("Code"));
        user.type("E=0 T=10 A=110 N=111");
        user.click(user.visible<LineField>("trial"));
        user.type("NEAT");
        VERIFY_CONTAINS(user.headline(), "takes 9 bits");
    }

    void theAnswerForEarlierLengthsFadesWhenTheyAreRefused()
    {
        WindowDriver user(Input{Input::Kind::Lengths, "1,2,2"});
        const auto isFaint = [&] {
            user.settle();
            QWidget* answer = user.visible<PanelView>(figuresId);
            const QImage image =
                answer->window()
                    ->grab({answer->mapTo(answer->window(), QPoint()), answer->size()})
                    .toImage()
                    .convertToFormat(QImage::Format_Grayscale8);
            int darkest = 255;
            for (int y = 0; y < image.height(); ++y) {
                darkest = std::min<int>(
                    darkest, std::ranges::min(std::span(image.scanLine(y), image.width())));
            }
            return darkest > 128;
        };
        QVERIFY(!isFaint());
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.type("1,2,2,3");
        QVERIFY(isFaint());
        user.press(Qt::Key_Backspace, {}, 2);
        QVERIFY(!isFaint());
    }

    void lengthsTypedAsACodeAreOfferedAsLengths()
    {
        WindowDriver user;
        user.click(user.button("Code"));
        user.type("2, 2, 3, 3");
        user.click(user.button("Read as lengths"));
        QCOMPARE(user.row(3), "s4|101|3");
        user.choose("Lengths", "Code words");
        QCOMPARE(user.document().input().kind, Input::Kind::Codes);
    }

    void theOtherTabsSayThatAGivenCodeHasNoWeights()
    {
        WindowDriver user(Input{Input::Kind::Codes, "a=0 b=1"});
        user.press(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(!user.visible<QAbstractButton>("useInput")->isEnabled());
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.click(user.button("Start from ours"));
        VERIFY_CONTAINS(bandOf(user), "This is a prefix code");
    }

    void theBitsSavedAreWrittenOutForSevenBitAscii()
    {
        WindowDriver user;
        user.type("MISSISSIPPI");
        user.choose("Calculations", "Bits saved");
        VERIFY_CONTAINS(user.visible<PanelView>(savingId)->transcript(), "88 − 21 = 67 bits");
        user.click(user.button("Against 7-bit ASCII"));
        VERIFY_CONTAINS(user.visible<PanelView>(savingId)->transcript(), "77 − 21 = 56 bits");

        user.press(Qt::Key_L, Qt::ControlModifier);
        user.type("é");
        user.click(user.button("Use 8 bits"));
        QVERIFY(!user.document().problem());
    }

    void aCodeThatCouldBeHuffmansLeadsToItsRun()
    {
        WindowDriver user;
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.click(user.button("Could it be a Huffman code?"));
        user.type("00 01 10 110");
        VERIFY_CONTAINS(bandOf(user), "the branch 111 is unused");
        user.retype("a=1 b=01 c=00");
        VERIFY_CONTAINS(bandOf(user), "a:2 b:1 c:1");
        user.click(user.button("Watch these weights"));
        QCOMPARE(user.state().mode(), Mode::Watch);
        QCOMPARE(codesOf(user.document().run()), "a=1 b=01 c=00");
    }

    void eachRightAnswerIsOneClickFromTheStage()
    {
        WindowDriver user(table("1/3 1/3 1/4 1/12"));
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.click(user.button("All the right answers"));
        VERIFY_CONTAINS(bandOf(user), "“A leaf goes first” always gives the least variance");
        clickTableRow(user, "alternatives", 1);
        VERIFY_CONTAINS(bandOf(user), "with a variance of 0.6667");
        user.click(user.button("Replay its run"));
        QCOMPARE(user.watch().run().longestWord(), 3);
    }

    void theTableIsCopiedByARightClickAndTheSolutionFromTheMenu()
    {
        WindowDriver user(table("a:5 b:9 c:12 d:13 e:16 f:45"));
        QWidget* cells = user.visible<TableView>("codes")->viewport();
        QContextMenuEvent rightClick(QContextMenuEvent::Mouse, {20, 20},
                                     cells->mapToGlobal(QPoint(20, 20)));
        QCoreApplication::sendEvent(cells, &rightClick);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(menu->actions().constFirst()).center());
        const QClipboard* clipboard = QGuiApplication::clipboard();
        VERIFY_CONTAINS(clipboard->text(), "Symbol\tWeight\tCode\na\t5\t1100\n");
        VERIFY_CONTAINS(clipboard->mimeData()->html(), "mso-number-format:'\\@'");

        user.chooseInMenuBar("Edit", "Copy the worked solution");
        QTextDocument pasted;
        pasted.setHtml(clipboard->mimeData()->html());
        VERIFY_CONTAINS(pasted.toPlainText(), "45 + 55 = 100");
        VERIFY_CONTAINS(clipboard->mimeData()->html(), "data:image/png;base64,");
    }

    void aSchemeAddsTheHeaderChapterAndItsSize()
    {
        WindowDriver user(text("go go gophers"));
        user.choose("Rules", "More rules › Header", "Preorder");
        auto* slider = user.find<TimelineSlider>();
        user.click(slider, slider->placeOfName(Phase::Header));
        user.press(Qt::Key_Right, {}, 16);
        QCOMPARE(user.headline(), "The header takes 79 bits.");
        VERIFY_CONTAINS(user.visible<PanelView>(figuresId)->transcript(), "37 + 79 = 116");
        user.press(Qt::Key_Right, {}, 4);
        QCOMPARE(nodesOnStage(user), 3U);
    }

    void aDroppedFileIsExplainedAndItsOriginalNamesTheSlip()
    {
        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.drop(m_turned);
        VERIFY_CONTAINS(bandOf(user), "the length reads as 201,326,592");
        QVERIFY(user.button("Layout: algs4, proposed") != nullptr);
        user.drop(m_abra);
        VERIFY_CONTAINS(bandOf(user), "The first wrong bit is bit 63, in the length. The bytes of "
                                      "the length are in reverse order");
        QCOMPARE(fieldRowsOf(user), "✓ Tree: preorder 59, ✗ Length 32, ✓ Message 28, ✓ Padding 1");

        user.click(user.button("Step through it"));
        user.press(Qt::Key_Right);
        VERIFY_CONTAINS(bandOf(user), "The next 8 bits say A.");
        QCOMPARE(nodesOnStage(user), 2U);
        clickTableRow(user, fileFieldsId, 2);
        VERIFY_CONTAINS(bandOf(user), "0 leads to the leaf of A.");

        // The tab remembers which of its two pages was shown.
        user.press(Qt::Key_1, Qt::ControlModifier);
        user.press(Qt::Key_5, Qt::ControlModifier);
        VERIFY_CONTAINS(bandOf(user), "0 leads to the leaf of A.");
    }

    void aMovedOrExtraOrCutFieldIsMarked_data()
    {
        QTest::addColumn<QString>("slip");
        QTest::addColumn<QString>("rows");
        QTest::newRow("moved") << "field-order"
                               << "✗ Length 32, ✗ Tree: preorder 59, ✓ Message 28, ✓ Padding 1";
        QTest::newRow("extra")
            << "padded-tree"
            << "✓ Tree: preorder 59, ✗ Padding 5, ✓ Length 32, ✓ Message 28, ✓ Padding 4";
        QTest::newRow("cut") << "not-flushed"
                             << "✓ Tree: preorder 59, ✓ Length 32, ✗ Message 21, ○ Padding ";
    }

    void aMovedOrExtraOrCutFieldIsMarked()
    {
        QFETCH(QString, slip);
        QFETCH(QString, rows);
        const QString file = m_folder.filePath("slip.bin");
        runProgram(HUFFVIZ_STUDENT, {"algs4", slip, m_abra, file});
        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.drop(file);
        user.drop(m_abra);
        VERIFY_CONTAINS(bandOf(user), "With that fixed, the rest is right.");
        QCOMPARE(fieldRowsOf(user), rows);
        QCOMPARE(user.content<FieldsPanel>(fileBitsId).fields.back().note == "the rest is missing",
                 slip == "not-flushed");
    }

    void aSmallWindowShowsTheWrongField()
    {
        const QString original = HUFFVIZ_TEST_DATA "/assignments/shore.txt";
        const QString file = m_folder.filePath("cut.bin");
        runProgram(HUFFVIZ_STUDENT, {"ut-314", "no-end-marker", original, file});
        WindowDriver user({}, {960, 600});
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.drop(file);
        user.drop(original);
        VERIFY_CONTAINS(bandOf(user), "in the end marker");
        user.settle();
        const auto* view = user.visible<TableView>(fileFieldsId);
        const auto isInView = [view](int row) {
            return view->viewport()->rect().contains(
                view->visualRect(view->model()->index(row, 1)));
        };
        VERIFY_CONTAINS(fieldRowsOf(user).section(", ", 5, 5), "✗ End marker");
        QVERIFY(isInView(5));
        QVERIFY(!isInView(0));
    }

    void theMendedFileIsReadAgain()
    {
        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        const QString file = written(m_folder.filePath("again.bin"), {});
        user.drop(file);
        user.drop(m_abra);
        VERIFY_CONTAINS(bandOf(user), "The file is empty.");
        written(file, QByteArray::fromHex("504a22434354a8400000018f968f94"));
        user.choose("More", "Read the files again");
        VERIFY_CONTAINS(bandOf(user), "identical to ours");
    }

    void theUsersMessageIsPackedAndSavedInAnyLayout()
    {
        WindowDriver user(text("she sells sea shells by the sea shore\n"));
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.click(user.button("Explain my file"));
        user.choose("Layout: algs4", "ut-314");
        user.choose("More", "Save the right file");
        user.answerWith({m_folder.filePath("saved.hf")});
        QTRY_COMPARE(user.find<Toast>()->text(), "Saved saved.hf.");
        QCOMPARE(bytesIn(m_folder.filePath("saved.hf")),
                 bytesIn(HUFFVIZ_TEST_DATA "/assignments/shore.ut-314"));

        user.drop(HUFFVIZ_TEST_DATA "/assignments/course.json");
        VERIFY_CONTAINS(fieldRowsOf(user),
                        "✓ File size 64, ✓ Tree size 64, ✓ Length 64, ✓ Tree: postorder");
        user.drop(written(m_folder.filePath("bad.json"), "{\"fields\": [{\"type\": \"<b>\"}]}"));
        VERIFY_CONTAINS(user.find<Toast>()->text(), "bad.json is not a layout. Field 1");
        user.click(user.button("Open a file…"));
        user.answerWith({HUFFVIZ_TEST_DATA "/assignments/course.json"});
        QTRY_VERIFY(user.find<Toast>()->text().contains("is in use"));
    }

    void aTreeInASecondFileIsDroppedToo()
    {
        WindowDriver user;
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.drop(written(m_folder.filePath("ab.short"), "\xFF\x01"));
        user.drop(written(m_folder.filePath("ab.code"), "97\n0\n256\n10\n98\n11\n"));
        VERIFY_CONTAINS(bandOf(user), "a tree of 3 symbols");
        QCOMPARE(user.activity<AssignmentActivity>().examination()->contents.start, "bbbb");
    }

    void aLargeFileIsCheckedOffTheWindowsThreadAndShowsItsWrongEnd()
    {
        WindowDriver user;
        const QString original = written(m_folder.filePath("long.txt"), prose(2 << 20));
        QByteArray packed =
            huffvizWith({"pack", original, "--layout", "duke-201", "-o", "-"}).bytes;
        packed[packed.size() - 500] = static_cast<char>(packed[packed.size() - 500] ^ 0x80);
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.drop(written(m_folder.filePath("long.hf"), packed));
        user.drop(original);
        VERIFY_CONTAINS(bandOf(user),
                        "bit " + formatCount(8 * (packed.size() - 500)) + ", in the message");
        QCOMPARE(std::ranges::count(user.content<FieldsPanel>(fileBitsId).fields[2].pieces, true,
                                    &FieldsPanel::Piece::isWrong),
                 1);
    }

    void aSlideCarriesTheFileAndItsOriginal()
    {
        WindowDriver teacher;
        teacher.press(Qt::Key_5, Qt::ControlModifier);
        teacher.drop(m_turned);
        teacher.drop(m_abra);
        const Lesson lesson = lessonIn(lessonBytes({teacher.state().view()}), "x");

        WindowDriver student;
        student.state().open(lesson.front(), false);
        VERIFY_CONTAINS(bandOf(student), "bit 63, in the length");
        QCOMPARE(student.state().activity().steps(true).count, 11 + 1 + 12 + 1 + 2);
    }
};

QTEST_MAIN(HomeworkWindowTest)
#include "homework_window_test.moc"
