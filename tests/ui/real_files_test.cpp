// Canonical codes, packed files and folded trees, in the window.
#include "core/activities/files/files_activity.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"
#include "tests/support/window_driver.h"
#include "ui/pages/files/files_page.h"
#include "ui/pages/watch/timeline_slider.h"
#include "ui/scene/verdict_view.h"
#include "ui/widgets/toast.h"

#include <QAbstractButton>
#include <QLabel>
#include <zlib.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

const FilesActivity& packedFileOf(WindowDriver& user)
{
    const auto& files = user.activity<FilesActivity>();
    std::ignore = QTest::qWaitFor([&] { return !files.isBusy(); });
    return files;
}

QString wordsOf(WindowDriver& user)
{
    const auto* band = user.visible<VerdictView>();
    return band->accessibleName() + u' ' + band->accessibleDescription();
}

Input manyWords(int count)
{
    QStringList pairs;
    for (int rank = 1; rank <= count; ++rank) {
        pairs << QString("w%1:%2").arg(rank).arg(100'000 / rank);
    }
    return table(pairs.join(u' '));
}

NodeId firstWedge(const TreeView& stage)
{
    const std::vector<NodeId> nodes = stage.shownNodes();
    return *std::ranges::find_if(nodes,
                                 [&](NodeId node) { return stage.frame().find(node)->fold == 1; });
}

} // namespace

class RealFilesTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;

