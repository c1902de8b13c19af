#include "core/input/blocks.h"
#include "core/input/message.h"
#include "core/study/channel.h"
#include "core/study/check.h"
#include "core/study/free_tree.h"
#include "core/study/other_codes.h"
#include "tests/support/published.h"

#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

Input inBlocksOf(Input input, int length)
{
    input.counting.block = length;
    return input;
}

QString received(const Transmission& transmission)
{
    QString text;
    for (const Received& piece : transmission.received) {
        text += piece.symbol.isEmpty() ? "?"
                : piece.isRight        ? piece.symbol
                                       : piece.symbol.toUpper();
    }
    return text;
}

} // namespace

class ExperimentsTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void everyClashIsMarked()
    {
        const CodeTree tree({{"a", "00"}, {"b", "01"}, {"c", "0"}, {"d", "1"}});
        QVERIFY(std::ranges::is_permutation(
            tree.clashes(), std::vector{tree.nodeOf(0), tree.nodeOf(1), tree.nodeOf(2)}));
    }

    void shannonFanoGivesThePublishedCode_data() { addPublishedRows("method"); }
    void shannonFanoGivesThePublishedCode()
    {
        const QFETCH(QJsonObject, example);
        const Alphabet alphabet = alphabetOf(inputOf(example));
        for (const CodeWord& word : codeWordsOf(alphabet, shannonFanoCode(alphabet))) {
            QCOMPARE(QString::fromStdString(word.digits), example["codes"][word.symbol].toString());
        }
    }

    void noMethodBeatsHuffmanAndHuffmanNotTheEntropy()
    {
        QVERIFY(rc::check([] {
            const Run run(alphabetOf(someWeights(30, 100)), {});
            const double huffman = run.statistics().averageLength;
            RC_ASSERT(huffman >= run.statistics().entropy - 1e-9 &&
                      huffman < run.statistics().entropy + 1);
            for (const Method& method : methodsFor(run.alphabet(), run.code())) {
                RC_ASSERT(method.averageLength >= huffman &&
                          !CodeTree(codeWordsOf(run.alphabet(), method.code)).firstClash());
            }
        }));
    }

    void blocksOfACoinCloseInOnTheEntropy()
    {
        // 0.81 + 2×0.09 + 3×0.09 + 3×0.01, and likewise for three.
        QCOMPARE(runOf(inBlocksOf(table("H:0.9 T:0.1"), 2))->statistics().averageLength, 1.29);
        QCOMPARE(runOf(inBlocksOf(table("H:0.9 T:0.1"), 3))->statistics().averageLength, 1.598);
        QCOMPARE(contentsOf(alphabetOf(inBlocksOf(table("a:1/3 ab:2/3"), 2))),
                 "aa=1/9|a ab=2/9|ab a=2/9|ab ab=4/9");
        VERIFY_CONTAINS(refusalOf([] { alphabetOf(inBlocksOf(table("a:1 b:1"), 17)); }),
                        "100,000 different symbols");
        VERIFY_CONTAINS(refusalOf([] { alphabetOf(inBlocksOf(table("a:10"), 400)); }),
                        "300 digits");
    }

    void aMessageInBlocksIsStillTheMessage()
    {
        const auto run = runOf(inBlocksOf(text("ababé"), 2));
        const Alphabet& blocks = run->alphabet();
        QCOMPARE(contentsOf(blocks), "ab=2|é=1");
        QCOMPARE(symbolsPerBlock(blocks), 5.0 / 3);
        QCOMPARE(run->statistics().sizes.value_or(Sizes()).plain.message, 48);
        QCOMPARE(spellMessage(readMessage("abé", blocks), blocks), "abé");
        VERIFY_CONTAINS(refusalOf([&] { readMessage("abba", blocks); }), "Block 2, “ba”");
    }

    void exchangesTurnAnyTreeIntoHuffmansAndNeverCostMore()
    {
        QVERIFY(rc::check([] {
            FreeTree tree(alphabetOf(someWeights(9, 20)));
            Weight sum = 0;
            while (!tree.isFinished()) {
                const auto pair = *rc::gen::unique<std::vector<NodeId>>(
                    2, rc::gen::elementOf(snapshotAfter(*tree.run(), tree.merges()).waiting));
                sum += tree.run()->forest()[pair[0]].weight + tree.run()->forest()[pair[1]].weight;
                tree.merge(pair[0], pair[1]);
            }
            RC_ASSERT(tree.run()->cost() == sum);
            for (int swaps = 0; const auto next = tree.nextExchange(); ++swaps) {
                const Weight before = tree.run()->cost();
                tree.swap(next->first, next->second);
                RC_ASSERT(tree.run()->cost() <= before && swaps < 100);
            }
            const Run huffman(tree.run()->sharedAlphabet(), {});
            RC_ASSERT(judge(codeWordsOf(*tree.run()), &huffman, 2).verdict == Verdict::Huffman);
        }));
    }

    void aSwapIsToldInItsNumbers()
    {
        FreeTree tree(alphabetOf(table("a:5 b:9 c:12 d:13 e:16 f:45")));
        tree.finish();
        tree.swap(0, 5);
        QCOMPARE(tree.comment().headline,
                 "This tree takes 344 bits, which is 120 more than Huffman’s.");
        QCOMPARE(tree.comment().detail, "Lowering f (45) from depth 1 to 4, in place of a (5), "
                                        "has cost (45 − 5) × (4 − 1) = 120 bits.");
    }

    void aFlippedBitLeadsAstrayAndBack()
    {
        // 0 10 11 0 10 arrives as 1 10 11 0 10, which reads 11 0 11 0 10.
        const Alphabet alphabet = alphabetOf(text("abcab"));
        const Code code{"0", "10", "11"};
        const Transmission huffman = transmit(alphabet, code, {0}, codeWordsOf(alphabet, code));
        QCOMPARE(received(huffman), "CAcab");
        QCOMPARE(huffman.lostCount(), 2);
        QCOMPARE(huffman.recovery(), 3U);
        QCOMPARE(transmit(alphabet, code, {6}, codeWordsOf(alphabet, code)).recovery(),
                 std::nullopt);

        const Code fixed = fixedCode(alphabet);
        QCOMPARE(received(transmit(alphabet, fixed, {2}, codeWordsOf(alphabet, fixed))), "a?cab");
        QCOMPARE(received(transmit(alphabet, code, {}, {{"b", "0"}, {"a", "10"}, {"c", "11"}})),
                 "BAcBA");
    }
};

QTEST_GUILESS_MAIN(ExperimentsTest)
#include "experiments_test.moc"
