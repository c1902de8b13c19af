// What the tabs say, at the desk and on a slide.
#include "core/activities/practice/practice_activity.h"
#include "core/state/app_state.h"
#include "core/text/language.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QTest>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// From 1, in a lesson with a slide for each tab.
Slide slideNumber(int number)
{
    return readLesson(HUFFVIZ_TEST_DATA "/lessons/every-tab.huffviz")[number - 1];
}

Narration onSlide(const Scene& scene)
{
    return scene.slideNarration.value_or(scene.narration);
}

} // namespace

class NarrationTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;
    Worker::AtOnce m_atOnce;

private slots:
    void aSearchLeavesWhatWasSaidAndEndsWithTheNextMove()
    {
        // Check, Practice, and two experiments.
        for (const int number : {2, 3, 4, 5}) {
            AppState state;
            state.open(slideNumber(number), false);
            Activity& activity = state.activity();
            const Scene before = activity.scene();
            activity.find("a");
            QVERIFY(!activity.scene().searchResult.isEmpty());
            QCOMPARE(activity.scene().narration.headline, before.narration.headline);
            QCOMPARE(activity.scene().tone, before.tone);
            QCOMPARE(onSlide(activity.scene()).headline, onSlide(before).headline);
            activity.next();
            QCOMPARE(activity.scene().searchResult, "");

            activity.find("?");
            VERIFY_CONTAINS(activity.scene().searchResult, "There is no symbol");
            activity.previous();
            QCOMPARE(activity.scene().searchResult, "");
        }
    }

    void aSearchInWatchLeavesTheSummary()
    {
        AppState state({table("a:5 b:9 c:12 d:13 e:16 f:45")});
        state.watch().find("f");
        QCOMPARE(state.watch().scene().searchResult, "f: weight 45, code word 0.");
        VERIFY_CONTAINS(state.watch().scene().narration.headline, "224 bits");
        state.watch().previous();
        QCOMPARE(state.watch().scene().searchResult, "");
    }

    void practiceCountsItsQuestionsForTheBar()
    {
        AppState state;
        state.setMode(Mode::Practice);
        // Five symbols: four merges, three words to read, and three more questions.
        const auto& practice = dynamic_cast<PracticeActivity&>(state.activity()).practice();
        for (int answered = 1; answered <= 10; ++answered) {
            do {
                state.activity().next();
            } while (practice.shownStep() != nullptr);
            QCOMPARE(state.activity().progress(), answered / 10.0);
        }
    }

    void aFormulaStaysOnOneLine()
    {
        const auto unbroken = [](QString formula) { return formula.replace(u' ', QChar::Nbsp); };
        AppState state;
        state.open({.mode = Mode::Experiment,
                    .fields = {{"experiment", "greedy"}, {"preset", "2"}, {"show", "all"}}},
                   false);
        state.activity().pair(0, 5);
        const Scene swapped = state.activity().scene();
        const QString formula = unbroken("(45 − 5) × (4 − 1) = 120");
        VERIFY_CONTAINS(swapped.narration.detail, formula);
        VERIFY_CONTAINS(onSlide(swapped).detail, formula);
        VERIFY_CONTAINS(std::get<WordsPanel>(swapped.panels.back().content).paragraphs.front(),
                        unbroken("(heavy − light) × (deep − shallow)"));

        state.open({.input = table("a:1 b:2 c:4"), .start = {Phase::Merge, 99}}, false);
        VERIFY_CONTAINS(state.watch().steps(false).at(0).narration.detail,
                        unbroken("2(n − 1) = 4"));
    }

    void aPresentedQuestionGetsItsOwnAnswer()
    {
        AppState state;
        state.open({.mode = Mode::Practice, .input = table("a:1 b:2 c:4")}, false);
        const SceneList scenes = state.activity().steps(false);
        // Each question has a page. So has each step of its solution: one for each of two merges
        // and three code words, four for a word each way, and two for the total. Then comes the
        // end.
        QCOMPARE(scenes.count, 8 + (2 + 3 + 4 + 4 + 2) + 1);
        QCOMPARE(onSlide(scenes.at(0)).headline, "Which two trees are merged next?");
        QCOMPARE(onSlide(scenes.at(0)).detail, "");
        QCOMPARE(onSlide(scenes.at(1)).headline, "The two lightest are a (1) and b (2).");
        QCOMPARE(onSlide(scenes.at(scenes.count - 2)).headline,
                 "All the leaves together make 10 bits.");
        QCOMPARE(onSlide(scenes.at(scenes.count - 1)).headline, "That was the last question.");
    }
};

QTEST_GUILESS_MAIN(NarrationTest)
#include "narration_test.moc"
