#include "core/chapters/timeline.h"
#include "core/huffman/canonical.h"
#include "core/huffman/coding.h"
#include "core/steps/narration.h"
#include "tests/support/published.h"

#include <QTest>
#include <rapidcheck.h>

#include <numeric>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// Tries every set of lengths that leaves room for a prefix code.
int leastCostWithin(const std::vector<int>& weights, int limit, int radix)
{
    int best = std::numeric_limits<int>::max();
    std::vector<int> lengths(weights.size(), 1);
    for (auto turned = lengths.begin(); turned != lengths.end();) {
        double claimed = 0;
        for (const int length : lengths) {
            claimed += std::pow(radix, limit - length);
        }
        if (claimed <= std::pow(radix, limit)) {
            best = std::min(best,
                            std::inner_product(weights.begin(), weights.end(), lengths.begin(), 0));
        }
        for (turned = lengths.begin(); turned != lengths.end() && ++*turned > limit; ++turned) {
            *turned = 1;
        }
    }
    return best;
}

} // namespace

class CanonicalTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void theWordsAreThoseOfRfc1951()
    {
        // Section 3.2.2. These weights give its lengths.
        QCOMPARE(
            codesOf(
                runOf(table("H:1 G:1 F:4 E:2 D:2 C:2 B:2 A:2"), {.isCanonical = true})->result()),
            "H=1111 G=1110 F=00 E=110 D=101 C=100 B=011 A=010");
    }

    void theLimitIsThatOfKatajainenMoffatAndTurpin()
    {
        const auto run = runOf(table("a:1 b:1 c:5 d:7 e:10 f:14"), {.maxLength = 3});
        QCOMPARE(codesOf(run->result()), "a=100 b=101 c=110 d=111 e=00 f=01");
        QCOMPARE(limitSentence(*run), "The limit of 3 bits costs 5 bits: the best code within it "
                                      "takes 90, against Huffman’s 85.");
    }

    void anImpossibleLimitNamesTheSmallest()
    {
        VERIFY_CONTAINS(refusalOf([] { runOf(text("abcde"), {.maxLength = 2}); }),
                        "The smallest limit is 3.");
        QCOMPARE(codesOf(runOf(text("aaa"), {.maxLength = 1})->result()), "a=0");
    }

    void packageMergeFindsWhatBruteForceDoes()
    {
        QVERIFY(rc::check([] {
            std::vector<int> weights = someWeights(7, 9);
            for (int& weight : weights) {
                weight = 1 << weight;
            }
            const int radix = *rc::gen::element(2, 2, 3, 4);
            const int limit =
                digitsFor(static_cast<int>(weights.size()), radix) + *rc::gen::element(0, 1);
            const Run run(alphabetOf(weights), {.radix = radix, .maxLength = limit});
            RC_ASSERT(run.result().longestWord() <= limit);
            RC_ASSERT(run.result().cost() == leastCostWithin(weights, limit, radix));
        }));
    }

    void aCanonicalCodeKeepsTheLengthsCountsUpAndDecodes()
    {
        QVERIFY(rc::check([] {
            Rules rules = someRules();
            rules.isCanonical = true;
            const Timeline timeline(
                std::make_shared<const Run>(alphabetOf(someWeights(10)), rules));
            const Run& canonical = timeline.run().result();
            RC_ASSERT(std::ranges::equal(canonical.code(), timeline.run().code(), {},
                                         &std::string::size, &std::string::size));
            const auto key = [&](SymbolId symbol) {
                return std::pair(canonical.code()[symbol].size(), symbol);
            };
            RC_ASSERT(std::ranges::is_sorted(canonicalOrderOf(canonical), {}, key));
            RC_ASSERT(std::ranges::is_sorted(canonicalOrderOf(canonical), {}, [&](SymbolId symbol) {
                return canonical.code()[symbol];
            }));
            const CompactMessage& sent = timeline.messages().encoded();
            RC_ASSERT(std::ranges::equal(
                decode(encode(sent, canonical.code()), canonical.forest()).message, sent));
            for (int step = 0; step < timeline.size(); ++step) {
                RC_ASSERT(!narrate(timeline, snapshotAt(timeline, step, StepSize::Swap))
                               .headline.isEmpty());
                RC_ASSERT(timeline.stepAt(timeline.placeOf(step)) == step);
            }
        }));
    }

    void theTableShrinks()
    {
        // Six symbols of 8 bits, with words of 18 bits in all, or four counts of 3 bits.
        const Timeline timeline(runOf(table("a:5 b:9 c:12 d:13 e:16 f:45"), {.isCanonical = true}));
        QCOMPARE(narrate(timeline,
                         snapshotAt(timeline, timeline.lastStep(Phase::Canonical), StepSize::Event))
                     .headline,
                 "Sending the code shrinks from 66 to 60 bits.");
    }
};

QTEST_GUILESS_MAIN(CanonicalTest)

#include "canonical_test.moc"
