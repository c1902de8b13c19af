#include "core/huffman/coding.h"
#include "core/input/message.h"
#include "tests/support/published.h"

#include <QJsonArray>
#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

constexpr std::array allTies{Ties::LeafFirst, Ties::MergedFirst, Ties::Heap, Ties::HeapInsert};

Run runOn(const std::vector<int>& weights, Ties ties)
{
    return {alphabetOf(weights), {ties}};
}

/// The rule as the manual words it, on a list that is sorted again for every merge.
std::vector<NodeId> orderBySorting(const std::vector<int>& weights, Ties ties)
{
    const int leafRank = ties == Ties::LeafFirst ? 0 : 2;
    std::vector<std::array<int, 3>> waiting; // weight, rank of its kind, age
    int age = 0;
    for (const int weight : weights) {
        waiting.insert(waiting.end(), {weight, leafRank, age++});
    }
    std::vector<NodeId> order;
    while (waiting.size() > 1) {
        std::ranges::sort(waiting);
        order.insert(order.end(), {waiting[0][2], waiting[1][2]});
        waiting.push_back({waiting[0][0] + waiting[1][0], 1, age++});
        waiting.erase(waiting.begin(), waiting.begin() + 2);
    }
    order.push_back(age - 1);
    return order;
}

} // namespace

class HuffmanTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void costsWhatTheBookSays_data() { addPublishedRows("verdict"); }
    void costsWhatTheBookSays()
    {
        const QFETCH(QJsonObject, example);
        for (const Ties ties : allTies) {
            const Statistics statistics = runOf(inputOf(example), {ties})->statistics();
            if (example.contains("total_bits")) {
                QCOMPARE(statistics.sizes.value_or(Sizes()).huffman.message,
                         example["total_bits"].toInt());
            } else {
                QCOMPARE(statistics.averageLength, example["average_length"].toString().toDouble());
            }
        }
    }

    void mergesAsTheBookDoes_data() { addPublishedRows("merges"); }
    void mergesAsTheBookDoes()
    {
        const QFETCH(QJsonObject, example);
        for (const Ties ties : allTies) {
            const auto run = runOf(inputOf(example), {ties});
            QJsonArray merges;
            for (NodeId node = run->alphabet().size(); node < run->forest().size(); ++node) {
                merges << static_cast<qint64>(run->forest()[node].weight);
            }
            QCOMPARE(merges, example["merges"].toArray());
        }
    }

    void sizesAreThoseOfTheCourse_data() { addPublishedRows("sizes"); }
    void sizesAreThoseOfTheCourse()
    {
        const QFETCH(QJsonObject, example);
        const Sizes sizes = runOf(inputOf(example))->statistics().sizes.value_or(Sizes());
        const QJsonObject expected = example["sizes"].toObject();
        QCOMPARE(sizes.plain.total(), expected["plain"].toInt());
        QCOMPARE(sizes.fixed.total(), expected["fixed"].toInt());
        QCOMPARE(sizes.huffman.total(), expected["huffman"].toInt());
    }

    void tieRulesGiveTheirOwnCodes()
    {
        // CLRS; a course report; and a heap of four equal weights traced on paper.
        QCOMPARE(codesOf(*runOf(table("a:45 b:13 c:12 d:16 e:9 f:5"))),
                 "a=0 b=101 c=100 d=111 e=1101 f=1100");
        QCOMPARE(codesOf(*runOf(text("ababdcecabacdadecabc"), {Ties::MergedFirst})),
                 "a=11 b=00 d=011 c=10 e=010");
        QCOMPARE(codesOf(*runOf(table("a:1 b:1 c:1 d:1"), {Ties::Heap})), "a=00 b=11 c=10 d=01");
    }

    void leftChildWinsATieInsideTheHeap()
    {
        const auto run = runOf(table("a:5 b:1 c:1"), {Ties::Heap});
        QCOMPARE(run->trace().takenOrder, (std::vector<NodeId>{1, 2, 3, 0, 4}));
    }

    void decimalsAndFractionsTieExactly()
    {
        QCOMPARE(codesOf(*runOf(table("a:0.1 b:0.2 c:0.3"), {Ties::MergedFirst})), "a=00 b=01 c=1");
        QCOMPARE(codesOf(*runOf(table("a:0.1 b:0.2 c:0.3"), {Ties::LeafFirst})), "a=10 b=11 c=0");
        QCOMPARE(runOf(table("x:1/3 y:1/3 z:1/3"))->weightOf(4), "1");
    }

    void statisticsMatchPublishedFigures()
    {
        // Sayood gives variances of 1.36 and 0.16, and an entropy of 2.122.
        const Input sayood = table("a1:0.2 a2:0.4 a3:0.2 a4:0.1 a5:0.1");
        QCOMPARE(runOf(sayood, {Ties::MergedFirst})->statistics().variance, 1.36);
        const Statistics statistics = runOf(sayood)->statistics();
        QCOMPARE(statistics.variance, 0.16);
        QCOMPARE(formatRounded(statistics.entropy, 3), "2.122");
        QCOMPARE(formatPercent(statistics.efficiency, 1), "96.5%");
        QVERIFY(!statistics.sizes);
    }

    void saysWhatIsSavedAndThenWhatTheCodeTakes()
    {
        const auto sentence = [](const char* message) {
            return savingSentence(runOf(text(message))->statistics());
        };
        QCOMPARE(sentence("BCCABBDDAECCBBAEDDCC"), "Saves 72% against plain."); // 45 of 160
        QCOMPARE(sentence("ab"), "Saves 88% against plain.");
        QCOMPARE(sendingSentence(
                     runOf(text("BCCABBDDAECCBBAEDDCC"))->statistics().sizes.value_or(Sizes()), 2),
                 "Sending the code as well takes 52 bits, which makes 97 bits in all.");
    }

    void noCodeWordBeginsAnother()
    {
        QVERIFY(rc::check([] {
            Code code = runOn(someWeights(60), *rc::gen::elementOf(allTies)).code();
            std::ranges::sort(code);
            for (std::size_t i = 1; i < code.size(); ++i) {
                RC_ASSERT(!code[i].starts_with(code[i - 1]));
            }
        }));
    }

    void heapTakesTreesInTheOrderOfASortedList()
    {
        QVERIFY(rc::check([] {
            const std::vector<int> weights = someWeights(40);
            const Ties ties = *rc::gen::element(Ties::LeafFirst, Ties::MergedFirst);
            RC_ASSERT(runOn(weights, ties).trace().takenOrder == orderBySorting(weights, ties));
        }));
    }

    void replayedHeapIsInOrderAfterEveryOperation()
    {
        QVERIFY(rc::check([] {
            const Run run = runOn(someWeights(30), *rc::gen::elementOf(allTies));
            for (int event = run.alphabet().size(); event < run.events().size(); ++event) {
                event = run.events().lastSwapAfter(event);
                const std::vector<NodeId> heap = run.stateAfter(event).heap;
                RC_ASSERT(std::ranges::is_heap(
                    heap, std::greater(), [&](NodeId node) { return run.forest()[node].weight; }));
            }
        }));
    }

    void countsComparisons()
    {
        // On paper: 2 to build, 1 after the first extraction, 1 to insert, and no more.
        const auto run = runOf(table("a:1 b:2 c:4"));
        QCOMPARE(run->stateAfter(3).comparisons, 2);
        QCOMPARE(run->stateAfter(run->events().size() - 1).comparisons, 4);
    }

    void anyMessageComesBack()
    {
        QVERIFY(rc::check([] {
            const QStringList pieces{
                "a", "b", " ", "\n", "$", "\"", "<", "é", "字", "🇩🇪", "👩‍👩‍👧"};
            QString message;
            for (const int piece : *rc::gen::nonEmpty(rc::gen::container<std::vector<int>>(
                     rc::gen::resize(100, rc::gen::inRange(0, 11))))) {
                message += pieces[piece];
            }
            const auto run = runOf(text(message), {*rc::gen::elementOf(allTies)});
            const Decoding decoding =
                decode(encode(run->alphabet().message, run->code()), run->forest());
            RC_ASSERT(decoding.rest.empty());
            RC_ASSERT(spellMessage(decoding.message, run->alphabet()).toStdString() ==
                      message.toStdString());
        }));
    }

    void loneSymbolGetsZeroAndDecodesBack()
    {
        const auto run = runOf(text("aaa"));
        QCOMPARE(encode(run->alphabet().message, run->code()), "000");
        QCOMPARE(decode("000", run->forest()).message, (Message{0, 0, 0}));
        QCOMPARE(decodingProblem(decode("0010", run->forest()), run->code()),
                 "No code word begins with the 1 at bit 3.");
    }

    void codeWordsMayBeLongerThan64Bits()
    {
        const auto run = runOf(table(fibonacciTable(1200)));
        QCOMPARE(run->code()[0].size(), 1199U);
        const Message message{0, 1199, 1, 600};
        QCOMPARE(decode(encode(message, run->code()), run->forest()).message, message);
        QCOMPARE(formatRounded(run->statistics().averageLength, 3),
                 "2.618"); // The golden ratio, squared.
    }

    void cutBitsSayWhereTheWordBegan()
    {
        const auto run = runOf(table("a:5 b:9 c:12 d:13 e:16 f:45"));
        const Decoding decoding = decode("0100110", run->forest());
        QCOMPARE(spellMessage(decoding.message, run->alphabet()), "fc");
        QCOMPARE(decodingProblem(decoding, run->code()),
                 "The bits stop inside a code word: 110, from bit 5 on, reaches no leaf.");
        QCOMPARE(refusalOf([] { readBits("01 2"); }),
                 "At character 4: “2” is not a bit; use 0 and 1.");
    }
};

QTEST_GUILESS_MAIN(HuffmanTest)
#include "huffman_test.moc"
