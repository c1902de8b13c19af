// Someone who knows only what a bit is takes the tour, and asks what the words mean.
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/pages/tour/tour_page.h"
#include "ui/scene/media/slide_view.h"
#include "ui/scene/term_marks.h"

#include <QAbstractButton>
#include <QApplication>
#include <QHelpEvent>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTextDocumentFragment>
#include <QToolTip>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

constexpr auto offer = "New here? Take the 10-minute tour";

class Learner : public WindowDriver {
public:
    using WindowDriver::WindowDriver;

    Tour& tour() { return visible<TourPage>()->tour(); }
    QString words(const QString& name) { return visible<QLabel>(name)->text(); }
    QString caption() { return visible<SlideView>()->accessibleName(); }
    void choose(const QString& text) { click(button(text)); }

    /// The tree whose root reads so.
    void pick(const QString& description)
    {
        auto* stage = visible<TreeView>();
        std::ignore =
            QTest::qWaitFor([this] { return visible<TourPage>()->live().progress() == 1; });
        for (const NodeId node : stage->shownNodes()) {
            if (stage->describe(node).startsWith(description)) {
                click(stage->viewport(), stage->placeOf(node).center());
                return;
            }
        }
        qFatal("The stage shows no %s", qPrintable(description));
    }

    /// Presses Enter for as long as the stop has something to show, and waits for it.
    bool watchToTheEnd()
    {
        Player& player = tour().state().watch().player();
        player.setSpeed(40);
        while (!tour().state().activity().isAtSlideEnd()) {
            press(Qt::Key_Return);
            if (!QTest::qWaitFor([&] { return !player.isPlaying(); }, 60'000)) {
                return false;
            }
        }
        return true;
    }

    /// Answers, sees what the stop shows, and goes on.
    void answer(const QString& text, const QString& lastCaption)
    {
        QVERIFY(!button("Next")->isEnabled());
        QCOMPARE(caption(), QString());
        choose(text);
        QVERIFY(words("tourReply").startsWith("Correct."));
        QCOMPARE(visible<QScrollArea>()->verticalScrollBar()->maximum(), 0);
        QVERIFY(watchToTheEnd());
        VERIFY_CONTAINS(visible<TourPage>()->live().scene().narration.headline, lastCaption);
        choose("Next");
    }
};

QString shownTip()
{
    return QToolTip::isVisible() ? QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText()
                                 : QString();
}

/// What pointing at the word brings up; empty where the word is not marked.
QString tipAt(WindowDriver& user, const QString& word)
{
    user.settle();
    user.window().repaint();
    for (const TermMarks* marks : user.window().findChildren<TermMarks*>()) {
        const auto mark = std::ranges::find(marks->marks(), word, &TermMarks::Mark::word);
        if (marks->widget()->isVisible() && mark != marks->marks().end()) {
            const QPoint at = mark->rect.center();
            QHelpEvent event(QEvent::ToolTip, at, marks->widget()->mapToGlobal(at));
            QApplication::sendEvent(marks->widget(), &event);
            return shownTip();
        }
    }
    return {};
}

} // namespace

class BeginnerTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void cleanup() { QSettings().clear(); }

    void theTourIsTakenToItsEnd_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::newRow("small") << QSize(1280, 720);
        QTest::newRow("large") << QSize(1920, 1080);
    }

    // Worked out on paper for "statistics": i 00, a 010, c 011, s 10, t 11.
    void theTourIsTakenToItsEnd()
    {
        QFETCH(const QSize, size);
        Learner user({}, size);
        user.choose(offer);
        user.answer("80", "10 symbols in 80 bits");
        user.answer("s and t", "10 symbols, of 5 kinds");
        user.answer("Your friend cannot tell", "10 symbols in 14 bits");
        user.answer("Only at the ends of branches", "this is a prefix code");

        Player& player = user.tour().state().watch().player();
        for (const auto& [first, second] :
             {std::pair("a:", "c:"), {"i:", "Weight 2"}, {"t:", "s:"}}) {
            QTRY_VERIFY_WITH_TIMEOUT(player.isAsking(), 60'000);
            user.pick(first);
            user.pick(second);
        }
        QTRY_VERIFY_WITH_TIMEOUT(user.tour().isSolved(), 60'000);
        user.choose("Next");

        user.pick("a:");
        VERIFY_CONTAINS(user.words("tourReply"), "Not quite. The way to “a”");
        user.pick("c:");
        QVERIFY(user.watchToTheEnd());
        user.choose("Next");
        user.answer("01101011", "3 symbols in 8 bits");
        user.answer("sit", "3 symbols from 6 bits");
        user.answer("c", "One tree is left");
        user.answer("22", "22 bits, against 80");

        user.type("banana");
        VERIFY_CONTAINS(user.caption(), "9 bits, against 48");
        user.press(Qt::Key_Return);
        QCOMPARE(user.document().input().text, "banana");
        QVERIFY(user.player().isPlaying());
        QVERIFY(user.visible<TreeView>()->hasFocus());
        QVERIFY(WindowDriver().find<QAbstractButton>("tourOffer")->isHidden());
    }

    void theTourIsLeftAndTakenUpAgain()
    {
        {
            Learner user;
            user.choose(offer);
            user.press(Qt::Key_Down);
            user.press(Qt::Key_Return);
            VERIFY_CONTAINS(user.words("tourReply"), "Not quite.");
            user.press(Qt::Key_Return);
            QCOMPARE(user.words("tourPlace"), "Stop 1 of 11");
            user.choose("Skip");
            user.choose("Skip");
            // These would act on the window behind the tour.
            user.press(Qt::Key_3, Qt::ControlModifier);
            user.press(Qt::Key_Home);
            user.press(Qt::Key_Escape);
            QVERIFY(user.state().mode() == Mode::Watch && user.player().isAtEnd());
            QCOMPARE(user.document().input().text, "feed me more food");
        }
        Learner user;
        user.choose("Go on with the tour");
        QCOMPARE(user.words("tourPlace"), "Stop 3 of 11");
    }

    void theOfferGoesWithTheExample()
    {
        WindowDriver user;
        const QAbstractButton* link = user.button(offer);
        user.type("b");
        QVERIFY(link->isHidden());
    }

    void anyLessonCanBeTakenAsATour()
    {
        Learner user;
        user.drop(HUFFVIZ_TEST_DATA "/lessons/every-tab.huffviz");
        user.chooseInMenuBar("Lesson", "Take it as a tour");
        const int count = user.tour().count();
        for (int stop = 0; stop < count; ++stop) {
            QCOMPARE(user.tour().index(), stop);
            QVERIFY(user.watchToTheEnd());
            user.press(Qt::Key_Return);
        }
        QVERIFY(user.window().centralWidget()->isVisible());
    }

    // The entropy of a:2 b:1 c:1 is 1.5, and its words have 1, 2 and 2 bits.
    void aTermIsExplainedWithThePresentNumbers()
    {
        WindowDriver user;
        VERIFY_CONTAINS(tipAt(user, "Plain"), "These 17 symbols take 136 bits");
        user.type("abac");
        VERIFY_CONTAINS(tipAt(user, "Plain"), "These 4 symbols take 32 bits");
        VERIFY_CONTAINS(tipAt(user, "heapify"), "takes 1 swap");
        user.choose("Calculations", "Average length");
        VERIFY_CONTAINS(tipAt(user, "Entropy"), "Here it is 1.5 bits per symbol");

        // The words 00, 01, 0 and 1 claim 1/4 + 1/4 + 1/2 + 1/2.
        user.press(Qt::Key_4, Qt::ControlModifier);
        user.click(user.button("Show all"));
        VERIFY_CONTAINS(tipAt(user, "Kraft sum"), "These 4 words claim 1.5.");
        user.press(Qt::Key_PageDown, {}, 3);
        VERIFY_CONTAINS(tipAt(user, "prefix code"), "is 00, and no other word begins with that.");
    }

    void theKeyboardGoesThroughTheTerms()
    {
        WindowDriver user;
        user.window().repaint();
        QStringList words;
        for (int press = 0; press < 4; ++press) {
            user.press(Qt::Key_F1, Qt::ShiftModifier);
            words << shownTip().simplified().section(u' ', 0, 0).toLower();
        }
        QCOMPARE(words, QStringList({"heapify", "extract-min", "plain", "fixed"}));
    }

    void aUsersOwnWordIsNoTerm()
    {
        WindowDriver user(
            Input{Input::Kind::Text, "entropy entropy variance", {.unit = Unit::Word}});
        user.press(Qt::Key_Right);
        VERIFY_CONTAINS(user.headline(), "entropy");
        QCOMPARE(tipAt(user, "entropy"), QString());
    }

    // The figures of this message are the usual classroom ones: 160, 115 and 97.
    void theSummaryLeadsWithTheSavingAndShowsTheSumOnAClick()
    {
        WindowDriver user;
        user.type("BCCABBDDAECCBBAEDDCC");
        auto* figures = user.visible<PanelView>("figures");
        VERIFY_CONTAINS(figures->transcript(),
                        "Plain 160 Fixed 60 Huffman 45 Saves 72% against plain. With the code sent "
                        "too: fixed 115, Huffman 97.");
        user.click(figures->viewport(), figures->targets().front().rect.center());
        const QString sum = user.visible<PanelView>("sum")->transcript();
        VERIFY_CONTAINS(sum, "8+2 + 8+2 + 8+3 + 8+2 + 8+3 = 52 bits");
        VERIFY_CONTAINS(sum, "45 + 52 = 97 bits");
        VERIFY_CONTAINS(sum, "20×3 + 40 + 5×3 = 115 bits");
        user.tabTo(figures);
        user.press(Qt::Key_Return);
        QVERIFY(!user.shows("sum"));
    }
};

QTEST_MAIN(BeginnerTest)
#include "beginner_test.moc"
