#include "core/study/examples.h"
#include "tests/support/published.h"
#include "ui/stage/layout.h"

#include <QLineF>
#include <QTest>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// The stage in windows of 960×600, 1280×720 and 1920×1080.
constexpr std::array stages{QSizeF(590, 200), QSizeF(886, 312), QSizeF(1206, 490)};

QString firstCollision(const Frame& frame, const Forest& forest)
{
    const auto edgeOf = [&](NodeId node) {
        // Without its ends, where edges rightly meet.
        const QLineF edge(frame.nodes[forest[node].parent].centre, frame.nodes[node].centre);
        return QLineF(edge.pointAt(0.02), edge.pointAt(0.98));
    };
    for (NodeId a = 0; a < forest.size(); ++a) {
        if (frame.nodes[a].presence == 0) {
            continue;
        }
        if (!frame.bounds.contains(frame.rectOf(a))) {
            return QString("node %1 is outside the frame").arg(a);
        }
        for (NodeId b = 0; b < a; ++b) {
            if (frame.nodes[b].presence > 0 && frame.rectOf(a).intersects(frame.rectOf(b))) {
                return QString("nodes %1 and %2 overlap").arg(a).arg(b);
            }
            if (frame.nodes[a].edge > 0 && frame.nodes[b].edge > 0 && forest[b].parent != a &&
                edgeOf(a).intersects(edgeOf(b)) == QLineF::BoundedIntersection) {
                return QString("the edges of %1 and %2 cross").arg(a).arg(b);
            }
        }
    }
    return {};
}

Frame frameAt(const Timeline& timeline, int step, QSizeF stage = stages[1])
{
    return frameOf(timeline, snapshotAt(timeline, step, StepSize::Event), stage);
}

Input manySymbols()
{
    QStringList pairs;
    for (int rank = 1; rank <= 80; ++rank) {
        pairs << QString("w%1:%2").arg(rank).arg(20'000 / rank);
    }
    return table(pairs.join(u' '));
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void nothingCollidesAtAnyStep_data()
    {
        QTest::addColumn<Input>("input");
        for (const Example& example : examples()) {
            QTest::newRow(qPrintable(example.name)) << example.input;
        }
        QTest::newRow("long names") << table("sunshine:1/3 cloudy:1/7 rain:1/11 thunderstorm:1/13");
        QTest::newRow("deep") << table(fibonacciTable(70));
        QTest::newRow("wide") << manySymbols();
    }
    void nothingCollidesAtAnyStep()
    {
        const QFETCH(Input, input);
        for (const Rules& rules : {Rules(), Rules{.order = Order::Reverse, .left = Left::Heavier},
                                   Rules{.radix = 3}, Rules{.left = Left::Heavier, .radix = 10}}) {
            const Timeline timeline(runOf(input, rules));
            for (const QSizeF stage : stages) {
                for (const int step : timeline.stops(StepSize::Event)) {
                    const QString collision =
                        firstCollision(frameAt(timeline, step, stage), timeline.run().forest());
                    QVERIFY2(collision.isEmpty(), qPrintable(QString("radix %1, step %2: %3")
                                                                 .arg(rules.radix)
                                                                 .arg(step)
                                                                 .arg(collision)));
                }
            }
        }
    }

    void treesWaitInTheOrderInWhichTheyAreTaken()
    {
        const Timeline timeline(runOf(table("a:45 b:13 c:12 d:16 e:9 f:5")));
        const Frame frame = frameAt(timeline, timeline.lastStep(Phase::Heap));
        std::vector<NodeId> row{0, 1, 2, 3, 4, 5};
        std::ranges::sort(row, {}, [&](NodeId leaf) { return frame.nodes[leaf].centre.x(); });
        QCOMPARE(row, (std::vector<NodeId>{5, 4, 2, 1, 3, 0}));

        const Frame next = frameAt(timeline, timeline.firstStep(Phase::Merge));
        QVERIFY(next.mergeArea.contains(next.rectOf(5)));
        QVERIFY(!next.mergeArea.intersects(next.rectOf(4)));
    }

    void aParentStandsMidwayAboveItsChildren()
    {
        const Timeline timeline(runOf(exampleNamed("example-sentence").input));
        const Forest& forest = timeline.run().forest();
        const Frame frame = frameAt(timeline, timeline.size() - 1);
        for (NodeId node = forest.leafCount(); node < forest.size(); ++node) {
            const QPointF parent = frame.nodes[node].centre;
            const QPointF left = frame.nodes[forest[node].children.front()].centre - parent;
            const QPointF right = frame.nodes[forest[node].children.back()].centre - parent;
            QVERIFY(left.x() < 0 && left.y() > 0);
            QCOMPARE(right, QPointF(-left.x(), left.y()));
        }
    }

    void longCodeWordsOfNeighboursTakeTwoLines()
    {
        const Timeline timeline(runOf(text("abcdefghijklmnopqrstuvwxyz012345")));
        const Forest& forest = timeline.run().forest();
        const Frame frame = frameAt(timeline, timeline.size() - 1);
        QCOMPARE(frame.wordColumns, 2);
        for (NodeId leaf = 0; leaf < forest.leafCount(); ++leaf) {
            const bool isRightChild = forest[forest[leaf].parent].children.back() == leaf;
            QCOMPARE(frame.nodes[leaf].hasLowWord, isRightChild);
            QVERIFY(frame.nodes[leaf].centre.x() - frame.columnWidth >= 0);
            QVERIFY(frame.nodes[leaf].centre.x() + frame.columnWidth <= stages[1].width());
        }
    }

    void theViewOnlyDrawsBackWhileMerging()
    {
        const Timeline timeline(runOf(exampleNamed("example-sentence").input));
        for (int step = timeline.firstStep(Phase::Merge); step < timeline.lastStep(Phase::Merge);
             ++step) {
            QVERIFY(frameAt(timeline, step).scale <= frameAt(timeline, step - 1).scale);
        }
    }

    void mergesOfALargeAlphabetStayReadable()
    {
        const Timeline timeline(runOf(manySymbols()));
        for (int step = timeline.firstStep(Phase::Merge); step < timeline.lastStep(Phase::Merge);
             ++step) {
            const Frame frame = frameAt(timeline, step);
            QVERIFY(frame.scale > 0.6);
            QVERIFY(frame.mergeArea.right() < stages[1].width());
        }
    }

    void whatAStepIsAboutIsLargeAndOnTheStage()
    {
        for (const Rules& rules : {Rules{.isCanonical = true}, Rules{.radix = 3}}) {
            const Timeline timeline(runOf(manySymbols(), rules));
            for (const int step : timeline.stops(StepSize::Event)) {
                const Snapshot snapshot = snapshotAt(timeline, step, StepSize::Event);
                const Frame frame = frameAt(timeline, step);
                QVERIFY(frame.scale > 0.4);
                QVERIFY(snapshot.pathEnd == noNode || frame.nodes[snapshot.pathEnd].presence == 1);
            }
        }
    }

    void aPathLightsFromTheRootDown()
    {
        const Timeline timeline(runOf(text("abbcccc")));
        const int start = timeline.firstStep(Phase::Encode);
        const Frame half = blend(frameAt(timeline, start), frameAt(timeline, start + 1), 0.5);
        QCOMPARE(half.nodes[3].edgeLit, 1);
        QCOMPARE(half.nodes[0].edgeLit, 0);
    }
};

QTEST_GUILESS_MAIN(LayoutTest)
#include "layout_test.moc"
