// What Practice and "Ask me first" tell a student, and what comes of doing just that.
#include "core/activities/practice/practice_scene.h"
#include "core/input/message.h"
#include "core/study/check.h"
#include "core/text/language.h"
#include "tests/support/published.h"

#include <QRegularExpression>
#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QString textOf(const Narration& words)
{
    return QString(words.headline + u' ' + words.detail).replace(QChar::Nbsp, u' ');
}

/// The number in the first group of `pattern`; -1 where the words do not match it.
int numberIn(const Narration& words, const QString& pattern)
{
    const QRegularExpressionMatch match = QRegularExpression(pattern).match(textOf(words));
    return match.hasMatch() ? match.captured(1).toInt() : -1;
}

/// Any tree, not yet picked, that a student could take the words to recommend. A dummy weighs 0.
NodeId treeNamedIn(const Narration& words, const Run& run, const Snapshot& shown)
{
    const int weight = std::max(numberIn(words, "(?:dummy|(\\d+)\\)?) is lighter"),
                                numberIn(words, "othing is lighter than .*?(\\d+)\\)?\\."));
    std::vector<NodeId> trees = shown.waiting;
    std::erase_if(trees, [&](NodeId tree) {
        return run.forest()[tree].weight != weight || std::ranges::count(shown.active, tree) > 0;
    });
    RC_ASSERT(!trees.empty());
    return *rc::gen::elementOf(trees);
}

/// By the definition: those of the `radix` lightest trees.
std::vector<Weight> lightestWeights(const Run& run, const std::vector<NodeId>& trees)
{
    std::vector<Weight> weights;
    weights.reserve(trees.size());
    for (const NodeId tree : trees) {
        weights.push_back(run.forest()[tree].weight);
    }
    std::ranges::sort(weights);
    weights.resize(run.radix());
    return weights;
}

Practice practiceAt(Practice::Task task, const Exercise& exercise, int leftBit = 0)
{
    Practice practice(exercise, leftBit);
    while (practice.task() != task) {
        for (practice.showMe(); practice.shownStep() != nullptr;) {
            practice.goOn();
        }
    }
    return practice;
}

