// Every tab, with no window.
#include "core/activities/check/check_activity.h"
#include "core/activities/experiments/experiment.h"
#include "core/state/export_sequence.h"
#include "core/state/lesson_state.h"
#include "core/text/language.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QTest>
#include <rapidcheck.h>
#include <zlib.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

Lesson everyTab()
{
    return readLesson(HUFFVIZ_TEST_DATA "/lessons/every-tab.huffviz");
}

QString plain(QString text)
{
    return text.remove(QChar(0x2068)).remove(QChar(0x2069));
}

/// What a slide says, and the code words on its tree.
QString summaryOf(const Scene& scene)
{
    const Narration narration = scene.slideNarration.value_or(scene.narration);
    QStringList parts{narration.headline, narration.detail};
    for (NodeId node = 0; scene.tree && node < scene.tree->forest().size(); ++node) {
        parts << scene.tree->nodes->label(node).word;
    }
    return plain(parts.join(u' '));
}

/// The summaries of all that the clicker shows on a slide of everyTab(), from 1.
QStringList storyOf(int slide)
{
    const SceneList scenes = sequenceOf(Lesson{everyTab()[slide - 1]}).sections.front().scenes;
    QStringList story;
    for (qsizetype index = 0; index < scenes.count; ++index) {
        story << summaryOf(scenes.at(index));
    }
    return story;
}

/// A JPEG with the four tables of the standard's Annex K.
Slide photoSlide(int table)
{
    const File photo = readFile(HUFFVIZ_TEST_DATA "/packed/baseline.jpg");
    return {.mode = Mode::Files,
            .fields = {{"name", "photo.jpg"},
                       {"base64", photo.bytes.toBase64()},
                       {"table", QString::number(table)},
                       {"step", "0"}}};
}

} // namespace

class ActivitiesTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void theClickerShowsWhatIsExportedAndComesBackTheSameWay()
    {
        const Worker::AtOnce atOnce;
        AppState state;
        LessonState lesson(state);
        lesson.adopt(everyTab(), {});
        QStringList shown;
        for (shown << summaryOf(state.activity().scene()); lesson.hasNext() && shown.size() < 200;
             shown << summaryOf(state.activity().scene())) {
            lesson.next();
        }
        QStringList exported;
        for (int slide = 1; slide <= lesson.count(); ++slide) {
            QVERIFY2(storyOf(slide).size() > 1, "The clicker has something to do on every slide");
            exported << storyOf(slide);
        }
        QCOMPARE(shown, exported);
        for (; !shown.empty(); lesson.previous()) {
            QCOMPARE(summaryOf(state.activity().scene()), shown.takeLast());
        }
    }

    void listingTheStepsChangesNothing()
    {
        const Worker::AtOnce atOnce;
        for (const Slide& slide : everyTab()) {
            AppState state;
            state.open(slide, false);
            state.activity().next();
            const QByteArray before = lessonBytes({state.view()});
            const QString shown = summaryOf(state.activity().scene());
            QVERIFY(state.activity().steps(true).count > 1);
            QCOMPARE(summaryOf(state.activity().scene()), shown);
            QCOMPARE(lessonBytes({state.view()}), before);
        }
    }

    void theClickerMakesEachPoint()
    {
        // The best code for 5, 9 and 12 takes 2 × 5 + 2 × 9 + 12 bits.
        VERIFY_CONTAINS(storyOf(2).back(), "takes 40 bits");
        VERIFY_CONTAINS(storyOf(3).back(), "That was the last question.");
        VERIFY_CONTAINS(storyOf(4).at(1), "0001 has 5 readings.");
        VERIFY_CONTAINS(storyOf(4).back(), "this is a prefix code");
        // From Cormen and others.
        VERIFY_CONTAINS(storyOf(5).join(u' '), "224 bits, and none takes less");
        VERIFY_CONTAINS(storyOf(6).front(), "every symbol arrives");
        VERIFY_CONTAINS(storyOf(6).back(), "A fixed length loses 1 symbol");
        VERIFY_CONTAINS(storyOf(7).at(3), "Now T weighs 0.50, in place of 0.10.");
        // The entropy of a coin that shows heads nine times in ten.
        VERIFY_CONTAINS(storyOf(7).back(), "the entropy, 0.469.");
    }

    void steppingBackIntoRealFilesLandsOnItsEnd()
    {
        AppState state;
        LessonState lesson(state);
        // Large enough to be read on the worker.
        const Slide files{.mode = Mode::Files, .input = text(QString(prose(20'000)))};
        lesson.adopt({files, Slide{.input = text("after")}}, {}, 1);
        lesson.previous();
        QVERIFY(state.activity().isBusy());
        QTRY_VERIFY(!state.activity().isBusy());
        QVERIFY(state.activity().hasPrevious() && !state.activity().hasNext());
    }

    void theClickerNamesAndWalksTheTablesOfAJpeg()
    {
        const Worker::AtOnce atOnce;
        AppState state;
        state.open(photoSlide(0), false);
        Activity& files = state.activity();
        const SceneList exported = sequenceOf(Lesson{photoSlide(0)}).sections.front().scenes;
        const QStringList names{"DC table 0", "AC table 0", "DC table 1", "AC table 1"};
        QCOMPARE(exported.count, names.size());
        for (qsizetype table = 0; table < names.size(); ++table) {
            QCOMPARE(plain(files.scene().chapter), "photo.jpg: " + names[table]);
            VERIFY_CONTAINS(summaryOf(files.scene()),
                            table % 2 == 0 ? "12 symbols" : "162 symbols");
            QCOMPARE(exported.at(table).chapter, files.scene().chapter);
            QCOMPARE(summaryOf(exported.at(table)), summaryOf(files.scene()));
            QCOMPARE(files.hasPrevious(), table > 0);
            QCOMPARE(files.nextScene().narration.headline, names.value(table + 1));
            files.next();
        }
        QVERIFY(!files.hasNext());
        files.previous();
        QCOMPARE(state.view().fields, photoSlide(2).fields);
    }

    void aSlideOfAJpegBeginsAtItsStoredTable()
    {
        const Worker::AtOnce atOnce;
        AppState state;
        LessonState lesson(state);
        lesson.adopt({Slide{.input = text("before")}, photoSlide(2), Slide{.input = text("after")}},
                     {}, 2);
        lesson.previous();
        VERIFY_CONTAINS(state.activity().scene().chapter, "AC table 1");
        lesson.previous();
        VERIFY_CONTAINS(state.activity().scene().chapter, "DC table 1");
        lesson.previous();
        QCOMPARE(state.mode(), Mode::Watch);
        lesson.next();
        VERIFY_CONTAINS(state.activity().scene().chapter, "DC table 1");
        QCOMPARE(sequenceOf(Lesson{photoSlide(2)}).pageCount(), 2);
    }

    void aLiteralInAStripHasTheColourOfItsLeaf()
    {
        const Worker::AtOnce atOnce;
        // The first has only some bytes in its table; the second has all, and makes a copy.
        for (const int strategy : {Z_HUFFMAN_ONLY, Z_FIXED}) {
            const QByteArray packed = zlibGzip(QByteArray("hat").repeated(32), strategy);
            AppState state;
            state.open({.mode = Mode::Files, .fields = {{"base64", packed.toBase64()}}}, true);
            const Scene scene = state.activity().scene();
            const Tree tree = scene.tree.value_or(Tree());
            const auto leafOf = [&](const QString& sign) {
                return tree.nodes->label(tree.nodes->find(sign)).tiles.front();
            };
            const auto& output = std::get<StripPanel>(scene.panel("output")->content);
            QCOMPARE(output.count, 96);
            for (qsizetype byte = 0; byte < output.count; ++byte) {
                QCOMPARE(output.cellAt(byte).tile, leafOf(QChar("hat"[byte % 3])));
            }
            const auto& bits = std::get<StripPanel>(scene.panel("blockBits")->content);
            QCOMPARE(bits.cellAt(1).tile, leafOf("a"));
            QCOMPARE(bits.cellAt(bits.count - 1).tile, leafOf("end"));
        }
    }

    void aSlideKeepsWhatIsShownAfterTheInputHasChanged()
    {
        const Worker::AtOnce atOnce;
        for (const Mode mode : {Mode::Practice, Mode::Files}) {
            for (const Input& later : {text("xyzzy"), table("p:1 q:2"), text("")}) {
                AppState state;
                state.open({.mode = mode, .input = text("she sells shells")}, false);
                state.document().open(later);
                state.document().setRules({.leftBit = 1});
                state.setMode(mode);
                const Lesson saved = lessonIn(lessonBytes({state.view()}), "saved");
                const SceneList shown = state.activity().steps(false);
                const ExportSequence reopened = sequenceOf(saved);
                QCOMPARE(reopened.pageCount(), shown.count);
                for (qsizetype page = 0; page < shown.count; ++page) {
                    QCOMPARE(summaryOf(reopened.sections.front().scenes.at(page)),
                             summaryOf(shown.at(page)));
                }
            }
        }
    }

    void aSwapGivesOnlyItsTwoNodesANewParent()
    {
        const auto parentsIn = [](const Scene& scene) {
            const Tree tree = scene.tree.value_or(Tree());
            std::set<std::pair<NodeKey, NodeKey>> edges;
            for (NodeId node = 0; node < tree.forest().root(); ++node) {
                edges.emplace(tree.nodes->label(node).key,
                              tree.nodes->label(tree.forest()[node].parent).key);
            }
            return edges;
        };
        const std::unique_ptr<Experiment> experiment = makeGreedyExperiment();
        experiment->applyPreset(2);
        const SceneList swaps = experiment->steps(false);
        // The last two scenes tell why no tree is better, and swap nothing.
        QVERIFY(swaps.count > 4);
        for (qsizetype swap = 1; swap < swaps.count - 2; ++swap) {
            QCOMPARE(swaps.at(swap).progress.value_or(0),
                     static_cast<double>(swap) / static_cast<double>(swaps.count - 1));
            const auto before = parentsIn(swaps.at(swap - 1));
            QCOMPARE(
                std::ranges::count_if(parentsIn(swaps.at(swap)),
                                      [&](const auto& edge) { return !before.contains(edge); }),
                2);
        }
    }

    void aSlideOfCheckWithoutACodeShowsOurs()
    {
        const Slide check{.mode = Mode::Check, .input = table("a:5 b:9 c:12")};
        const SceneList scenes = sequenceOf(Lesson{check}).sections.front().scenes;
        QCOMPARE(scenes.count, 2);
        VERIFY_CONTAINS(summaryOf(scenes.at(0)), "No code has been given yet.");
        VERIFY_CONTAINS(summaryOf(scenes.at(1)), "takes 40 bits");
    }

    void aPasteThatCannotBeReadKeepsTheAnswer()
    {
        AppState state({table("a:1 b:2")});
        state.setMode(Mode::Check);
        auto& check = dynamic_cast<CheckActivity&>(state.activity());
        check.type("a:0 b:1");
        check.paste("a 0 1\nb 10 01\n");
        QVERIFY(check.isUnsure());
        QCOMPARE(check.text(), "a:0 b:1");
        QVERIFY(!check.scene().tree);
    }

    void anyCodeIsATreeWithItsWordsAndDistinctKeys()
    {
        QVERIFY(rc::check([] {
            const auto word = rc::gen::nonEmpty(
                rc::gen::resize(6, rc::gen::container<std::string>(rc::gen::element('0', '1'))));
            const auto words = *rc::gen::nonEmpty(
                rc::gen::resize(12, rc::gen::container<std::vector<std::string>>(word)));
            QStringList pairs;
            for (const std::string& digits : words) {
                pairs << QString("w%1=%2").arg(pairs.size()).arg(digits.c_str());
            }
            const std::unique_ptr<Experiment> experiment = makePrefixExperiment();
            experiment->enter("words", pairs.join(u' '));
            const Tree tree = experiment->scene().tree.value_or(Tree());
            for (SymbolId symbol = 0; symbol < std::ssize(words); ++symbol) {
                RC_ASSERT(tree.forest().pathTo(tree.nodes->nodeOf(symbol)) == words[symbol]);
            }
            std::set<NodeKey> keys;
            for (NodeId node = 0; node < tree.forest().size(); ++node) {
                RC_ASSERT(keys.insert(tree.nodes->label(node).key).second);
            }
        }));
    }
};

QTEST_GUILESS_MAIN(ActivitiesTest)
#include "activities_test.moc"
