// Adaptive coding, decoding by table and package-merge, in the window.
#include "core/activities/watch/watch_scene.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"
#include "tests/support/window_driver.h"
#include "ui/pages/watch/timeline_slider.h"
#include "ui/scene/tree/tree_layout.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/notice.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QMenu>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

void openFurther(WindowDriver& user, const QString& title)
{
    user.choose("Examples", "Adaptive coding, limits", title + u'\n');
}

QString copiedBits(WindowDriver& user)
{
    user.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
    return QGuiApplication::clipboard()->text();
}

/// What is wrong with the picture of a pair; empty if nothing is.
QString faultOfPair(const Tree& tree, const Frame& frame)
{
    for (const auto& [key, look] : frame.nodes) {
        const int side = tree.forest().isUnder(look.id, tree.roots[0]) ? 0 : 1;
        if (!frame.halves[side].area.adjusted(-1, -1, 1, 1).contains(frame.rectOf(look))) {
            return "a node has left its half";
        }
        for (const auto& [otherKey, other] : frame.nodes) {
            if (key != otherKey && frame.rectOf(look).intersects(frame.rectOf(other))) {
                return "two nodes overlap";
            }
        }
    }
    const NodeId subject = tree.active.empty() ? tree.pathEnd : tree.active.back();
    return subject != noNode && frame.find(subject) == nullptr ? "the step's node is folded away"
                                                               : "";
}

/// The titles in the open menu. Those in grey are in brackets.
QStringList openEntries()
{
    QStringList titles;
    for (const QAction* action : QApplication::activePopupWidget()->actions()) {
        const QString title = action->text().section(QRegularExpression("[\t\n]"), 0, 0);
        if (action->isVisible() && !action->isSeparator()) {
            titles << (action->isEnabled() ? title : u'(' + title + u')');
        }
    }
    return titles;
}

} // namespace

class FurtherWindowTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void typingShowsTheAdaptiveResultAtOnce()
    {
        WindowDriver user;
        user.type("abracadabra");
        user.choose("Rules", "More rules › Adaptive coding", "FGK");
        QCOMPARE(user.headline(), "The message takes 60 bits, against 88 plain.");
        user.choose("Rules", "More rules › Adaptive coding", "Vitter");
        QCOMPARE(user.headline(), "The message takes 62 bits, against 88 plain.");
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.retype("abb");
        QCOMPARE(copiedBits(user), "0110000100110001011");
        user.choose("Rules", "As in algorithms courses");
        QCOMPARE(copiedBits(user), "011");
    }

    void aSwapGlidesWithItsWholeSubtree()
    {
        WindowDriver user;
        openFurther(user, "Adaptive: aardvark");
        user.press(Qt::Key_Home);
        user.press(Qt::Key_Right, {}, 40);
        user.settle();
        const auto* stage = user.visible<TreeView>();
        const auto placeOfV = [&] { return stage->frame().nodes.at(keyOfSymbol(3)).centre.x(); };
        const qreal before = placeOfV();
        user.press(Qt::Key_Right);
        VERIFY_CONTAINS(user.headline(), "#47 and #48 change places");
        QCOMPARE(placeOfV(), before);
        user.settle();
        QVERIFY(placeOfV() > before + 10);
        VERIFY_CONTAINS(user.visible<PanelView>("order")->transcript(), "#47 #48");
    }

    void aRarerRuleIsInViewOnlyWhileItIsChanged()
    {
        WindowDriver user;
        const auto entriesOfRules = [&user] {
            user.click(user.button("Rules"));
            const QStringList entries = openEntries();
            QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
            return entries;
        };
        const QStringList usual{"As in algorithms courses",
                                "As in information theory",
                                "Method",
                                "Ties",
                                "Equal leaves",
                                "Left side",
                                "Label 0",
                                "More rules",
                                "Match my book…"};
        QCOMPARE(entriesOfRules(), usual);
        user.choose("Rules", "More rules › Radix", "3");
        QCOMPARE(entriesOfRules().mid(7), QStringList({"Radix", "More rules", "Match my book…"}));
        user.choose("Rules", "Radix", "2");
        QCOMPARE(entriesOfRules(), usual);
    }

    void rulesThatDoNotApplySaySo()
    {
        WindowDriver user;
        openFurther(user, "Adaptive: aardvark");
        user.click(user.button("Rules"));
        const QString reason = "(The grey rules do not apply to adaptive coding.)";
        QCOMPARE(openEntries().mid(6), QStringList({"(Label 0)", "Adaptive coding", "More rules",
                                                    "(Match my book…)", reason}));
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
        user.choose("Rules", "More rules");
        QCOMPARE(openEntries(),
                 QStringList({"Adaptive coding", "(Radix)", "(Symbols at a time)", "(Code words)",
                              "(Longest word)", "Plain text", "(Header)", reason}));
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);

        user.press(Qt::Key_L, Qt::ControlModifier);
        user.retype("a b");
        VERIFY_CONTAINS(user.visible<Notice>("notes")->text(), "space, is not in the short code");
        QCOMPARE(copiedBits(user), "01100001"
                                   "0"
                                   "00100000"
                                   "00"
                                   "01100010");
        user.click(user.button("Table"));
        VERIFY_CONTAINS(user.visible<Notice>("notes")->text(), "this is a table");
        QCOMPARE(user.row(5), "f|45|0|45");
        user.click(user.button("Switch it off"));
        QCOMPARE(user.document().rules().adaptive, Adaptive::None);
    }

    void theReceiverReadsTypedBitsAndSaysWhereTheyFail()
    {
        WindowDriver user;
        openFurther(user, "Adaptive: abracadabra");
        user.click(user.visible<LineField>("trial"));
        user.type("0110");
        VERIFY_CONTAINS(user.headline(), "inside a new symbol: 0110, from bit 1 on");
        user.type("0001 0 01100010 1");
        VERIFY_CONTAINS(user.headline(), "from bit 18 on");
        user.type("1");
        VERIFY_CONTAINS(user.headline(), "These 19 bits mean");
        VERIFY_CONTAINS(user.headline(), "abb");
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_Space);
        QVERIFY(user.player().isPlaying());
    }

    void anyPlaceInALongTextIsOneClickAway()
    {
        WindowDriver user(fileOf(prose(200'000)));
        user.choose("Rules", "More rules › Adaptive coding", "Vitter");
        user.settle();
        auto* slider = user.find<TimelineSlider>();
        const int middle = user.watch().timeline().size() / 2;
        user.click(slider, slider->placeOfStep(middle));
        const int reached = user.player().step();
        QVERIFY(middle > 1'000'000 && std::abs(reached - middle) < middle / 100);
        user.press(Qt::Key_Left);
        QCOMPARE(user.player().step(), reached - 1);
        user.press(Qt::Key_Space);
        QVERIFY(user.player().isPlaying());
        QCOMPARE(user.player().step(), reached);
    }

    void bothTreesStayClearAndShowTheStep()
    {
        for (const Adaptive method : {Adaptive::Fgk, Adaptive::Vitter}) {
            const auto timeline = std::make_shared<const Timeline>(
                runOf(text("the quick brown fox jumps over the lazy dog"), {.adaptive = method}));
            const SceneList scenes =
                scenesOf(timeline, timeline->stopsIn(Phase::Adaptive, StepSize::Event), {});
            for (qsizetype index = 0; index < scenes.count; ++index) {
                const Tree tree = scenes.at(index).tree.value_or(Tree());
                for (const QSizeF stage : {QSizeF(590, 200), QSizeF(886, 300), QSizeF(1206, 490)}) {
                    const QString fault = faultOfPair(tree, frameOf(tree, stage));
                    QVERIFY2(fault.isEmpty(), qPrintable(QString("%1: %2").arg(index).arg(fault)));
                }
            }
        }
    }

    void theNumbersOfALargeTreeStayClearOfEachOther()
    {
        WindowDriver user(fileOf(prose(200'000)));
        user.choose("Rules", "More rules › Adaptive coding", "Vitter");
        user.settle();
        auto* slider = user.find<TimelineSlider>();
        user.click(slider, slider->placeOfStep(user.watch().timeline().size() / 2));
        user.settle();
        const Frame& frame = user.visible<TreeView>()->restingFrame();
        const qreal number =
            QFontMetricsF(Theme::light().font(type::caption.sized(11.5))).horizontalAdvance("#51");
        for (const auto& [key, a] : frame.nodes) {
            for (const auto& [otherKey, b] : frame.nodes) {
                const bool areFacing = a.hasChildren && b.hasChildren && a.digit == '1' &&
                                       b.digit == '0' && a.level == b.level &&
                                       a.centre.x() < b.centre.x();
                QVERIFY(!areFacing ||
                        frame.rectOf(b).left() - frame.rectOf(a).right() >= 2 * number);
            }
        }
    }

    void theSliderTradesEntriesAgainstLookups()
    {
        WindowDriver user;
        openFurther(user, "Decoding by table");
        user.press(Qt::Key_Right, {}, 11);
        QCOMPARE(user.headline(), "The tables have 20 entries, and a symbol takes 1.25 look-ups.");
        VERIFY_CONTAINS(user.visible<PanelView>("lookup")->transcript(), "After 111");
        user.tabTo(user.visible<QSlider>("rootBits"));
        user.press(Qt::Key_Up, {}, 3);
        QCOMPARE(user.headline(), "One table of 64 entries finds every symbol in one look-up.");
        user.press(Qt::Key_Down, {}, 3);
        user.press(Qt::Key_Right);
        QCOMPARE(user.headline(), "Peek at 3 bits, and jump to row 010.");
        user.press(Qt::Key_Right);
        VERIFY_CONTAINS(user.headline(), "consume only 1 bit");
        user.click(user.button("Decode by tree"));
        VERIFY_CONTAINS(user.headline(), "start at the root");
        QVERIFY(!user.shows("lookup"));
        user.click(user.button("Decode by table"));
        QVERIFY(user.shows("lookup"));
    }

    void aLimitThatBitesBringsItsChapter()
    {
        WindowDriver user(table("a:1 b:1 c:5 d:7 e:10 f:14"));
        user.choose("Rules", "More rules › Longest word", "4");
        QVERIFY(!user.watch().timeline().has(Phase::Limit));
        user.choose("Rules", "More rules › Longest word", "3");
        auto* slider = user.find<TimelineSlider>();
        user.click(slider, slider->placeOfName(Phase::Limit));
        VERIFY_CONTAINS(user.headline(), "2 words longer");
        user.press(Qt::Key_Right, {}, 6);
        QCOMPARE(user.headline(), "Take the 10 lightest items of the last row.");
        VERIFY_CONTAINS(user.visible<PanelView>("rows")->transcript(), "take 10");
        user.press(Qt::Key_Right, {}, 3);
        QCOMPARE(user.row(0), "a|1|4|3");
        user.press(Qt::Key_Right);
        QVERIFY(!user.shows("rows") && user.visible<TreeView>()->width() > 500);
        user.choose("Rules", "More rules › Longest word", "Show package-merge");
        QVERIFY(!user.watch().timeline().has(Phase::Limit));
    }

    void aClickerGoesThroughTheSecondLecture()
    {
        WindowDriver user;
        user.chooseInMenuBar("Lesson", "Open the second lecture");
        user.press(Qt::Key_F5);
        QStringList headlines;
        for (int click = 0; click < 120; ++click) {
            user.press(Qt::Key_PageDown);
            headlines << user.live().scene().narration.headline;
        }
        const QString all = headlines.join(u'\n');
        qsizetype at = 0;
        for (const char* said :
             {"keep only their lengths", "Pack row 1", "links to a second table", "24 entries",
              "takes 38 bits, against 64", "change places", "Slide", "against 128 plain"}) {
            at = all.indexOf(said, at);
            QVERIFY2(at >= 0, said);
        }
    }
};

QTEST_MAIN(FurtherWindowTest)
#include "further_window_test.moc"
