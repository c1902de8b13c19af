#include "tests/support/panel_places.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/pages/practice/practice_page.h"
#include "ui/scene/verdict_view.h"
#include "ui/widgets/form_field.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QSlider>
#include <QWindow>

using namespace huffviz;
using namespace huffviz::testing;

class LearningTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

    /// After a and b, the tree of 3 ties with c and d.
    static Input tied() { return table("a:1 b:2 c:3 d:3 e:20"); }

    static QString band(WindowDriver& user)
    {
        const auto* view = user.visible<VerdictView>();
        return view->accessibleName() + u' ' + view->accessibleDescription();
    }

    static QString question(WindowDriver& user) { return user.find<QLabel>("question")->text(); }

    static QPointF placeOf(WindowDriver& user, NodeId node)
    {
        user.settle();
        const auto* board = user.visible<TreeView>();
        return board->placeOf(node).center();
    }

    static void pick(WindowDriver& user, const std::vector<NodeId>& nodes)
    {
        for (const NodeId node : nodes) {
            user.click(user.visible<TreeView>()->viewport(), placeOf(user, node));
        }
    }

    static void enter(WindowDriver& user, const QString& text)
    {
        user.type(text);
        user.press(Qt::Key_Return);
    }

    static void fill(WindowDriver& user, const QString& name, const QString& text)
    {
        user.click(user.visible<FormField>(name)->field());
        user.retype(text);
    }

    /// Answers the question on the screen from `code`, as a student would from paper.
    static QString answerTo(const QString& question, const QMap<QString, QString>& code)
    {
        QString rest = QRegularExpression("(\\w+)\\W+$").match(question).captured(1);
        QString answer;
        while (!rest.isEmpty()) {
            for (const auto& [symbol, word] : code.asKeyValueRange()) {
                if (rest.startsWith(symbol) || rest.startsWith(word)) {
                    answer += rest.startsWith(symbol) ? word : symbol;
                    rest.remove(0, rest.startsWith(symbol) ? 1 : word.size());
                }
            }
        }
        return answer;
    }

