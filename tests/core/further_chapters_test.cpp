// The steps of adaptive coding, of decoding by table and of package-merge.
#include "core/activities/watch/watch_scene.h"
#include "core/chapters/pace.h"
#include "core/formats/lesson.h"
#include "core/huffman/lookup.h"
#include "core/state/handout.h"
#include "core/study/examples.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

Scene sceneAtStep(const Timeline& timeline, int step, StepSize size = StepSize::Event)
{
    return sceneOf(timeline, std::make_shared<const Snapshot>(snapshotAt(timeline, step, size)),
                   {size});
}

template <class Content>
Content panelIn(const Scene& scene, const QString& id)
{
    return std::get<Content>(scene.panel(id)->content);
}

/// "5(a2 3(r1 new0))" for one half of a pair.
QString halfOf(const Scene& scene, int side)
{
    const Tree tree = scene.tree.value_or(Tree());
    std::vector<QString> texts;
    for (NodeId node = 0; node < tree.forest().size(); ++node) {
        const NodeLabel label = tree.nodes->label(node);
        const std::vector<NodeId>& children = tree.forest()[node].children;
        texts.push_back(children.empty() ? label.tiles.front().text + label.figure
                                         : label.figure + u'(' + texts[children[0]] + u' ' +
                                               texts[children[1]] + u')');
    }
    return texts[tree.roots[side]];
}

QString weightsOf(const RowsPanel::Row& row)
{
    QStringList weights;
    for (int item = 0; item < row.list.count; ++item) {
        weights << row.list.at(item).weight;
    }
    return weights.join(u' ');
}

QString joinedNumbers(const QJsonValue& numbers)
{
    return numbers.toVariant().toStringList().join(u' ');
}

} // namespace

class FurtherChaptersTest : public QObject {
    Q_OBJECT

    const EnglishPlurals m_plurals;
    const Rules m_sayood{.adaptive = Adaptive::Fgk, .escape = Escape::Letters};

private slots:
    void theReceiverIsOneSymbolBehind()
    {
        const Timeline timeline(runOf(text("aardvark"), m_sayood));
        const Scene scene = sceneAtStep(timeline, timeline.stops(StepSize::Merge)[9] + 1);
        QCOMPARE(halfOf(scene, 0), "5(a2 3(r1 2(1(new0 v1) d1)))");
        QCOMPARE(halfOf(scene, 1), "4(2(1(new0 d1) r1) a2)");
        VERIFY_CONTAINS(scene.narration.headline, "000 leads the receiver to the leaf for new");
        VERIFY_CONTAINS(scene.narration.detail, "1011");
    }

    void aSwapKeepsEveryNodesKeyAndRestoresTheOrder()
    {
        const Timeline timeline(runOf(text("aardv"), m_sayood));
        const auto keysAt = [&](int step) {
            const Tree tree = sceneAtStep(timeline, step).tree.value_or(Tree());
            std::map<NodeKey, QString> figures;
            for (NodeId node = 0; node < tree.forest().size(); ++node) {
                figures[tree.nodes->label(node).key] = tree.nodes->label(node).figure;
            }
            return figures;
        };
        VERIFY_CONTAINS(sceneAtStep(timeline, 41).narration.headline, "#47 and #48 change places");
        QCOMPARE(keysAt(41).size(), 9U + 7U);
        QCOMPARE(keysAt(41), keysAt(40));
        QCOMPARE(weightsOf(panelIn<RowsPanel>(sceneAtStep(timeline, 42), "order").rows[0]),
                 "0 1 1 1 1 2 2 2 4");
    }

