// How the experiments lead from a task through their ideas, on their own input or a lesson's.
#include "core/activities/experiments/experiment.h"
#include "core/state/app_state.h"
#include "core/text/language.h"
#include "tests/support/published.h"

#include <QTest>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

constexpr auto sentence = "my cat likes to sleep all day";
constexpr auto pangramWithSigns = "The quick brown fox jumps over 2 lazy dogs: \"woof\", they say!";

Experiment& opened(AppState& state, const Fields& fields, const Input& input = text(sentence))
{
    state.open({.mode = Mode::Experiment, .input = input, .fields = fields}, false);
    return dynamic_cast<Experiment&>(state.activity());
}

/// What a scene says at the desk and on a slide, the headings of its panels, and its tree's words.
QString wordsOf(const Scene& scene)
{
    const Narration onSlide = scene.slideNarration.value_or(scene.narration);
    QStringList words{scene.narration.headline, onSlide.headline, onSlide.detail};
    for (const Panel& panel : scene.panels) {
        words << panel.title << panel.note;
        if (const auto* chart = std::get_if<BarsPanel>(&panel.content)) {
            words << chart->footnote;
            for (const BarsPanel::Bar& bar : chart->bars) {
                words << bar.name << bar.figures;
            }
        }
    }
    for (SymbolId symbol = 0; scene.tree && scene.tree->nodes->nodeOf(symbol) != noNode; ++symbol) {
        words << scene.tree->nodes->label(scene.tree->nodes->nodeOf(symbol)).word;
    }
    return words.join(u' ');
}

QStringList termsIn(const Scene& scene)
{
    QStringList terms;
    for (const char* term :
         {"Kraft", "exchange argument", "A fixed length", "entropy", "Shannon–Fano", "block"}) {
        if (wordsOf(scene).contains(term)) {
            terms << term;
        }
    }
    return terms;
}

void addEveryExperiment()
{
    QTest::addColumn<QString>("kind");
    for (const char* kind : {"prefix", "greedy", "flip", "quality"}) {
        QTest::newRow(kind) << kind;
    }
}

} // namespace

class ExperimentStagesTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;
    Worker::AtOnce m_atOnce;