Practice somePracticeAt(Practice::Task task)
{
    const Exercise exercise =
        numberedExercise(*rc::gen::inRange(0, 10'000), shapeOf(allLevels[*rc::gen::inRange(0, 3)]));
    return practiceAt(task, exercise, *rc::gen::inRange(0, 2));
}

/// Cormen and others give these the words 1100, 1101, 100, 101, 111 and 0.
Exercise textbookExercise()
{
    return {.alphabet = alphabetOf(table("a:5 b:9 c:12 d:13 e:16 f:45")),
            .toRead = {2},
            .toEncode = {5, 0, 4},
            .toDecode = {1, 4, 3}};
}

/// The lit path of each step of the solution.
QStringList litPathsOf(Practice practice)
{
    QStringList paths;
    const QString question = practice.question();
    for (practice.showMe(); practice.question() == question; practice.goOn()) {
        const Tree tree = sceneOf(practice).tree.value_or(Tree());
        paths << QString::fromStdString(tree.forest().pathTo(tree.pathEnd));
    }
    return paths;
}

} // namespace

class FeedbackTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void theFirstEasyExerciseNamesItsLightestTree()
    {
        // Its weights are 26, 30, 25, 9 and 14.
        Practice practice(numberedExercise(1, shapeOf(Level::Easy)), 0);
        practice.pick(1);
        QCOMPARE(practice.response().headline, "Not quite: d (9) is lighter than b (30).");
        QCOMPARE(practice.snapshot().rivals, std::vector{3});
        practice.pick(3);
        practice.pick(0);
        QCOMPARE(practice.response().headline, "Not quite: e (14) is lighter than a (26).");
        practice.pick(4);
        QCOMPARE(practice.response().headline, "Right: d (9) and e (14) make 23.");
    }

    void theTreeThatAskMeFirstNamesIsRightInAnyRadix()
    {
        QVERIFY(rc::check([] {
            const Run run(alphabetOf(someWeights(14)), someRules());
            const int merges = run.forest().size() - run.forest().leafCount();
            RC_PRE(merges > 0);
            Snapshot shown = snapshotAfter(run, *rc::gen::inRange(0, merges));
            hideOrder(shown, run);
            Picks picks;
            while (!picks.isComplete(run)) {
                picks.toggle(*rc::gen::elementOf(picks.lightestOthers(run, shown)), run, shown);
                picks.mark(shown);
                if (picks.mistake()) {
                    picks.toggle(treeNamedIn(picks.narrate(run), run, shown), run, shown);
                    RC_ASSERT(!picks.mistake());
                }
            }
            RC_ASSERT(lightestWeights(run, picks.trees()) == lightestWeights(run, shown.waiting));
        }));
    }

    void theTreeThatPracticeNamesOrHintsAtIsRight()
    {
        QVERIFY(rc::check([] {
            Practice practice = somePracticeAt(Practice::Task::Build);
            while (practice.task() == Practice::Task::Build) {
                const bool asksForHint = *rc::gen::arbitrary<bool>();
                if (asksForHint) {
                    practice.hint();
                } else {
                    practice.pick(*rc::gen::elementOf(practice.snapshot().waiting));
                }
                if (asksForHint || practice.tone() == Tone::Wrong) {
                    practice.pick(
                        treeNamedIn(practice.response(), *practice.run(), practice.snapshot()));
                    RC_ASSERT(practice.tone() != Tone::Wrong);
                }
            }
        }));
    }

    void aBitThatIsMendedAsToldIsNeverBlamedAgain()
    {
        QVERIFY(rc::check([] {
            Practice practice = somePracticeAt(
                *rc::gen::arbitrary<bool>() ? Practice::Task::Read : Practice::Task::Encode);
            QString bits = QString::number(*rc::gen::inRange(0, 1 << 20), 2);
            for (int mended = 0; !practice.answer(bits);) {
                const int wrong = numberIn(practice.response(), "wrong bit is in place (\\d+)");
                const int end = numberIn(practice.response(), "too long. After bit (\\d+)");
                if (wrong > 0) {
                    RC_ASSERT(wrong > std::exchange(mended, wrong));
                    bits[wrong - 1] = bits[wrong - 1] == u'0' ? u'1' : u'0';
                } else if (end > 0) {
                    RC_ASSERT(practice.answer(bits.left(end)));
                    return;
                } else {
                    RC_ASSERT(textOf(practice.response()).contains("stop too soon"));
                    mended = static_cast<int>(bits.size());
                    bits += u'0';
                }
            }
        }));
    }

    void decodingOnFromTheBitThatIsNamedIsRight()
    {
        QVERIFY(rc::check([] {
            Practice practice = somePracticeAt(Practice::Task::Decode);
            const auto run = practice.run();
            const QString bits = practice.question().remove(QRegularExpression("[^01]"));
            const auto spelled = [&](const Message& message) {
                return spellMessage(message, run->alphabet());
            };
            const Message asked = practice.asked();
            Message given(asked.begin(), asked.begin() + *rc::gen::inRange(0, 4));
            given.push_back(*rc::gen::inRange(0, run->alphabet().size()));
            RC_PRE(!practice.answer(spelled(given)));
            if (numberIn(practice.response(), "Symbol (\\d+) is not") == std::ssize(given)) {
                given.pop_back();
            }
            const int from = numberIn(practice.response(), "(?:begins at|Go on from) bit (\\d+)");
            const CodeTree code(codeWordsOf(*run));
            const Message rest = code.decode(bits.sliced(from - 1).toStdString()).message;
            RC_ASSERT(practice.answer(spelled(given) + spelled(rest)));
        }));
    }

    void theRingedNodesOfAHintAddUpToTheTotal()
    {
        QVERIFY(rc::check([] {
            Practice practice = somePracticeAt(Practice::Task::Total);
            practice.hint();
            int sum = 0;
            for (const NodeId node : practice.snapshot().rivals) {
                sum += practice.run()->weightOf(node).toInt();
            }
            RC_ASSERT(practice.answer(QString::number(sum)));
        }));
    }

    void showMeLightsThePairAndMergesOnlyWhenTold()
    {
        Practice practice(textbookExercise(), 0);
        practice.pick(1);
        practice.showMe();
        QCOMPARE(practice.snapshot().active, (std::vector{1, 0}));
        QCOMPARE(practice.snapshot().waiting.size(), 6U);
        VERIFY_CONTAINS(textOf(practice.response()), "9 + 5 = 14");
        practice.goOn();
        QCOMPARE(practice.snapshot().waiting.size(), 5U);
        QCOMPARE(practice.results(Practice::Task::Build), std::vector{false});
    }

    void showMeLightsThePathOfEachSymbolInTurn()
    {
        using enum Practice::Task;
        QCOMPARE(litPathsOf(practiceAt(Read, textbookExercise())), QStringList{"100"});
        QCOMPARE(litPathsOf(practiceAt(Encode, textbookExercise())),
                 QStringList({"0", "1100", "111"}));
        QCOMPARE(litPathsOf(practiceAt(Decode, textbookExercise())),
                 QStringList({"1101", "111", "101"}));
    }

    void showMeWritesTheTermsOfTheTotalUnderTheLeaves()
    {
        Practice practice = practiceAt(Practice::Task::Total, textbookExercise());
        practice.showMe();
        practice.goOn();
        const Tree tree = sceneOf(practice).tree.value_or(Tree());
        QStringList terms;
        for (SymbolId symbol = 0; symbol < 6; ++symbol) {
            terms << tree.nodes->label(tree.nodes->nodeOf(symbol)).word;
        }
        QCOMPARE(terms.join(u' '), "5×4 9×4 12×3 13×3 16×3 45×1");
        VERIFY_CONTAINS(textOf(practice.response()), "45×1 + 12×3 + 13×3 + 5×4 + 9×4 + 16×3 = 224");
        // The student may still give the answer, but it was not their own.
        QVERIFY(practice.answer("224"));
        QCOMPARE(practice.results(Practice::Task::Total), std::vector{false});
    }
};

QTEST_GUILESS_MAIN(FeedbackTest)
#include "feedback_test.moc"
