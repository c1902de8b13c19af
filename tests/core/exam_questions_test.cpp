// A given code, bits saved, the origin of a code, all the right answers, and the worked solution.
#include "core/activities/watch/watch_scene.h"
#include "core/formats/lesson.h"
#include "core/formats/report.h"
#include "core/formats/table_text.h"
#include "core/input/message.h"
#include "core/input/tables/table_reader.h"
#include "core/steps/bits_saved.h"
#include "core/steps/working.h"
#include "core/study/alternatives.h"
#include "core/study/check.h"
#include "core/study/origin.h"
#include "core/study/other_codes.h"
#include "tests/support/published.h"

#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

Input givenCode(const QString& words)
{
    return {Input::Kind::Codes, words};
}

Input givenLengths(const QString& lengths)
{
    return {Input::Kind::Lengths, lengths};
}

/// Tries every rising list of lengths that Kraft's inequality allows.
std::set<std::vector<int>> bestLengthsBySearch(std::vector<int> weights, int radix)
{
    std::ranges::sort(weights, std::greater());
    const int deepest = static_cast<int>(weights.size());
    std::map<int, std::set<std::vector<int>>> byCost;
    for (std::vector lengths(weights.size(), 1); lengths.front() < deepest;) {
        qint64 claimed = 0;
        for (const int length : lengths) {
            claimed += qRound64(std::pow(radix, deepest - length));
        }
        if (claimed <= qRound64(std::pow(radix, deepest))) {
            byCost[std::inner_product(weights.begin(), weights.end(), lengths.begin(), 0)].insert(
                lengths);
        }
        const auto raised = std::prev(std::ranges::lower_bound(lengths, deepest));
        std::fill(raised, lengths.end(), *raised + 1);
    }
    return byCost.begin()->second;
}

/// Whether some run on weights up to `heaviest` gives these words.
bool someWeightsGive(const CodeWords& words, int radix, int heaviest)
{
    for (std::vector weights(words.size(), 1); weights.back() <= heaviest;) {
        const Run run(alphabetOf(weights), {.radix = radix});
        if (judge(words, &run, radix).verdict == Verdict::Huffman) {
            return true;
        }
        std::size_t place = 0;
        for (; ++weights[place] > heaviest && place + 1 < weights.size(); ++place) {
            weights[place] = 1;
        }
    }
    return false;
}

/// Inside a property: a prefix code of two to four words, which may leave branches unused.
CodeWords somePrefixCode(int radix)
{
    std::vector<std::string> words;
    for (int tries = 0; tries < 40 && words.size() < 4; ++tries) {
        std::string word(*rc::gen::resize(100, rc::gen::inRange(1, 4)), '0');
        for (char& digit : word) {
            digit = static_cast<char>('0' + *rc::gen::resize(100, rc::gen::inRange(0, radix)));
        }
        if (std::ranges::none_of(words, [&](const std::string& other) {
                return other.starts_with(word) || word.starts_with(other);
            })) {
            words.push_back(word);
        }
    }
    RC_PRE(words.size() > 1U);
    return codeWordsOf(alphabetOf(std::vector(words.size(), 1)), words);
}

} // namespace

class ExamQuestionsTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void aGivenCodeEncodesAndDecodesAsTheStudyGuideDoes()
    {
        const auto run = runOf(givenCode("E=0 T=10 A=110 N=111"));
        QCOMPARE(encode(readMessage("NEAT", run->alphabet()), run->code()), "111011010");
        QCOMPARE(spellMessage(decode("111011010", run->forest()).message, run->alphabet()), "NEAT");
    }

    void lengthsGiveTheCanonicalCodeOfRfc1951()
    {
        QCOMPARE(codesOf(*runOf(givenLengths("A:3 B:3 C:3 D:3 E:3 F:2 G:4 H:4"))),
                 "A=010 B=011 C=100 D=101 E=110 F=00 G=1110 H=1111");
        QCOMPARE(codesOf(*runOf(givenLengths("D:3 C:3 B:1 A:2 Z:0"))), "D=111 C=110 B=0 A=10");
        QCOMPARE(runOf(givenLengths("4,4,4,4,4,4,4,4,4,4,4"))->code().back(), "1010");
    }

    void aFaultyCodeIsRefusedWithItsCause_data()
    {
        QTest::addColumn<bool>("isLengths");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("cause");
        QTest::newRow("a word begins another")
            << false << "a=0 b=01" << "a (0) is the start of b (01)";
        QTest::newRow("equal words") << false << "a=1 b=1" << "have the same word";
        QTest::newRow("a higher digit") << false << "a=0 b=2" << "In the word of b";
        QTest::newRow("no room") << true << "1,2,2,3"
                                 << "room for 0 words of length 3";
        QTest::newRow("four billion") << true << "a:1 b:4000000000"
                                      << "At character 5: a length is a whole number up to 1,000";
        QTest::newRow("a fraction") << true << "a:1 b:1.5" << "a length is a whole number";
        QTest::newRow("all zero") << true << "a:0 b:0" << "Every length is 0";
        QTest::newRow("an endless word")
            << false << "a=0 b=" + QString(300'000, u'1') << "more than 400,000 branches";
    }

    void aFaultyCodeIsRefusedWithItsCause()
    {
        QFETCH(bool, isLengths);
        QFETCH(QString, typed);
        QFETCH(QString, cause);
        VERIFY_CONTAINS(
            refusalOf([&] { runOf(isLengths ? givenLengths(typed) : givenCode(typed)); }), cause);
    }

    void aGivenCodeHasNoMergesAndShowsNoWeights()
    {
        for (const Input& input :
             {givenCode("a=0 b=10 c=110"), givenLengths("2,2,3,3"), givenCode("x=1")}) {
            const auto timeline = std::make_shared<const Timeline>(
                runOf(input, {.isCanonical = true, .maxLength = 1}));
            QCOMPARE(timeline->phaseOf(0), Phase::Codes);
            QCOMPARE(timeline->stepAt({}), 0);
            const SceneList scenes = scenesOf(timeline, timeline->stops(StepSize::Swap), {});
            for (qsizetype step = 0; step < scenes.count; ++step) {
                const Scene scene = scenes.at(step);
                QVERIFY(!scene.narration.headline.isEmpty());
                QVERIFY2(!scene.narration.headline.contains("weight"),
                         qPrintable(scene.narration.headline));
                for (NodeId node = 0; scene.tree && node < scene.tree->forest().size(); ++node) {
                    QCOMPARE(scene.tree->nodes->label(node).figure, "");
                }
            }
        }
    }

    void aLessonKeepsAGivenCodeAndTheNewRules()
    {
        const Rules rules{
            .ties = Ties::HeapInsert, .plainBits = 7, .scheme = Scheme::Shape, .leafBits = 9};
        const Lesson saved{{.input = carried(givenCode("0 10 11"))},
                           {.input = carried(givenLengths("b:1 a:1")),
                            .rules = rules,
                            .start = {Phase::Header, 2}}};
        const Lesson opened = lessonIn(lessonBytes(saved), "x");
        QCOMPARE(codesOf(*runOf(opened[0].input)), "s1=0 s2=10 s3=11");
        QCOMPARE(codesOf(*runOf(opened[1].input)), "b=1 a=0");
        QVERIFY(opened[1].showsSameAs(saved[1]));
    }

    void theTableOfAGivenCodeIsReadBack()
    {
        const auto run = runOf(givenCode("space=00 '='=010 ','=011 e=1"));
        for (const QString& exported :
             {csvOf(*run), markdownOf(*run), plainTextOf(codeTableOf(*run))}) {
            QCOMPARE(codesOf(*runOf(fileOf(exported.toUtf8(), {Input::Kind::Codes}))),
                     " =00 ==010 ,=011 e=1");
        }
    }

    void mississippiSavesWhatTheExamWants()
    {
        const auto run = runOf(text("MISSISSIPPI"), {.plainBits = 7});
        QCOMPARE(savedSentence(bitsSavedBy(*run)), "That saves 77 − 21 = 56 bits, or 73%.");
        QStringList lines;
        for (const Calculation& line : savingSumOf(*run)) {
            lines << withoutResult(line).section(" = ", 1) + " = " + line.result;
        }
        QCOMPARE(lines,
                 QStringList({"11×7 = 77 bits", "1×3 + 4×2 + 4×1 + 2×3 = 21 bits",
                              "77 − 21 = 56 bits", "56 / 77 = 72.7%", "77 / 21 = 3.67 to 1"}));
        QCOMPARE(bitsSavedBy(*runOf(text("MISSISSIPPI"))).bits(), 67);
    }

    void sevenBitsRefuseWhatIsNotAscii()
    {
        for (const Counting& counting :
             {Counting(), Counting{.unit = Unit::Byte}, Counting{.block = 2}}) {
            VERIFY_CONTAINS(
                refusalOf([&] { runOf({Input::Kind::Text, "café", counting}, {.plainBits = 7}); }),
                "is not ASCII");
        }
        QCOMPARE(bitsSavedBy(
                     *runOf({Input::Kind::Text, "abc", {.hasEndMarker = true}}, {.plainBits = 7}))
                     .plain,
                 21);
    }

    void theCodesOfCoverAndThomasCouldOrCouldNotBeHuffmans()
    {
        const auto origin = [](const QString& words) {
            return originOf(CodeTree(readCodeWords(words, 2)), 2);
        };
        QVERIFY(origin("0 10 11").couldBeHuffman);
        QVERIFY(!origin("00 01 10 110").couldBeHuffman);
        QCOMPARE(origin("00 01 10 110").unused, "111");
        QVERIFY(!origin("01 10").couldBeHuffman);
        QVERIFY(!origin("a=0 b=01").couldBeHuffman);
    }

    void aCodeCouldBeHuffmansJustWhereSomeWeightsGiveIt()
    {
        QVERIFY(rc::check([] {
            const int radix = *rc::gen::element(2, 2, 3, 4);
            const CodeWords words = somePrefixCode(radix);
            const Origin origin = originOf(CodeTree(words), radix);
            RC_ASSERT(origin.couldBeHuffman == someWeightsGive(words, radix, 4));
            if (origin.couldBeHuffman) {
                std::vector<int> weights;
                weights.reserve(origin.weights.size());
                for (const Weight& weight : origin.weights) {
                    weights.push_back(static_cast<int>(static_cast<qint64>(weight)));
                }
                const Run run(alphabetOf(weights), {.radix = radix});
                RC_ASSERT(judge(words, &run, radix).verdict == Verdict::Huffman);
            }
        }));
    }

    void theWeightsOfCoverAndThomasHaveTwoSetsOfLengths()
    {
        const auto sets = alternativesOf(alphabetOf(table("1/3 1/3 1/4 1/12")), 2);
        QCOMPARE(sets.size(), 2U);
        QCOMPARE(sets[0].lengths, std::vector({2, 2, 2, 2}));
        QCOMPARE(sets[1].lengths, std::vector({1, 2, 3, 3}));
        QCOMPARE(sets[1].variance, 2.0 / 3);
    }

    void theAlternativesAreThoseOfASearchAndEachIsAHuffmanCode()
    {
        QVERIFY(rc::check([] {
            const std::vector<int> weights = someWeights(8, 5);
            const int radix = *rc::gen::element(2, 2, 3, 4);
            const Run run(alphabetOf(weights), {.radix = radix});
            const std::vector<Alternative> sets = alternativesOf(run.alphabet(), radix);
            std::set<std::vector<int>> lengths;
            for (const Alternative& set : sets) {
                lengths.insert(set.lengths);
                RC_ASSERT(sortedLengthsOf(set.code) == set.lengths);
                RC_ASSERT(judge(codeWordsOf(run.alphabet(), set.code), &run, radix).verdict ==
                          Verdict::Huffman);
                RC_ASSERT(set.variance >= sets.front().variance - 1e-12);
            }
            RC_ASSERT(lengths == bestLengthsBySearch(weights, radix));
            RC_ASSERT(lengths.size() == sets.size());
        }));
    }

    void aLeafFirstGivesTheLeastVariance()
    {
        QVERIFY(rc::check([] {
            const Run run(alphabetOf(someWeights(26, 9)), {.radix = *rc::gen::element(2, 3)});
            RC_ASSERT(std::abs(alternativesOf(run.alphabet(), run.radix()).front().variance -
                               run.statistics().variance) < 1e-12);
        }));
    }

    void shannonsCodeIsTheBooksAndAlwaysAPrefixCode()
    {
        QCOMPARE(shannonCode(alphabetOf(table("0.5 0.25 0.125 0.125"))),
                 Code({"0", "10", "110", "111"}));
        // 0, 15/39, 22/39, 28/39 and 34/39 in binary, on paper.
        QCOMPARE(shannonCode(alphabetOf(table("E:5 A:15 B:7 C:6 D:6"))),
                 Code({"110", "00", "011", "100", "101"}));
        QVERIFY(rc::check([] {
            const Alphabet alphabet = alphabetOf(someWeights(30, 99));
            const Code code = shannonCode(alphabet);
            RC_ASSERT(!CodeTree(codeWordsOf(alphabet, code)).firstClash());
            RC_ASSERT(statisticsOf(alphabet, code).averageLength <
                      statisticsOf(alphabet, code).entropy + 1);
        }));
    }

    void aWorkedSolutionHasEveryPart()
    {
        const QString solution =
            plainTextOf(workedSolutionOf(*runOf(table("a:5 b:9 c:12 d:13 e:16 f:45")), {}));
        for (const char* part :
             {"1\ta (5) and b (9)\t5 + 9 = 14\t12; 13; 14; 16; 45\n", "a\t5\t1100\t4\t20\n",
              "5×4 + 9×4 + 12×3 + 13×3 + 16×3 + 45×1 = 224 bits", "800 − 224 = 576 bits",
              "= 2.24 bits"}) {
            VERIFY_CONTAINS(solution, part);
        }
    }

    void theUsersTextStaysTextInAWorkedSolution()
    {
        const auto run = runOf(table("'<script>':1 '\"&':2 '=1+1':3"));
        for (const QString& html :
             {htmlOf(workedSolutionOf(*run, Message{0, 1}), {}, 1), htmlOf(codeTableOf(*run))}) {
            QVERIFY(!html.contains("<script"));
            VERIFY_CONTAINS(html, ">&lt;script&gt;</td>");
            VERIFY_CONTAINS(html, ">&quot;&amp;</td>");
        }
        QVERIFY(!plainTextOf(codeTableOf(*run)).contains("\n="));
    }
};

QTEST_GUILESS_MAIN(ExamQuestionsTest)
#include "exam_questions_test.moc"
