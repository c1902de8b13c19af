#include "core/input/message.h"
#include "core/study/practice.h"
#include "tests/support/published.h"

#include <QTest>
#include <rapidcheck.h>

#include <set>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QString said(const Narration& words)
{
    return words.headline + u' ' + words.detail;
}

/// Goes through the solution, to the next question.
void skip(Practice& practice)
{
    for (practice.showMe(); practice.shownStep() != nullptr;) {
        practice.goOn();
    }
}

Practice practiceOnSixLetters()
{
    return {exerciseOn(alphabetOf(table("a:5 b:9 c:12 d:13 e:16 f:45"))), 0};
}

} // namespace

class PracticeTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void spacesMaySetDecodedSymbolsApart()
    {
        Exercise exercise = exerciseOn(countText("feed me more food"));
        exercise.toDecode = {4, 5, 2, 0};
        for (const char* typed : {"modf", "m o d f"}) {
            Practice practice(exercise, 0);
            while (practice.task() != Practice::Task::Decode) {
                skip(practice);
            }
            QVERIFY(practice.answer(typed));
        }
    }

    void aNumberGivesTheSameExerciseForEver_data()
    {
        QTest::addColumn<int>("seed");
        QTest::addColumn<ExerciseShape>("shape");
        QTest::addColumn<QString>("weights");
        QTest::addColumn<QString>("questions");
        // Worked out by a separate program, on Python's Mersenne Twister.
        const auto row = [](int seed, ExerciseShape shape, const char* weights,
                            const char* questions) {
            QTest::addRow("%d symbols", shape.symbols)
                << seed << shape << QString(weights) << QString(questions);
        };
        row(4711, {5, false}, "29 12 7 18 2", "bad aced dace");
        row(4711, {6, true}, "29 12 7 18 2 12", "aef dace bead");
        row(4711, {9, true}, "29 12 7 30 2 24 1 12 35", "fhc abed faced");
        row(999999999, {26, false},
            "84 221 560 497 371 609 270 471 63 397 310 286 4 328 217 160 260 185 427 576 284 421 "
            "440 10 72 155",
            "bic abed caged");
    }
    void aNumberGivesTheSameExerciseForEver()
    {
        const QFETCH(int, seed);
        const QFETCH(ExerciseShape, shape);
        const Exercise exercise = numberedExercise(seed, shape);
        QTEST(
            contentsOf(exercise.alphabet).remove(QRegularExpression("[a-z]=")).replace(u'|', u' '),
            "weights");
        const auto spelled = [&](const Message& message) {
            return spellMessage(message, exercise.alphabet);
        };
        QTEST(QStringList({spelled(exercise.toRead), spelled(exercise.toEncode),
                           spelled(exercise.toDecode)})
                  .join(u' '),
              "questions");
    }

    void theLevelsStayWhatTheyAre()
    {
        QCOMPARE(shapeOf(Level::Easy), (ExerciseShape{5, false}));
        QCOMPARE(shapeOf(Level::Medium), (ExerciseShape{6, true}));
        QCOMPARE(shapeOf(Level::Hard), (ExerciseShape{9, true}));
    }

    void withoutTiesNoTwoWaitingTreesWeighTheSame()
    {
        for (int symbols = 2; symbols <= mostExerciseSymbols; ++symbols) {
            std::set<QString> seen;
            for (const Exercise& exercise : differentExercises(7, 40, {symbols, false})) {
                const Run run(exercise.alphabet, {});
                std::set<Weight> weights;
                for (NodeId node = 0; node < run.forest().size(); ++node) {
                    weights.insert(run.forest()[node].weight);
                }
                QCOMPARE(std::ssize(weights), run.forest().size());
                seen.insert(contentsOf(exercise.alphabet));
            }
            QCOMPARE(seen.size(), 40U);
        }
        VERIFY_CONTAINS(refusalOf([] { differentExercises(1, 1000, {2, false}); }),
                        "not 1,000 different");
    }

    void exactlyTheLightestPairsAreTaken()
    {
        QVERIFY(rc::check([] {
            Practice practice(exerciseOn(alphabetOf(someWeights(8, 5))), 0);
            const Weight optimum = practice.run()->cost();
            while (practice.task() == Practice::Task::Build) {
                const auto run = practice.run();
                const std::vector<NodeId> row = practice.snapshot().waiting;
                std::multiset<Weight> weights;
                for (const NodeId tree : row) {
                    weights.insert(run->forest()[tree].weight);
                }
                const auto pair = *rc::gen::unique<std::vector<NodeId>>(2, rc::gen::elementOf(row));
                const bool isLightest =
                    run->forest()[pair[0]].weight + run->forest()[pair[1]].weight ==
                    *weights.begin() + *std::next(weights.begin());
                practice.tryAgain();
                practice.pick(pair[0]);
                if (practice.tone() != Tone::Wrong) {
                    practice.pick(pair[1]);
                }
                RC_ASSERT((practice.tone() == Tone::Right) == isLightest);
                const Forest& forest = practice.run()->forest();
                const bool hangsAsPicked =
                    !isLightest || forest[forest[pair[0]].parent].children == pair;
                RC_ASSERT(hangsAsPicked);
                if (!isLightest) {
                    skip(practice);
                }
            }
            RC_ASSERT(practice.run()->cost() == optimum);
        }));
    }

    void theRowGivesNothingAway()
    {
        QVERIFY(rc::check([] {
            const Practice practice(
                numberedExercise(*rc::gen::inRange(0, 10'000), shapeOf(Level::Easy)), 0);
            const std::vector<NodeId> row = practice.snapshot().waiting;
            const Forest& forest = practice.run()->forest();
            RC_ASSERT(std::max(forest[row[0]].parent, forest[row[1]].parent) > forest.leafCount());
        }));
    }

    void aWrongPickIsToldInItsOwnTerms()
    {
        Practice practice = practiceOnSixLetters();
        skip(practice);
        practice.pick(2);
        practice.pick(4);
        VERIFY_CONTAINS(said(practice.response()), "d (13) is lighter than e (16)");
        QCOMPARE(practice.snapshot().faulty, std::vector{4});
        practice.pick(6);
        VERIFY_CONTAINS(said(practice.response()),
                        "The new node of 14 must wait its turn like any other");
    }

    void theFirstWrongBitIsShownOnTheTree_data()
    {
        QTest::addColumn<QString>("given");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("path");
        const auto row = [](const char* given, const char* words, const char* path) {
            QTest::newRow(given) << QString(given) << QString(words) << QString(path);
        };
        row("01110",
            "The first wrong bit is in place 4. At the node of 30, the bit 1 leads away from the "
            "leaf of a",
            "111");
        row("1", "The first wrong bit is in place 1. At the root", "1");
        row("011", "stop too soon. They end at the node of 30", "11");
        row("011000", "too long. After bit 5 they have reached a", "1100");
    }
    void theFirstWrongBitIsShownOnTheTree()
    {
        const QFETCH(QString, given);
        const QFETCH(QString, words);
        const auto run = practiceOnSixLetters().run();
        const Remark remark =
            mistakeInBits(*run, {5, 0}, given.toStdString()).value_or(Remark{.pathEnd = 0});
        VERIFY_CONTAINS(said(remark.words), words);
        QTEST(QString::fromStdString(
                  run->forest().pathTo(remark.faulty == noNode ? remark.pathEnd : remark.faulty)),
              "path");
    }

    void aWrongSymbolOrTotalIsExplained()
    {
        const auto run = practiceOnSixLetters().run();
        const auto words = [](const std::optional<Remark>& remark) {
            return remark ? said(remark->words) : "right";
        };
        VERIFY_CONTAINS(
            words(mistakeInMessage(*run, {5, 2}, {5, 3})),
            "Symbol 2 is not d. Its word begins at bit 2. At the node of 25, bit 4 is a 0");
        VERIFY_CONTAINS(words(mistakeInMessage(*run, {5, 2}, {5})), "Go on from bit 2");
        VERIFY_CONTAINS(words(mistakeInTotal(*run, "100")), "sum of the weights");
        VERIFY_CONTAINS(words(mistakeInTotal(*run, "18")), "only once");
        VERIFY_CONTAINS(words(mistakeInTotal(*run, "225")), "too much");
        QCOMPARE(words(mistakeInTotal(*run, " 224 bits")), "right");
        QCOMPARE(words(mistakeInTotal(*runOf(table("a:1/3 b:1/3 c:1/3")), "1,67")), "right");
        VERIFY_CONTAINS(words(mistakeInTotal(*runOf(table("a:1/3 b:1/3 c:1/3")), "1.6")),
                        "too little");
    }
};

QTEST_GUILESS_MAIN(PracticeTest)
#include "practice_test.moc"
