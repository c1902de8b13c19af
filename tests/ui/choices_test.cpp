#include "core/activities/check/check_activity.h"
#include "core/study/examples.h"
#include "tests/support/panel_places.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/pages/input/entry_grid.h"
#include "ui/scene/narration_view.h"
#include "ui/scene/verdict_view.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>

using namespace huffviz;
using namespace huffviz::testing;

class ChoicesTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

    static void clickNode(WindowDriver& user, NodeId node)
    {
        user.settle();
        auto* stage = user.find<TreeView>();
        user.click(stage->viewport(), stage->placeOf(node).center());
    }

    static QRectF placeOfSymbol(WindowDriver& user, SymbolId symbol)
    {
        return user.visible<TreeView>()->placeOf(
            user.live().scene().tree.value_or(Tree()).nodes->nodeOf(symbol));
    }

    static QString codes(WindowDriver& user) { return codesOf(user.watch().run()); }

    static QString verdict(WindowDriver& user)
    {
        const auto* view = user.visible<VerdictView>();
        return view->accessibleName() + u' ' + view->accessibleDescription();
    }

private slots:
    void askingFirstLeavesTheNameOfTheStepSize()
    {
        WindowDriver user(table("a:5 b:9 c:12"));
        user.chooseInMenuBar("Steps", "Ask me first");
        QVERIFY(user.player().asksFirst());
        QVERIFY(user.button("Each event")->isVisible());
    }

    void anotherRuleKeepsThePlaceAndGlides()
    {
        WindowDriver user(table("a:1 b:2 c:3 d:9"));
        user.press(Qt::Key_Right, {}, 10);
        QCOMPARE(user.headline(), "Take out the lightest: c (3).");
        user.choose("Rules", "Ties", "A merged node");
        QCOMPARE(user.headline(), "Take out the lightest: the tree of 3.");

        user.choose("1×", "0.25×");
        user.settle();
        const auto* stage = user.find<TreeView>();
        const auto placeOfD = [&] { return stage->placeOf(user.watch().run().forest().leafOf(3)); };
        const QRectF before = placeOfD();
        std::optional<QRectF> atFirst;
        connect(&user.live(), &LiveScene::changed, stage, [&] { atFirst = placeOfD(); });
        user.choose("Rules", "Equal leaves", "Later");
        QCOMPARE(atFirst, before);
        QCOMPARE(user.watch().run().forest().leafOf(3), 0);
    }

    void everyRuleCanBeChangedAtEveryPhase()
    {
        WindowDriver user(text("abracadabra"));
        user.choose("Each event", "Each merge");
        const std::vector<std::pair<QString, QString>> changes{
            {"More rules › Radix", "4"},  {"Method", "Two queues"}, {"Left side", "The heavier"},
            {"More rules › Radix", "10"}, {"Method", "Columns"},    {"Label 0", "On the right"},
            {"More rules › Radix", "2"}};
        for (std::size_t round = 0; !user.player().isAtEnd(); ++round, user.press(Qt::Key_Right)) {
            const Phase phase = user.watch().snapshot().phase;
            const auto& [rule, value] = changes[round % changes.size()];
            user.choose("Rules", rule, value);
            user.window().grab();
            QCOMPARE(user.watch().snapshot().phase, phase);
        }
    }

    void thePresetOfInformationTheoryGivesSayoodsCode()
    {
        WindowDriver user(table("a1:0.2 a2:0.4 a3:0.2 a4:0.1 a5:0.1"));
        user.choose("Rules", "As in information theory");
        QCOMPARE(codes(user), "a1=10 a2=00 a3=11 a4=010 a5=011");

        // After the first merge a2 heads two columns, and a5 is only in the first.
        user.press(Qt::Key_Right, {}, 10);
        user.settle();
        auto* columns = user.find<PanelView>("waiting");
        QVERIFY(columns->isVisible());
        const std::vector<QRectF> heaviest = placesOf(*columns, 1);
        QCOMPARE(heaviest.size(), 2U);
        QCOMPARE(heaviest[0].top(), heaviest[1].top());
        QCOMPARE(placesOf(*columns, 4).size(), 1U);
        QVERIFY(placesOf(*columns, 4).front().top() > heaviest[0].bottom());
    }

    void twoQueuesShowTheLeavesSorted()
    {
        WindowDriver user(table("a:9 b:1 c:4"));
        user.choose("Rules", "Method", "Two queues");
        user.press(Qt::Key_Right, {}, 4);
        user.settle();
        auto* queues = user.find<PanelView>("waiting");
        QVERIFY(queues->isVisible());
        QVERIFY(placesOf(*queues, 1).at(0).x() < placesOf(*queues, 2).at(0).x());
        QVERIFY(placesOf(*queues, 2).at(0).x() < placesOf(*queues, 0).at(0).x());
    }

    void aClickSwapsANodesSidesAndUndoTakesItBack()
    {
        WindowDriver user(table("a:1 b:2 c:4"));
        user.press(Qt::Key_End);
        clickNode(user, 3);
        QCOMPARE(codes(user), "a=01 b=00 c=1");
        QCOMPARE(user.headline(), "Swapped the sides under 3. The cost stays 10 bits.");
        clickNode(user, 4);
        QCOMPARE(codes(user), "a=11 b=10 c=0");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(codes(user), "a=01 b=00 c=1");
        user.click(user.button("Follow the rules"));
        QCOMPARE(codes(user), "a=00 b=01 c=1");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(codes(user), "a=01 b=00 c=1");
        user.choose("Rules", "Follow the rules again\nFor now, your own choices");
        QCOMPARE(codes(user), "a=00 b=01 c=1");
    }

    void atATieTheOtherTreeCanBeTaken()
    {
        WindowDriver user(table("a:1 b:1 c:1 d:5"));
        user.press(Qt::Key_Right, {}, 6);
        QCOMPARE(user.headline(), "Take out the lightest: a (1).");
        clickNode(user, 2);
        QCOMPARE(user.headline(), "Take out the lightest: c (1).");
        VERIFY_CONTAINS(user.detail(), "Your choice decides");
        user.press(Qt::Key_T);
        user.click(user.button("Take b (1) instead"));
        user.press(Qt::Key_Right, {}, 2);
        VERIFY_CONTAINS(user.detail(), "The words of b and a each");
        user.press(Qt::Key_Z, Qt::ControlModifier, 2);
        VERIFY_CONTAINS(user.detail(), "The words of c and a each");
    }

    void anAnswerIsJudgedAsItIsTyped()
    {
        WindowDriver user(table("a:5 b:9 c:12"));
        user.click(user.button("Check my answer"));
        user.tabTo(user.visible<QWidget>("answerGrid"));
        for (const char* word : {"0", "10"}) {
            user.type(word);
            user.press(Qt::Key_Return);
            QCoreApplication::processEvents();
        }
        VERIFY_CONTAINS(verdict(user), "c has no code word");
        user.type("11");
        user.press(Qt::Key_Return);
        QTRY_COMPARE(user.find<QLineEdit>("answer")->text(), "a:0 b:10 c:11");
        VERIFY_CONTAINS(verdict(user), "although a (5) is lighter");

        user.click(user.find<QLineEdit>("answer"));
        user.retype("a:0 b:01 c:1");
        VERIFY_CONTAINS(verdict(user), "b (01) starts with the word of a (0)");
        user.window().grab();
        user.settle();
        QVERIFY(placeOfSymbol(user, 0).bottom() < placeOfSymbol(user, 1).top());
        user.type("x");
        VERIFY_CONTAINS(user.find<QLabel>("answerProblem")->text(), "“x” is not a bit");
        VERIFY_CONTAINS(verdict(user), "b (01) starts with the word of a (0)");
    }

    void pairsTypedIntoOneCellAreTheWholeAnswer()
    {
        WindowDriver user(table("a:5 b:9 c:12"));
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.tabTo(user.visible<QWidget>("answerGrid"));
        user.type("a:10 b:11 c:0");
        user.press(Qt::Key_Return);
        QTRY_COMPARE(user.find<QLineEdit>("answer")->text(), "a:10 b:11 c:0");
        VERIFY_CONTAINS(verdict(user), "Right");
    }

    void aPastedBookIsReplayed()
    {
        WindowDriver user(text("feed me more food"));
        user.choose("Rules", "Match my book");
        user.paste("char\tcode\ne\t00\nr\t010\nd\t011\nf\t100\nm\t101\no\t110\nSPACE\t111\n");
        VERIFY_CONTAINS(verdict(user), "Right: this is a Huffman code, of 47 bits");
        user.click(user.button("Replay its run"));
        QVERIFY(user.find<NarrationView>()->isVisible() && user.player().isPlaying());
        user.press(Qt::Key_Right, {}, 3);
        VERIFY_CONTAINS(user.detail(), "The words of r and d each");
        user.choose("Rules", "Method", "Two queues");
        QCOMPARE(codes(user), "f=100 e=00 d=011  =111 m=101 o=110 r=010");
        user.press(Qt::Key_2, Qt::ControlModifier);
        VERIFY_CONTAINS(verdict(user), "the run that is shown");
    }

    void anOptimalCodeIsRightButHasNoRun()
    {
        WindowDriver user(table("a:1 b:1 c:2 d:2"));
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.paste("a:00 c:01 b:10 d:11");
        QCOMPARE(user.visible<VerdictView>()->tone(), Tone::Right);
        QVERIFY(!user.visible<VerdictView>()->findChild<QAbstractButton*>()->isVisible());
    }

    void aResizeBetweenTwoVerdictsStillHasATree()
    {
        WindowDriver user(table("a:1 b:1 c:2"));
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.paste("a:00 b:01 c:1");
        auto& answer = user.activity<CheckActivity>();
        const std::weak_ptr<const TreeNodes> drawn = answer.scene().tree.value_or(Tree()).nodes;
        const QSignalBlocker notYetTold(answer);
        answer.type("a:0");
        QVERIFY(!drawn.expired());
        user.window().resize(1100, 700);
        user.window().grab();
        QVERIFY(placeOfSymbol(user, 2).isValid());
    }

    void anExampleBringsItsBooksTreeAndTypingLeavesIt()
    {
        WindowDriver user;
        user.choose("Rules", "More rules › Radix", "3");
        user.choose("Examples", "Twenty letters\n");
        QCOMPARE(codes(user), "B=10 C=11 A=001 D=01 E=000");
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.type("xy");
        QCOMPARE(codes(user), "x=0 y=1");
    }
};

QTEST_MAIN(ChoicesTest)
#include "choices_test.moc"