private slots:
    void anExerciseIsPlayedWithTheMouseThroughATie()
    {
        WindowDriver user(tied());
        user.click(user.button("Practice"));
        user.click(user.button("My input"));
        pick(user, {1, 2});
        VERIFY_CONTAINS(band(user), "a (1) is lighter than c (3)");
        user.click(user.button("Try again"));
        pick(user, {1, 0});
        VERIFY_CONTAINS(band(user), "Right: b (2) and a (1) make 3.");

        // Not the pair that the rules would take, and by dragging.
        const bool dIsLeft = placeOf(user, 3).x() < placeOf(user, 5).x();
        user.drag(user.visible<TreeView>()->viewport(), placeOf(user, 3), placeOf(user, 5));
        pick(user, {6, 2, 4, 0});
        const QString d = dIsLeft ? "0" : "1";
        const QString ab = dIsLeft ? "1" : "0";
        const QMap<QString, QString> code{{"e", "0"},
                                          {"c", "11"},
                                          {"d", "10" + d},
                                          {"b", "10" + ab + "0"},
                                          {"a", "10" + ab + "1"}};
        for (int asked = 0; asked < 5; ++asked) {
            user.type(answerTo(question(user), code));
            user.click(user.button("Check"));
            VERIFY_CONTAINS(band(user), "Right:");
        }
        enter(user, "47");
        QCOMPARE(question(user), "Done: 9 of 10 right the first time.");
        VERIFY_CONTAINS(band(user), "Worth another go: “Build the tree”.");
        user.click(user.button("Next exercise"));
        QCOMPARE(question(user), "Which two trees are merged next?");
    }

    void anExerciseIsPlayedWithTheKeyboardAloneWronglyAndRightly()
    {
        WindowDriver user(tied());
        user.press(Qt::Key_3, Qt::ControlModifier);
        user.tabTo(user.button("My input"));
        user.press(Qt::Key_Space);
        const auto practice = [&]() -> const Practice& {
            return user.activity<PracticeActivity>().practice();
        };
        const auto pickByKeys = [&](const std::vector<NodeId>& trees) {
            for (const NodeId tree : trees) {
                for (int presses = 0; user.visible<TreeView>()->cursorNode() != tree; ++presses) {
                    QVERIFY(presses < 5);
                    user.press(Qt::Key_Right);
                }
                user.press(Qt::Key_Space);
            }
        };
        pickByKeys({4});
        VERIFY_CONTAINS(band(user), "is lighter than e (20)");
        user.press(Qt::Key_F2);
        VERIFY_CONTAINS(band(user), "Nothing is lighter than a (1)");
        pickByKeys({0, 1, 5, 3, 2, 6});
        user.press(Qt::Key_F3);
        VERIFY_CONTAINS(band(user), "The two lightest are the tree of 9 and e (20).");
        QCOMPARE(question(user), "Which two trees are merged next?");
        user.press(Qt::Key_Space);

        const QMap<QString, QString> code{
            {"e", "1"}, {"c", "00"}, {"d", "011"}, {"a", "0100"}, {"b", "0101"}};
        enter(user, "x");
        VERIFY_CONTAINS(band(user), "does not count");
        for (int asked = 0; asked < 5; ++asked) {
            const QString right = answerTo(question(user), code);
            if (asked == 3) {
                enter(user, (right.startsWith(u'0') ? "1" : "0") + right.sliced(1));
                VERIFY_CONTAINS(band(user), "The first wrong bit is in place 1");
                QCOMPARE(practice().snapshot().faulty.size(), 1U);
            }
            enter(user, right);
            VERIFY_CONTAINS(band(user), "Right:");
        }
        enter(user, "29");
        VERIFY_CONTAINS(band(user), "sum of the weights");
        enter(user, "47");
        QCOMPARE(question(user), "Done: 6 of 10 right the first time.");
        user.press(Qt::Key_Space);
        QCOMPARE(practice().task(), Practice::Task::Build);
    }

    void showMeWaitsAtEachSymbolAndThenHandsTheKeysBack()
    {
        WindowDriver user;
        user.click(user.button("Practice"));
        // Four merges and three code words, each shown and then left.
        user.press(Qt::Key_F3, {}, 2 * 7);
        QCOMPARE(question(user), "Encode “aced”.");
        user.click(user.button("Show me"));
        for (const char* symbol : {"a", "c", "e", "d"}) {
            QCOMPARE(question(user), "Encode “aced”.");
            VERIFY_CONTAINS(band(user), QString("For %1, write").arg(symbol));
            user.press(Qt::Key_Return);
        }
        user.press(Qt::Key_F3);
        user.type("abed");
        user.press(Qt::Key_Return);
        VERIFY_CONTAINS(band(user), "Right:");
    }

    void everybodyDoesNumber4711()
    {
        WindowDriver user;
        user.click(user.button("Practice"));
        fill(user, "Exercise", "4711");
        user.click(user.button("Medium"));
        const QString weights = contentsOf(numberedExercise(4711, shapeOf(Level::Medium)).alphabet);
        QCOMPARE(contentsOf(user.activity<PracticeActivity>().practice().exercise().alphabet),
                 weights);
        user.click(user.visible<FormField>("Exercise")->field());
        user.type("x");
        VERIFY_CONTAINS(user.visible<FormField>("Exercise")->problem(), "whole number");
        QCOMPARE(contentsOf(user.activity<PracticeActivity>().practice().exercise().alphabet),
                 weights);
    }

    void watchAsksFirstAndGivesNothingAway()
    {
        WindowDriver user(tied());
        user.choose("1×", "8×");
        user.choose("Each event", "Ask me first");
        user.press(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(!user.player().isPlaying(), 30'000);
        QCOMPARE(user.headline(), "Which two trees are merged next?");
        QVERIFY(!user.shows("waiting"));
        auto* stage = user.find<TreeView>();
        QVERIFY(std::max(stage->placeOf(0).x(), stage->placeOf(1).x()) >
                std::min({stage->placeOf(2).x(), stage->placeOf(3).x(), stage->placeOf(4).x()}));

        const auto predict = [&](NodeId node) {
            user.click(stage->viewport(), stage->placeOf(node).center());
        };
        predict(4);
        VERIFY_CONTAINS(user.headline(), "a (1) is lighter than e (20)");
        QCOMPARE(user.watch().nextRival(), noNode);
        predict(1);
        predict(0);
        QCOMPARE(user.headline(), "Right. Merge the two lightest under a node of weight 3.");
        QVERIFY(user.player().isPlaying());

        QTRY_VERIFY_WITH_TIMEOUT(!user.player().isPlaying(), 30'000);
        for (const NodeId tree : {3, 5}) {
            for (int presses = 0; stage->cursorNode() != tree; ++presses) {
                QVERIFY(presses < 4);
                user.press(Qt::Key_Down);
            }
            user.press(Qt::Key_Return);
        }
        QCOMPARE(user.headline(), "Right. Merge the two lightest under a node of weight 6.");
        const std::vector<NodeId>& active = user.watch().snapshot().active;
        QVERIFY(std::ranges::is_permutation(active, std::vector{3, 5, 6}));
    }

    void thePrefixExperimentCountsReadings()
    {
        WindowDriver user;
        user.click(user.button("Experiment"));
        const auto* readings = user.visible<PanelView>("readings");
        VERIFY_CONTAINS(band(user), "What does 0001 mean?");
        for (const char* symbol : {"a", "b", "c", "a", "d"}) {
            pick(user, {user.live().scene().tree.value_or(Tree()).nodes->find(symbol)});
        }
        QCOMPARE(readings->accessibleName(), "5 readings");
        user.click(user.button("Why is that?"));
        VERIFY_CONTAINS(band(user), "The code word of c is the start of the code word of a.");
        QVERIFY(!user.shows("kraft"));
        user.click(user.button("Show all"));
        QVERIFY(user.shows("kraft"));

        fill(user, "Bits", "0001");
        VERIFY_CONTAINS(band(user), "Ambiguous: 00 is a shortest");
        user.click(user.button("Try those bits"));
        QCOMPARE(readings->accessibleName(), "2 readings");

        fill(user, "Code words", "a=0 b=01 c=11");
        VERIFY_CONTAINS(band(user), "Uniquely decodable, but not a prefix code");
        user.type(" d=");
        VERIFY_CONTAINS(user.visible<FormField>("Code words")->problem(), "“d” has no code word");
        fill(user, "Bits", "012");
        VERIFY_CONTAINS(user.visible<FormField>("Bits")->problem(),
                        "character 3: “2” is not a bit");
        QCOMPARE(readings->accessibleName(), "1 reading");

        fill(user, "Code words", "a=0 b=00");
        fill(user, "Bits", "");
        user.paste(QString(10'000, u'0'));
        QCOMPARE(readings->accessibleName(), "5.443… × 10^2089 readings");
        user.window().grab();
    }

    void theGreedyExperimentCostsAnyTreeAndMendsIt()
    {
        WindowDriver user;
        user.click(user.button("Experiment"));
        user.click(user.button("Why the two lightest?"));
        fill(user, "Weights", "a:1 b:2 c:7");
        pick(user, {1, 2});
        VERIFY_CONTAINS(band(user),
                        "The two lightest would have cost 3. Whatever you do now, you lose 6 bits");
        pick(user, {0, 3});
        VERIFY_CONTAINS(band(user), "19 bits, which is 6 more");
        user.click(user.button("Swap the ringed nodes"));
        VERIFY_CONTAINS(band(user).simplified(),
                        "13 bits, and none takes less. Lifting c (7) from depth 2 to "
                        "1, in place of a (1), has saved (7 − 1) × (2 − 1) = 6 bits");
        pick(user, {1, 2});
        VERIFY_CONTAINS(band(user), "18 bits");
        user.click(user.button("Undo"));
        VERIFY_CONTAINS(band(user), "13 bits");
    }

    void theFlipExperimentHitsBothCodes()
    {
        WindowDriver user;
        user.click(user.button("Experiment"));
        user.click(user.button("What if a bit flips?"));
        // c is 0, a is 10 and b is 11; so 10 11 0 0 11 0 becomes 0 0 11 0 0 11 0.
        fill(user, "Message", "abccbc");
        auto* strip = user.visible<PanelView>("flipped");
        user.window().grab();
        user.click(strip, placeOfBit(*strip, 0).center());
        VERIFY_CONTAINS(band(user), "The receiver loses 1 symbol");
        user.press(Qt::Key_PageDown);
        VERIFY_CONTAINS(band(user), "From bit 3, the receiver is right again");
        QVERIFY(!user.shows("flipped_fixed"));
        user.press(Qt::Key_PageDown);
        QVERIFY(user.shows("flipped_fixed"));
        VERIFY_CONTAINS(band(user), "A fixed length loses 1 symbol");
        user.press(Qt::Key_Space);
        VERIFY_CONTAINS(band(user), "If one bit flips");
        user.click(user.button("Use a wrong table"));
        user.click(user.button("Is that encryption?"));
        VERIFY_CONTAINS(band(user), "not encryption");
    }

    void anExperimentTakesTheInputOfWatchAndSaysThatItIsBinary()
    {
        WindowDriver user(table("x:1 y:2 z:4"));
        user.choose("Rules", "More rules › Radix", "3");
        user.click(user.button("Experiment"));
        user.click(user.button("How good is it?"));
        user.click(user.button("Use “x:1 y:2 z:4”"));
        QCOMPARE(user.visible<QLabel>("inputNote")->text(), "This page does not use radix 3.");
        user.click(user.button("Use “x:1 y:2 z:4”"));
        QCOMPARE(user.visible<FormField>("Weights")->text(), "x:1 y:2 z:4");
    }

    void theQualityExperimentFollowsItsSlider()
    {
        WindowDriver user;
        user.click(user.button("Experiment"));
        user.click(user.button("How good is it?"));
        // The keys stay with the button that goes on.
        user.tabTo(user.button("Show the answer"));
        user.press(Qt::Key_Space, {}, 4);
        VERIFY_CONTAINS(band(user), "Shannon–Fano needs 0.0513 bits per symbol more");
        auto* slider = user.visible<TableView>("weights")->findChildren<QSlider*>().at(4);
        const QRectF track = slider->rect();
        const qreal depthBefore = placeOf(user, 4).y();
        user.drag(slider, track.center(), track.topRight() + QPointF(30, 0));
        QCOMPARE(user.visible<FormField>("Weights")->text(), "A:15 B:7 C:6 D:6 E:45");
        QVERIFY(placeOf(user, 4).y() < depthBefore);

        user.choose("Presets", "A lopsided coin");
        user.click(user.button("Show all"));
        fill(user, "Blocks of up to", "12");
        QTRY_COMPARE_WITH_TIMEOUT(user.content<PlotPanel>("blocks").values.size(), 12U, 30'000);
        QCOMPARE(user.content<PlotPanel>("blocks").values[1], 0.645);
        fill(user, "Blocks of up to", "17");
        VERIFY_CONTAINS(user.visible<FormField>("Blocks of up to")->problem(),
                        "100,000 different symbols");
    }

    void aWorksheetIsSavedFromTheMenuAndReplacesNothingUnasked()
    {
        const QTemporaryDir folder;
        WindowDriver user;
        user.chooseInMenuBar("File", "Worksheet");
        auto* dialog = user.find<QDialog>();
        QLineEdit* path = dialog->findChild<FormField*>("Save as")->field();
        const auto* result = dialog->findChild<QLabel*>("worksheetResult");
        path->selectAll();
        QTest::keyClicks(path, folder.filePath("week3") + u'\r');
        VERIFY_CONTAINS(result->text(), "Saved week3.pdf and week3-key.pdf");
        QVERIFY(readFile(folder.filePath("week3-key.pdf")).bytes.startsWith("%PDF"));
        QTest::keyClick(path, Qt::Key_Return);
        QCOMPARE(result->text(), "There is a file week3.pdf already.");
    }

    void helpFitsAProjector()
    {
        WindowDriver user;
        user.press(Qt::Key_F1);
        const auto* page = user.find<QDialog>();
        VERIFY_CONTAINS(page->findChild<QLabel*>()->text(), "1952");
        QVERIFY(page->width() < 960 && page->height() < 600);
    }
};

QTEST_MAIN(LearningTest)
#include "learning_test.moc"