    void anyStepOfALongTextIsThatOfAPlainReplay()
    {
        for (const Adaptive method : {Adaptive::Fgk, Adaptive::Vitter}) {
            const Timeline timeline(runOf(text(prose(30'000)), {.adaptive = method}));
            const AdaptiveRun& run = *timeline.messages().adaptive();
            QRandomGenerator random(1952);
            AdaptiveTree tree;
            int events = 0;
            for (const SymbolId symbol : run.alphabet().message) {
                const int first = 2 * events;
                update(tree, symbol, method, [&](const AdaptiveEvent& event) {
                    if (random.bounded(500) == 0) {
                        const Turn turn = run.turnAt(events + first / 2);
                        QCOMPARE(turn.event().place, event.place);
                        for (int place = 0; place < tree.size(); ++place) {
                            QCOMPARE(turn.now[place].identity, tree[place].identity);
                            QCOMPARE(turn.now[place].weight, tree[place].weight);
                        }
                    }
                    ++events;
                });
            }
            QCOMPARE(timeline.size(), 2 * events + 2);
            QCOMPARE(run.bits(), encodeAdaptively(run.alphabet(), method, Escape::Utf8));
            QCOMPARE(timeline.stepAt(timeline.placeOf(300'001)), 300'001);
            const std::vector<int> played = stepsToPlay(timeline.stops(StepSize::Event), 300'001);
            QCOMPARE(played[1], 300'002);
            QCOMPARE(played.back(), timeline.size() - 1);
            QVERIFY(played.size() < 300);
        }
    }

    void eachSideWinsInOneExample()
    {
        const auto summaryOf = [](const QString& name) {
            const Example example = exampleNamed(name);
            const Timeline timeline(runOf(example.input, example.rules.value_or(Rules())));
            const Narration said = sceneAtStep(timeline, timeline.size() - 1).narration;
            return said.headline + said.detail;
        };
        VERIFY_CONTAINS(summaryOf("aardvark"), "38 bits, against 64 plain");
        VERIFY_CONTAINS(summaryOf("aardvark"), "takes 70, or 54 if");
        VERIFY_CONTAINS(summaryOf("abracadabra"), "takes 76. Adaptive coding wins");
        // Two symbols of 8 bits with words of 1, and 16 such words.
        VERIFY_CONTAINS(summaryOf("two-letters"), "takes 34. Huffman’s code wins");
    }

    void theSumOfHuffmansSummaryStaysOutOfTheAdaptiveOne()
    {
        const auto headlineOf = [](const QString& message, const Rules& rules) {
            const Timeline timeline(runOf(text(message), rules));
            return sceneOf(timeline,
                           std::make_shared<const Snapshot>(
                               snapshotAt(timeline, timeline.size() - 1, StepSize::Event)),
                           {StepSize::Event, SummaryView::Sum})
                .narration.headline;
        };
        VERIFY_CONTAINS(headlineOf("aardvark", {}), "Sending the code");
        VERIFY_CONTAINS(headlineOf("aardvark", m_sayood), "38 bits, against 64 plain");
    }

    void theVerdictIsFair()
    {
        const auto verdictOf = [](const QString& message, const Rules& rules) {
            const Timeline timeline(runOf(text(message), rules));
            return sceneAtStep(timeline, timeline.size() - 1).narration.detail;
        };
        VERIFY_CONTAINS(verdictOf("hello", {.adaptive = Adaptive::Fgk}), "Neither beats plain");
        VERIFY_CONTAINS(verdictOf("abababababababab", m_sayood), "takes 34, or 28 if");
        VERIFY_CONTAINS(verdictOf("abababababababab", m_sayood), "Huffman’s code wins");
    }

    void aHandoutListsNoCodeThatBreaksItsSlidesLimit()
    {
        const Slide slide{.input = table("a:1 b:1 c:5 d:7 e:10 f:14"),
                          .rules = {.maxLength = 3, .showsPackages = true},
                          .start = {Phase::Limit},
                          .until = Phase::Limit};
        std::vector<HandoutItem> items;
        addToHandout(items, {slide}, 0);
        QCOMPARE(items.size(), 1U);
        QVERIFY(items.front().scene.panel("rows") != nullptr);
    }

    void everyStepHasWholeSentencesAndOneLine()
    {
        QVERIFY(rc::check([] {
            const auto letters = *rc::gen::resize(
                14, rc::gen::nonEmpty(rc::gen::container<std::string>(
                        rc::gen::element('a', 'a', 'a', 'a', 'b', 'b', 'c', 'd', 'e', ' '))));
            const Rules rules = *rc::gen::element(
                Rules{.adaptive = Adaptive::Fgk}, Rules{.adaptive = Adaptive::Vitter},
                Rules{.rootBits = 1}, Rules{.maxLength = 3, .showsPackages = true, .rootBits = 2},
                Rules{.radix = 3, .maxLength = 2, .showsPackages = true});
            const auto bits =
                *rc::gen::resize(30, rc::gen::container<std::string>(rc::gen::element('0', '1')));
            const Timeline timeline(
                runOf(text(letters.c_str()), rules),
                {.bits = bits.size() % 2 == 0 ? std::nullopt : std::optional(bits)});
            for (int step = std::max(0, timeline.lastStep(Phase::Codes));
                 step + 1 < timeline.size(); ++step) {
                const Scene scene = sceneAtStep(timeline, step);
                RC_ASSERT(scene.narration.headline.endsWith(u'.') &&
                          scene.narration.detail.endsWith(u'.'));
                RC_ASSERT(!(scene.narration.headline + scene.narration.detail)
                               .contains(QRegularExpression("%[n1-9]|\\(s\\)")));
                RC_ASSERT(std::ranges::count(panelIn<Pseudocode>(scene, panelId::algorithm), true,
                                             &PseudocodeLine::isCurrent) == (step == 0 ? 0 : 1));
            }
            const std::vector<Beat> beats =
                beatsOf(timeline, timeline.stops(StepSize::Event).listed(), StepSize::Event);
            RC_ASSERT(beats.back().step == timeline.size() - 1);
        }));
    }

    void tablesDecodeWhatTheTreeDoes()
    {
        QVERIFY(rc::check([] {
            const Run run(alphabetOf(someWeights(30, 500)), someRules(2));
            const int rootBits = *rc::gen::inRange(1, 9);
            const LookupTables lookup(run.code(), rootBits);
            const auto bits = *rc::gen::container<std::string>(rc::gen::element('0', '1'));
            std::size_t used = 0;
            for (const SymbolId symbol : decode(bits, run.forest()).message) {
                SymbolId found = noSymbol;
                for (const auto [table, row] : lookup.peeksAt(bits.substr(used))) {
                    found = lookup.tables()[table].at(row)->symbol;
                    used += lookup.tables()[table].at(row)->length;
                }
                RC_ASSERT(found == symbol);
            }
            RC_ASSERT(bits.substr(used) == decode(bits, run.forest()).rest);

            std::map<std::string, qint64> secondRows;
            for (const std::string& word : run.code()) {
                if (std::ssize(word) > rootBits) {
                    qint64& rows = secondRows[word.substr(0, rootBits)];
                    rows = std::max(rows, qint64{1} << (word.size() - rootBits));
                }
            }
            qint64 entries = 1 << rootBits;
            for (const auto& [prefix, rows] : secondRows) {
                entries += rows;
            }
            RC_ASSERT(lookup.entryCount() == entries);
        }));
    }

    void aSecondTableThatIsTooWideIsRefused()
    {
        VERIFY_CONTAINS(
            refusalOf([] { Timeline(runOf(table(fibonacciTable(40)), {.rootBits = 3})).size(); }),
            "A word of 39 bits");
    }

    void packageMergeShowsThePublishedRows()
    {
        const QJsonObject example = courseExamples("package_merge").at(0);
        const Timeline timeline(
            runOf(table(joinedNumbers(example["weights"])),
                  {.maxLength = example["limit"].toInt(), .showsPackages = true}));
        const Scene last = sceneAtStep(timeline, timeline.lastStep(Phase::Limit));
        const auto rows = panelIn<RowsPanel>(last, "rows");
        QCOMPARE(rows.rows.size(), 3U);
        for (int row = 0; row < 3; ++row) {
            QCOMPARE(weightsOf(rows.rows[row]), joinedNumbers(example["rows"][row]));
        }
        const auto lengths = panelIn<TablePanel>(last, codeTableId);
        for (int symbol = 0; symbol < lengths.rowCount; ++symbol) {
            QCOMPARE(lengths.rowAt(symbol).cells.back().toInt(),
                     example["lengths"][symbol].toInt());
        }
    }

    void packageMergeIsThereOnlyWhereItIsAskedForAndBites()
    {
        const Input six = table("a:1 b:1 c:5 d:7 e:10 f:14");
        QVERIFY(!Timeline(runOf(six, {.maxLength = 3})).has(Phase::Limit));
        QVERIFY(!Timeline(runOf(six, {.maxLength = 4, .showsPackages = true})).has(Phase::Limit));
        QVERIFY(Timeline(runOf(six, {.maxLength = 3, .showsPackages = true})).has(Phase::Limit));
    }

    void aLessonKeepsTheNewRules()
    {
        const Slide slide{.input = text("abc"),
                          .rules = {.maxLength = 2,
                                    .showsPackages = true,
                                    .rootBits = 5,
                                    .adaptive = Adaptive::Vitter,
                                    .escape = Escape::Ascii7},
                          .start = {Phase::Adaptive, 7},
                          .until = Phase::Adaptive};
        QVERIFY(lessonIn(lessonBytes({slide}), "x").front().showsSameAs(slide));
    }
};

QTEST_GUILESS_MAIN(FurtherChaptersTest)
#include "further_chapters_test.moc"
