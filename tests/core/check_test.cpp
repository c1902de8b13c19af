#include "core/input/tables/table_reader.h"
#include "core/study/check.h"
#include "core/study/examples.h"
#include "core/study/readings.h"
#include "tests/support/published.h"

#include <QTest>
#include <rapidcheck.h>

#include <set>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// A tree, as its weight and the word of each symbol in it.
using WeightAndWords = std::pair<int, std::map<int, std::string>>;

WeightAndWords merged(const WeightAndWords& left, const WeightAndWords& right)
{
    WeightAndWords tree{left.first + right.first, {}};
    for (const auto& [side, digit] : {std::pair{&left, '0'}, {&right, '1'}}) {
        for (const auto& [symbol, word] : side->second) {
            tree.second[symbol] = digit + word;
        }
    }
    return tree;
}

/// Every code that some order of merges gives; with `isGreedy`, only of the two lightest.
std::set<Code> allCodes(const std::vector<int>& weights, bool isGreedy)
{
    std::multiset<WeightAndWords> leaves;
    for (int symbol = 0; symbol < std::ssize(weights); ++symbol) {
        leaves.insert({weights[symbol], {{symbol, ""}}});
    }
    std::set<std::multiset<WeightAndWords>> forests{leaves};
    while (forests.begin()->size() > 1) {
        std::set<std::multiset<WeightAndWords>> next;
        for (const std::multiset<WeightAndWords>& forest : forests) {
            const std::vector<WeightAndWords> trees(forest.begin(), forest.end());
            for (std::size_t pair = 0; pair < trees.size() * trees.size(); ++pair) {
                const WeightAndWords& left = trees[pair / trees.size()];
                const WeightAndWords& right = trees[pair % trees.size()];
                if (&left != &right &&
                    (!isGreedy || left.first + right.first == trees[0].first + trees[1].first)) {
                    std::multiset<WeightAndWords> after = forest;
                    after.erase(left);
                    after.erase(right);
                    after.insert(merged(left, right));
                    next.insert(after);
                }
            }
        }
        forests = next;
    }
    std::set<Code> codes;
    for (const std::multiset<WeightAndWords>& forest : forests) {
        Code code;
        for (const auto& [symbol, word] : forest.begin()->second) {
            code.push_back(word);
        }
        codes.insert(code);
    }
    return codes;
}

CodeWords wordsOf(const Code& code)
{
    CodeWords words;
    for (const std::string& word : code) {
        words.push_back({QString::number(words.size()), word});
    }
    return words;
}

CodeWords wordsOf(const QJsonObject& example)
{
    CodeWords words;
    const QJsonObject codes = example["codes"].toObject();
    for (const QString& symbol : codes.keys()) {
        words.push_back({symbol, codes[symbol].toString().toStdString()});
    }
    return words;
}

CodeWords sorted(CodeWords words)
{
    std::ranges::sort(words, {}, &CodeWord::symbol);
    return words;
}

/// How many rows of words spell each string of up to `longest` digits.
std::map<std::string, int> spellings(const Code& code, std::size_t longest)
{
    std::map<std::string, int> counts;
    for (std::vector<std::string> pending{""}; !pending.empty();) {
        const std::string bits = pending.back();
        pending.pop_back();
        ++counts[bits];
        for (const std::string& word : code) {
            if (bits.size() + word.size() <= longest) {
                pending.push_back(bits + word);
            }
        }
    }
    return counts;
}

Judgement judged(const QString& weights, const QString& codes, int radix = 2)
{
    return judge(readCodeWords(codes, radix),
                 weights.isEmpty() ? nullptr : runOf(table(weights), {.radix = radix}).get(),
                 radix);
}

} // namespace

class CheckTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void everyBookIsMatchedCodeForCode_data() { addPublishedRows("codes"); }
    void everyBookIsMatchedCodeForCode()
    {
        const QFETCH(QJsonObject, example);
        const int radix = example["radix"].toInt(2);
        for (const Rules& rules :
             {Rules{.radix = radix},
              Rules{Ties::Heap, Order::Reverse, Left::Heavier, 1, radix, Structure::TwoQueues}}) {
            const auto run = runOf(inputOf(example), rules);
            const Judgement judgement = judge(wordsOf(example), run.get(), radix);
            QCOMPARE(judgement.verdict,
                     example.contains("method") ? Verdict::Suboptimal : Verdict::Huffman);
            const Run matched(run->sharedAlphabet(), rules, judgement.choices);
            QCOMPARE(sorted(codeWordsOf(matched)) == sorted(wordsOf(example)),
                     judgement.verdict == Verdict::Huffman);
            if (example.contains("encoded")) {
                QCOMPARE(QString::fromStdString(encode(matched.alphabet().message, matched.code())),
                         example["encoded"].toString());
            }
        }
    }

    void anExampleShowsItsBooksTree_data() { addPublishedRows("verdict"); }
    void anExampleShowsItsBooksTree()
    {
        const QFETCH(QJsonObject, example);
        const QStringList notBuiltIn{"CLRS", "Sayood", "Sayood, minimum variance", "go go gophers",
                                     "SICP"};
        if (!notBuiltIn.contains(example["name"].toString())) {
            const Example builtIn = exampleNamed(example["name"].toString());
            const Rules rules = builtIn.rules.value_or(Rules());
            const Run run(alphabetOf(builtIn.input), rules, choicesOfBook(builtIn, rules));
            QCOMPARE(sorted(codeWordsOf(run)), sorted(wordsOf(example)));
        }
    }

    void everyFullCodeIsJudgedAsBruteForceDoes()
    {
        std::map<Verdict, int> seen;
        QVERIFY(rc::check([&] {
            const std::vector<int> weights = someWeights(4, 4);
            const Run run(alphabetOf(weights), someRules(2));
            const std::set<Code> greedy = allCodes(weights, true);
            const auto costOf = [&](const Code& code) {
                return std::inner_product(code.begin(), code.end(), weights.begin(), 0, std::plus(),
                                          [](const std::string& word, int weight) {
                                              return weight * static_cast<int>(word.size());
                                          });
            };
            for (const Code& code : allCodes(weights, false)) {
                const Judgement judgement = judge(wordsOf(code), &run, 2);
                const Verdict expected = greedy.contains(code) ? Verdict::Huffman
                                         : costOf(code) == costOf(*greedy.begin())
                                             ? Verdict::Optimal
                                             : Verdict::Suboptimal;
                RC_ASSERT(judgement.verdict == expected && judgement.total == costOf(code));
                RC_ASSERT(expected != Verdict::Huffman ||
                          runHuffman(run.alphabet(), run.rules(), judgement.choices).code == code);
                ++seen[expected];
            }
        }));
        QCOMPARE(seen.size(), 3U);
    }

    void anyRunIsFoundAgainUnderAnyOtherRules()
    {
        QVERIFY(rc::check([] {
            const Run book(alphabetOf(someWeights(40, 4)), someRules());
            Rules rules = someRules();
            rules.radix = book.radix();
            const Run ours(book.sharedAlphabet(), rules);
            const Judgement judgement = judge(codeWordsOf(book), &ours, rules.radix);
            RC_ASSERT(judgement.verdict == Verdict::Huffman);
            RC_ASSERT(runHuffman(ours.alphabet(), rules, judgement.choices).code == book.code());
        }));
    }

    void aVerdictNamesItsCause_data()
    {
        QTest::addColumn<QString>("weights");
        QTest::addColumn<QString>("codes");
        QTest::addColumn<Verdict>("verdict");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* weights, const char* codes, Verdict verdict,
                            const char* cause) {
            QTest::newRow(codes) << QString(weights) << QString(codes) << verdict << QString(cause);
        };
        const char* const abc = "a:5 b:9 c:12";
        row(abc, "a:0 b:01 c:1", Verdict::NotPrefix,
            "b (01) starts with the word of a (0). A reader cannot tell whether 01 means a + c or "
            "b");
        row(abc, "a:0 b:0 c:1", Verdict::NotPrefix, "a and b are both 0");
        row(abc, "a:0 b:01 c:11", Verdict::NotPrefix,
            "only one way, but not without looking ahead");
        row(abc, "a:0 b:10 c:11", Verdict::Suboptimal,
            "loses 7 bits: 47 against Huffman’s 40. It merges b (9) and c (12), although a (5) is "
            "lighter");
        row(abc, "a:00 b:01 c:10", Verdict::Suboptimal, "the branch 11");
        row(abc, "a:00 b:01 c:10 x:11", Verdict::Suboptimal, "Not in the input: x");
        row(abc, "10 11 0", Verdict::Huffman, "the very code that we get");
        row(abc, "a:0 c:1", Verdict::Incomplete, "b has no code word");
        row(abc, "a:10 d:11 c:0", Verdict::Incomplete,
            "b has no code word. d has one, but is not in the input");
        row("5 9 12", "A:10 B:11 C:0", Verdict::Huffman, "A, B and C stood for s1, s2 and s3");
        row("5 9 12", "C:0 A:10 B:11", Verdict::Huffman, "A, B and C stood for s1, s2 and s3");
        row("5 9 12", "x:0 k:10 m:11", Verdict::Suboptimal, "x, k and m stood for s1, s2 and s3");
        row("c:12 a:5 b:9", "A:10 B:11 C:0", Verdict::Huffman, "A, B and C stood for a, b and c");
        row(abc, "z:0", Verdict::Incomplete, "z has one, but is not in the input");
        row(abc, "a:01 b:00 c:1", Verdict::Huffman, "only labels some edges the other way");
        row("a:1 b:1 c:2 d:2", "a:00 c:01 b:10 d:11", Verdict::Optimal,
            "as short as Huffman’s. No run");
        row("", "a:0 b:10", Verdict::Prefix, "no word begins another");
        row("a:3", "a:00", Verdict::Suboptimal, "loses 3 bits");
        row("a:3", "a:0", Verdict::Huffman, "Right");
        row("a:3", "a:1", Verdict::Optimal, "A lone symbol gets the code word 0");
    }
    void aVerdictNamesItsCause()
    {
        const QFETCH(QString, weights);
        const QFETCH(QString, codes);
        const QFETCH(QString, cause);
        const Judgement judgement = judged(weights, codes);
        QTEST(judgement.verdict, "verdict");
        VERIFY_CONTAINS(judgement.explanation.headline + u' ' + judgement.explanation.detail,
                        cause);
    }

    void aCodeCanBeUniquelyDecodableWithoutBeingPrefixFree()
    {
        // Read from the right, this is a prefix code.
        const Judgement suffixFree = judged("", "a:0 b:01 c:11");
        QVERIFY(!suffixFree.isPrefixFree);
        QVERIFY(suffixFree.isUniquelyDecodable);
        QVERIFY(!judged("", "a:0 b:01 c:1").isUniquelyDecodable);
    }

    void theRulesThatGiveACodeAreNamedWhicheverSideIsZero()
    {
        const Input weights = table("a:5 b:9 c:12");
        const CodeWords lighterIsZero{{"a", "10"}, {"b", "11"}, {"c", "0"}};
        const CodeWords heavierIsZero{{"a", "01"}, {"b", "00"}, {"c", "1"}};
        VERIFY_CONTAINS(
            judge(lighterIsZero, runOf(weights, {.leftBit = 1}).get(), 2).explanation.detail,
            "the lighter side is 0");
        VERIFY_CONTAINS(judge(heavierIsZero, runOf(weights).get(), 2).explanation.detail,
                        "the heavier side is 0");
    }

    void aDummyInTheWrongPlaceCosts()
    {
        QCOMPARE(judged("a:1 b:1 c:1 d:9", "a:00 b:01 c:02 d:1", 3).verdict, Verdict::Suboptimal);
        QCOMPARE(judged("a:1 b:1 c:1 d:9", "a:00 b:02 c:2 d:1", 3).verdict, Verdict::Huffman);
        QCOMPARE(judged("", "a:0 b:1 c:20 d:21 e:22", 3).kraftSum, 1.0);
        QCOMPARE(judged("", "a:00 b:01 c:0 d:1").kraftSum, 1.5);
    }

    void readingsAndAmbiguityAgreeWithBruteForce()
    {
        QVERIFY(rc::check([] {
            constexpr std::size_t longest = 7;
            const auto word = rc::gen::mapcat(
                rc::gen::resize(100, rc::gen::inRange<std::size_t>(1, 4)), [](std::size_t length) {
                    return rc::gen::container<std::string>(length, rc::gen::element('0', '1'));
                });
            const auto code = *rc::gen::container<Code>(*rc::gen::element(2U, 3U, 4U), word);
            const CodeTree tree(wordsOf(code));
            std::size_t shortest = longest + 1;
            for (const auto& [bits, count] : spellings(code, longest)) {
                const Readings readings = readingsOf(bits, tree, 3);
                RC_ASSERT(readings.count == count &&
                          std::ssize(readings.listed) == std::min(count, 3));
                RC_ASSERT(encode(readings.listed.back(), code) == bits);
                shortest = count > 1 ? std::min(shortest, bits.size()) : shortest;
            }
            const std::optional<std::string> found = shortestAmbiguity(tree);
            RC_ASSERT(std::min(found ? found->size() : longest + 1, longest + 1) == shortest);
            const bool isProven = !found || readingsOf(*found, tree, 0).count > 1;
            RC_ASSERT(isProven);
        }));
    }

    void readingsAreCountedWithoutBeingListed()
    {
        // Those of n zeros under 0 and 00 are the Fibonacci number F(n + 1).
        const CodeTree tree(readCodeWords("a:0 b:00", 2));
        QCOMPARE(readingsOf(std::string(99, '0'), tree, 1).count.toString(),
                 "354224848179261915075");
        QCOMPARE(exactWeight(readingsOf(std::string(9999, '0'), tree, 100).count, {}).size(), 2090);
    }
};

QTEST_GUILESS_MAIN(CheckTest)
#include "check_test.moc"