private slots:
    void theCanonicalPhaseRearrangesTheTreeAndEncodingFollows()
    {
        WindowDriver user(table("a:5 b:9 c:12 d:13 e:16 f:45"));
        user.choose("Rules", "More rules › Code words", "Canonical");
        auto* slider = user.find<TimelineSlider>();
        user.click(slider, slider->placeOfName(Phase::Canonical));
        QCOMPARE(user.row(0), "a|5|1100|20");
        user.press(Qt::Key_Right);
        VERIFY_CONTAINS(user.detail(), "still 224 bits");
        user.press(Qt::Key_Right, {}, 5);
        QCOMPARE(user.headline(), "a gets the code word 1110.");
        user.settle();
        const TreeView* stage = user.find<TreeView>();
        QVERIFY(stage->placeOf(4).right() < stage->placeOf(0).left());
        user.press(Qt::Key_Right, {}, 4);
        VERIFY_CONTAINS(user.headline(), "a is written as 1110");
    }

    void anImpossibleLimitIsNamedAndChangesNothing()
    {
        WindowDriver user(text("abcde"));
        user.choose("Rules", "More rules › Longest word", "2");
        VERIFY_CONTAINS(user.visible<QLabel>("inputProblem")->text(), "The smallest limit is 3.");
        QCOMPARE(user.document().rules().maxLength, 0);
    }

    void aLimitShowsItsCostAndCanBeLiftedForALargerInput()
    {
        WindowDriver user(table("a:1 b:1 c:5 d:7 e:10 f:14"));
        user.choose("Rules", "More rules › Longest word", "3");
        user.press(Qt::Key_End);
        VERIFY_CONTAINS(user.detail(), "The limit of 3 bits costs 5 bits");
        user.drop(written(m_folder.filePath("nine.txt"), "abcdefghi"));
        user.click(user.button("Lift the limit"));
        QCOMPARE(user.watch().run().alphabet().size(), 9);
        QCOMPARE(user.document().rules().maxLength, 0);
    }

    void bytesThatAreNoTextAreWrittenAsNumbersAndCanBeFound()
    {
        WindowDriver user;
        user.drop(written(m_folder.filePath("bytes.gz"),
                          zlibGzip(QByteArray("\xFE\x01").repeated(200), Z_HUFFMAN_ONLY)));
        packedFileOf(user);
        user.press(Qt::Key_PageDown, {}, 2);
        VERIFY_CONTAINS(user.visible<PanelView>("output")->transcript(), "FE 01");
        user.press(Qt::Key_PageDown, {}, 98);
        VERIFY_CONTAINS(wordsOf(user), "we stop here");
        user.press(Qt::Key_F, Qt::ControlModifier);
        user.type("end of");
        VERIFY_CONTAINS(wordsOf(user), "means end of block");
    }

    void aStoredEntryCountsAsMessage()
    {
        const QString path = m_folder.filePath("mixed.zip");
        runProgram("zip", {"-j0", path, written(m_folder.filePath("noise"), noise(5000))});
        runProgram("zip", {"-j", path, written(m_folder.filePath("a"), QByteArray(1000, 'a'))});
        WindowDriver user;
        user.drop(path);
        packedFileOf(user);
        const auto& chart = user.content<BarsPanel>("bytes");
        VERIFY_CONTAINS(chart.footnote, "Unpacked: 6,000 bytes");
        QVERIFY(chart.bars[0].value < 400);
        QVERIFY(chart.bars[2].value > 5000);
    }

    void aDroppedGzipIsDecodedStepByStep()
    {
        WindowDriver user;
        user.drop(written(m_folder.filePath("ha.gz"), zlibGzip("ha ha ha ha ha ha", Z_FIXED)));
        QCOMPARE(packedFileOf(user).symbols().size(), 288U);
        user.click(user.button("Decode"));
        VERIFY_CONTAINS(wordsOf(user), "10011000 means literal h.");
        user.press(Qt::Key_PageDown, {}, 5);
        VERIFY_CONTAINS(wordsOf(user), "00010 means distance 3. Go back 3, and copy 13 bytes.");
        QCOMPARE(packedFileOf(user).table(), 1);
        VERIFY_CONTAINS(user.visible<PanelView>("output")->transcript().remove(u' '),
                        "ha␣ha␣ha␣ha␣ha␣ha");
        user.press(Qt::Key_PageUp);
        QCOMPARE(packedFileOf(user).table(), 0);
        user.click(user.button("Count its bytes"));
        QVERIFY(user.watch().run().alphabet().isOfBytes());
    }

    void aJpegsTableIsChosenUnfoldedAndKeptInASlide()
    {
        WindowDriver user;
        user.drop(HUFFVIZ_TEST_DATA "/packed/baseline.jpg");
        packedFileOf(user);
        auto* tables = user.visible<TableView>("fileTables");
        user.click(tables->viewport(), tables->visualRect(tables->model()->index(1, 0)).center());
        VERIFY_CONTAINS(wordsOf(user), "162 symbols, with words of 2 to 16 bits.");
        auto* board = user.visible<TreeView>();
        user.settle();
        const NodeId wedge = firstWedge(*board);
        user.click(board->viewport(), board->placeOf(wedge).center());
        user.settle();
        QVERIFY(board->frame().find(
            user.live().scene().tree.value_or(Tree()).forest()[wedge].children[0]));

        user.press(Qt::Key_M, Qt::ControlModifier);
        WindowDriver other;
        other.window().lesson().adopt(lessonIn(lessonBytes(user.window().lesson().slides()), "x"),
                                      {});
        QCOMPARE(packedFileOf(other).symbols().size(), 162U);
    }

    void aDamagedFileSaysWhereAndLeavesTheInput()
    {
        WindowDriver user(text("mine"));
        user.drop(written(m_folder.filePath("cut.gz"),
                          zlibGzip(prose(9000), Z_DEFAULT_STRATEGY).left(20)));
        packedFileOf(user);
        VERIFY_CONTAINS(wordsOf(user), "cut.gz is damaged at offset 20");
        QCOMPARE(user.document().input().text, "mine");
    }

    void aCutFileIsDecodedUpToTheCut()
    {
        WindowDriver user;
        user.drop(written(m_folder.filePath("cut.gz"), zlibGzip("abcdefgh", Z_FIXED).left(14)));
        QCOMPARE(packedFileOf(user).symbols().size(), 288U);
        const QList<QLabel*> labels = user.visible<FilesPage>()->findChildren<QLabel*>();
        QVERIFY(std::ranges::any_of(labels, [](const QLabel* label) {
            return label->isVisible() && label->text().contains("ends too soon, at offset 14");
        }));
        user.press(Qt::Key_PageDown, {}, 3); // 3 bits of type, 3 words of 8 bits, and 5 bits.
        VERIFY_CONTAINS(wordsOf(user), "means literal c.");
        VERIFY_CONTAINS(wordsOf(user), "Here the file is cut off.");
    }

    void aZipAfterAScriptIsLookedInto()
    {
        WindowDriver user;
        user.drop(HUFFVIZ_TEST_DATA "/unusual/prefixed-zip.zip");
        QCOMPARE(packedFileOf(user).file().inspection()->tables.size(), 2U);
    }

    void saveAsGzShowsWhereTheBytesGo()
    {
        WindowDriver user(text("feed me more food"));
        user.chooseInMenuBar("File", "Save as .gz");
        user.answerWith({m_folder.filePath("food.gz")});
        QTRY_COMPARE(user.state().mode(), Mode::Files);
        packedFileOf(user);
        QCOMPARE(runProgram("gzip", {"-dc", m_folder.filePath("food.gz")}).out,
                 "feed me more food");
        const auto& chart = user.content<BarsPanel>("bytes");
        VERIFY_CONTAINS(user.visible<PanelView>("bytes")->accessibleName(),
                        QString::number(bytesIn(m_folder.filePath("food.gz")).size()));
        VERIFY_CONTAINS(chart.footnote, "copies: 5.9."); // 47 bits.
    }

    void aTreeTooLargeForMermaidIsSavedWithAWarning()
    {
        const Input input = manyWords(252);
        const QString path = m_folder.filePath("tree.mmd");
        WindowDriver user(input);
        user.chooseInMenuBar("File", "Export", "The tree as source");
        user.answerWith({path});
        const QLabel* toast = user.find<Toast>();
        QTRY_VERIFY(toast->text().contains("Saved tree.mmd. This tree has 502 edges"));
        const Result command = huffvizWith({"export", "--weights", input.text, "-o", path});
        QCOMPARE(command.exitCode, 0);
        VERIFY_CONTAINS(command.err, "Mermaid refuses more than 500");
    }

    void aLargeTreeIsFoldedOpenedAndSearched()
    {
        WindowDriver user(manyWords(3000));
        user.press(Qt::Key_End);
        user.settle();
        auto* stage = user.find<TreeView>();
        const Frame whole = stage->frame();
        QVERIFY(whole.scale > 0.5);
        const NodeId wedge = firstWedge(*stage);
        user.click(stage->viewport(), stage->placeOf(wedge).center());
        user.settle();
        QCOMPARE(stage->frame().find(user.watch().run().forest()[wedge].children[0])->opacity, 1);
        user.press(Qt::Key_F);
        user.settle();
        QCOMPARE(stage->frame(), whole);
        user.press(Qt::Key_Plus);
        user.settle();
        QVERIFY(stage->shownNodes().size() > 3 && stage->frame() != whole);

        user.press(Qt::Key_F, Qt::ControlModifier);
        user.type("w2999");
        user.settle();
        VERIFY_CONTAINS(user.live().scene().searchResult, "w2999”: weight");
        QCOMPARE(stage->frame().find(2998)->opacity, 1);
        QVERIFY(stage->placeOf(2998).height() > 28);
        QVERIFY(QRectF(stage->rect()).contains(stage->placeOf(2998)));
        user.press(Qt::Key_Return);
        const qreal found = stage->placeOf(2998).height();
        user.press(Qt::Key_Plus);
        user.settle();
        QVERIFY(stage->placeOf(2998).height() > 1.2 * found);
        QVERIFY(QRectF(stage->rect()).contains(stage->placeOf(2998)));
        user.click(user.button("Whole tree"));
        user.settle();
        QCOMPARE(stage->frame(), whole);
    }
};

QTEST_MAIN(RealFilesTest)
#include "real_files_test.moc"