private slots:
    void itOpensWithAQuestionAndAddsOneTermAtATime_data() { addEveryExperiment(); }
    void itOpensWithAQuestionAndAddsOneTermAtATime()
    {
        const QFETCH(QString, kind);
        AppState state;
        Experiment& experiment = opened(state, {{"experiment", kind}});
        const Scene first = experiment.scene();
        QVERIFY(first.narration.headline.endsWith(u'?'));
        QCOMPARE(first.tone, Tone::Plain);
        QCOMPARE(termsIn(first), QStringList());
        while (experiment.hasNext()) {
            const qsizetype before = termsIn(experiment.scene()).size();
            experiment.next();
            QVERIFY(termsIn(experiment.scene()).size() <= before + 1);
            QVERIFY(experiment.scene().tone != Tone::Wrong);
        }
        experiment.startOver();
        QCOMPARE(wordsOf(experiment.scene()), wordsOf(first));
        experiment.showAll(true);
        QVERIFY(!termsIn(experiment.scene()).empty());
    }

    void aSlideReopensAsItWasAtEveryStage_data() { addEveryExperiment(); }
    void aSlideReopensAsItWasAtEveryStage()
    {
        const QFETCH(QString, kind);
        for (const char* preset : {"1", "2", "3", "input"}) {
            AppState state;
            Experiment& experiment = opened(state, {{"experiment", kind}, {"preset", preset}});
            experiment.showAll(QString(preset) == "2");
            for (bool isOver = false; !isOver; experiment.next()) {
                AppState later;
                later.open(lessonIn(lessonBytes({state.view()}), "saved").front(), false);
                QCOMPARE(wordsOf(later.activity().scene()), wordsOf(experiment.scene()));
                QCOMPARE(later.view().fields, state.view().fields);
                QCOMPARE(later.activity().hasNext(), experiment.hasNext());
                isOver = !experiment.hasNext();
            }
        }
    }

    void itTakesTheInputOfItsSlide_data() { addEveryExperiment(); }
    void itTakesTheInputOfItsSlide()
    {
        const QFETCH(QString, kind);
        for (const Input& input :
             {text(sentence), text(pangramWithSigns), text("ab"), table("x:0.7 y:0.2 z:0.1")}) {
            AppState state;
            Experiment& experiment =
                opened(state, {{"experiment", kind}, {"preset", "input"}}, input);
            for (const Experiment::Field& field : experiment.fields()) {
                QCOMPARE(field.problem, "");
            }
            const Scene first = experiment.scene();
            QVERIFY(first.narration.headline.endsWith(u'?'));
            for (const Symbol& symbol : alphabetOf(input).symbols) {
                QVERIFY(first.tree ? first.tree->nodes->find(symbol.text) != noNode
                                   : experiment.fields().front().text.contains(symbol.text));
            }
            QVERIFY(experiment.steps(false).count > 2);
        }
    }

    void anInputThatDoesNotFitIsNamedAsTheCause()
    {
        AppState state;
        const Experiment* experiment =
            &opened(state, {{"experiment", "quality"}, {"preset", "input"}}, text("aaa"));
        VERIFY_CONTAINS(experiment->fields().front().problem, "and the input has 1.");
    }

    void aSentenceGetsTheShortestWordsThereAre()
    {
        AppState state;
        const Experiment* prefix =
            &opened(state, {{"experiment", "prefix"}, {"preset", "input"}}, text("banana"));
        QCOMPARE(prefix->fields().front().text, "b:00 a:0 n:1");
        QCOMPARE(prefix->fields().back().text, "0001");
    }

    void bitsAreReadByClickingSymbols()
    {
        AppState state;
        Experiment& prefix =
            opened(state, {{"experiment", "prefix"}, {"words", "a=0 b=01 c=10"}, {"bits", "010"}});
        const auto click = [&](const QString& symbols) {
            for (const QChar symbol : symbols) {
                prefix.pick(prefix.scene().tree.value_or(Tree()).nodes->find(symbol));
            }
            return prefix.scene().narration.headline;
        };
        QCOMPARE(click("c"), "c is 10, which does not fit here.");
        QCOMPARE(click("a"), "So far it says “a”.");
        QCOMPARE(click("c"), "Yes, 010 can mean “ac”.");
        QCOMPARE(click("ac"), "You have found “ac” already.");
        AppState later;
        later.open(state.view(), false);
        QCOMPARE(later.activity().scene().narration.headline, "You have found “ac” already.");
        QCOMPARE(click("ba"), "010 has 2 readings.");
    }

    void aClashIsShownAndMendedWithoutJargon()
    {
        AppState state;
        Experiment& prefix = opened(
            state, {{"experiment", "prefix"}, {"words", "s=0 t=1 i=00 a=01 c=10"}, {"bits", "01"}});
        const SceneList scenes = prefix.steps(false);
        QCOMPARE(scenes.count, 4);
        const Scene clash = scenes.at(2);
        const Tree marked = clash.tree.value_or(Tree());
        QCOMPARE(marked.active, (std::vector{marked.nodes->find("s"), marked.nodes->find("a")}));
        QCOMPARE(std::get<StripPanel>(clash.panel("readings")->content).lanes.size(), 2U);
        const Tree mended = scenes.at(3).tree.value_or(Tree());
        for (SymbolId symbol = 0; symbol < 5; ++symbol) {
            QVERIFY(mended.forest()[mended.nodes->nodeOf(symbol)].isLeaf());
        }
        for (qsizetype index = 0; index < scenes.count; ++index) {
            QCOMPARE(termsIn(scenes.at(index)), QStringList());
        }
    }

    void theClickerFlipsABitWhoseHarmEndsOnTheSlide()
    {
        for (const char* message : {sentence, "the quick brown fox jumps over the lazy dog"}) {
            AppState state;
            Experiment& flip = opened(state, {{"experiment", "flip"}, {"message", message}});
            flip.next();
            flip.next();
            // "From bit 25, the receiver is right again."
            const int recovery =
                flip.scene().narration.headline.section(u',', 0, 0).section(u' ', 2).toInt();
            const int flipped = state.view().fields["flipped"].toInt();
            QVERIFY(recovery > flipped && recovery < flipped + 30);
        }
    }

    void typingSkipsTheTask()
    {
        AppState state;
        opened(state, {{"experiment", "prefix"}}).enter("words", "a=0 b=01 c=11");
        VERIFY_CONTAINS(wordsOf(state.activity().scene()), "Uniquely decodable");
        // From Cormen and others.
        opened(state, {{"experiment", "quality"}}).enter("weights", "a:5 b:9 c:12 d:13 e:16 f:45");
        VERIFY_CONTAINS(wordsOf(state.activity().scene()), "needs 2.24 bits per symbol");
    }

    void slidesWithoutAStageStillShowTheirResults()
    {
        AppState state;
        const Lesson lesson = readLesson(HUFFVIZ_TEST_DATA "/lessons/version-1.huffviz");
        state.open(lesson.back(), false);
        for (const char* id : {"flipped", "flipped_fixed"}) {
            const Scene scene = state.activity().scene();
            QCOMPARE(std::get<StripPanel>(scene.panel(id)->content).flipped,
                     std::set<std::size_t>{4});
        }
        opened(state, {{"experiment", "quality"}, {"weights", "a:9 b:1"}, {"blocks", "3"}});
        VERIFY_CONTAINS(wordsOf(state.activity().scene()),
                        "0.531 bits per symbol over the entropy");
    }
};

QTEST_GUILESS_MAIN(ExperimentStagesTest)
#include "experiment_stages_test.moc"
