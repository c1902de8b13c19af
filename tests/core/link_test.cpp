#include "core/formats/link.h"
#include "core/state/linked_view.h"
#include "core/study/examples.h"
#include "tests/support/published.h"

#include <QFile>
#include <QRandomGenerator>
#include <QTest>
#include <QUrl>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

constexpr auto somePage = "https://example.org/huffviz/";

Slide viewOfLink(const QString& fragment)
{
    return std::get<Slide>(linkIn(somePage + fragment));
}

QString wordsOfScene(const AppState& state)
{
    const Scene scene = state.activity().scene();
    return QStringList{scene.title, scene.chapter, scene.narration.headline, scene.narration.detail}
        .join(u'|');
}

/// What another window shows that is given a link to `state`.
QString wordsAfterLinkTo(const AppState& state)
{
    AppState other;
    openLinkedView(other, viewOfLink(fragmentOf(linkedViewOf(state))));
    return wordsOfScene(other);
}

} // namespace

class LinkTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;
    Worker::AtOnce m_atOnce;

private slots:
    void linksOfVersionOneKeepTheirMeaning()
    {
        QFile file(HUFFVIZ_TEST_DATA "/links/version-1.txt");
        QVERIFY(file.open(QIODevice::ReadOnly));
        std::vector<Link> links;
        for (const QByteArray& line : file.readAll().trimmed().split('\n')) {
            QVERIFY2(isLink(line), line);
            links.push_back(linkIn(line));
        }
        QCOMPARE(links.size(), 5U);
        const auto& sentence = std::get<Slide>(links[0]);
        QCOMPARE(sentence.input.text, "a+b & c=🌳\n");
        QVERIFY(sentence.input.counting.ignoresCase);
        QCOMPARE(sentence.start, (Place{Phase::Merge, 4}));
        // By hand: a and b make 14, which is heavier than c and goes left; left is 1.
        QCOMPARE(codesOf(timelineOf(std::get<Slide>(links[1]))->run()), "a=10 b=11 c=0");
        QCOMPARE(std::get<Slide>(links[2]).mode, Mode::Practice);
        QCOMPARE(std::get<Slide>(links[2]).fields,
                 (Fields{{"exercise", "4711"}, {"level", "easy"}}));
        QCOMPARE(std::get<Slide>(links[3]).input.file->bytes, QByteArray("\xFB\xFF\0", 3));
        QCOMPARE(std::get<LessonLink>(links[4]), (LessonLink{"week 3/trees.huffviz", 1}));
    }

    void aLinkCanBeRead()
    {
        QCOMPARE(
            fragmentOf(Slide{.input = {Input::Kind::Table, "a:5 b:9"}, .start = {Phase::Merge, 1}}),
            "#weights=a:5+b:9&phase=merge&step=1&huffviz=1");
    }

    void anyTextComesBackThroughAnAddress()
    {
        const QStringList pieces{"a",   " ",  "+",  "&",   "=",  "#",          "%",
                                 "%41", "\n", "\t", "<b>", "\"", "é",          "🌳",
                                 "ש",   ".",  ")",  "/",   "?",  "&huffviz=1", "\u00A0"};
        QRandomGenerator random(1952);
        for (int round = 0; round < 300; ++round) {
            QString text;
            for (int count = random.bounded(1, 12); count > 0; --count) {
                text += pieces[random.bounded(pieces.size())];
            }
            const QUrl address(somePage + fragmentOf(Slide{.input = {Input::Kind::Text, text}}),
                               QUrl::StrictMode);
            QVERIFY2(address.isValid(), qPrintable(text));
            const QString sent = address.toString(QUrl::FullyEncoded);
            QVERIFY2(isLink(sent), qPrintable(sent));
            QCOMPARE(std::get<Slide>(linkIn(sent)).input.text, text);
        }
    }

    void everyStepOfEveryExampleHasALink()
    {
        QRandomGenerator random(1952);
        for (const Example& example : allExamples()) {
            AppState state;
            state.document().open(example);
            Player& player = state.watch().player();
            player.setStepSize(StepSize::Swap);
            const int size = state.watch().timeline().size();
            for (int round = 0; round < 12; ++round) {
                player.seek(round == 0 ? 0 : round == 1 ? size - 1 : random.bounded(size));
                QCOMPARE(wordsAfterLinkTo(state), wordsOfScene(state));
            }
        }
    }

    void everyActivityHasALink()
    {
        for (std::size_t kind = 0; kind < activityKinds().size(); ++kind) {
            AppState state({Input{Input::Kind::Text, "mississippi river"}});
            state.choose(kind);
            if (state.mode() == Mode::Words) {
                QVERIFY(refusalOf([&] { linkedViewOf(state); }).contains("has no link"));
                continue;
            }
            if (state.mode() != Mode::Practice && state.activity().hasNext()) {
                state.activity().next();
            }
            QCOMPARE(wordsAfterLinkTo(state), wordsOfScene(state));
        }
    }

    void anExercisesLinkHoldsNoTextOfTheUser()
    {
        AppState state({Input{Input::Kind::Text, "my secret"}});
        state.open({.mode = Mode::Practice,
                    .input = state.document().input(),
                    .fields = {{"exercise", "12"}, {"level", "easy"}}},
                   false);
        QCOMPARE(fragmentOf(linkedViewOf(state)),
                 "#mode=practice&fields.exercise=12&fields.level=easy&huffviz=1");
    }

    void aLinkThatIsCutAnywhereIsRefused()
    {
        const QString fragment = "#text=feed+me&ties=heap&phase=merge&step=3&huffviz=1";
        QCOMPARE(viewOfLink(QString(fragment).remove("ties=heap&")).start.index, 3);
        for (qsizetype length = 1; length < fragment.size(); ++length) {
            QVERIFY(refusalOf([&] { viewOfLink(fragment.first(length)); }).contains("cut short"));
        }
    }

    void aLinkSurvivesAnEmail()
    {
        for (const char* sent : {"  https://example.org/#text=feed+me&huffviz=1\r\n",
                                 "<https://example.org/#text=feed+me&huffviz=1>",
                                 "https://example.org/#text=feed+me&huffviz=1).",
                                 "https://example.org/#text=fe\r\n ed%20me&huffviz=1",
                                 "https://example.org/?from=mail#huffviz=1&text=feed+me",
                                 "huffviz:#text=feed+me&huffviz=1"}) {
            QVERIFY2(isLink(sent), sent);
            QCOMPARE(std::get<Slide>(linkIn(sent)).input.text, "feed me");
        }
    }

    void otherAddressesStayText()
    {
        for (const char* text : {"https://example.org/", "https://example.org/watch#v=1",
                                 "see https://example.org/#text=a&huffviz=1", "#text=a&huffviz=1",
                                 "https://example.org/#text=a and more words",
                                 "https://example.org/#:~:text=Huffman"}) {
            QVERIFY2(!isLink(text), text);
        }
    }

    void aBadLinkNamesItsFault_data()
    {
        QTest::addColumn<QString>("fragment");
        QTest::addColumn<QString>("complaint");
        const auto add = [](const QString& keys, const char* complaint) {
            QTest::newRow(qPrintable(keys.left(40))) << u'#' + keys + "&huffviz=1" << complaint;
        };
        QTest::newRow("newer") << "#text=a&new=1&huffviz=2" << "version 2";
        add("text=a&tie=heap", "no key “tie”");
        add("text=a&title=Hello", "no key “title”");
        add("text=a&text=b", "“text” twice");
        add("text=a&weights=a:1", "needs one of");
        add("text=100%", "“%”");
        add("text=%FF", "“%”");
        add("text=a&radix=99", "“radix” must be from 2");
        add("text=a&radix=-1", "“radix” must be a whole number");
        add("text=a&canonical=yes", "true or false");
        add("text=a&taken=[[[", "a list");
        add("text=abc&taken=7,7", "do not fit");
        add("text=abc&phase=merge&step=500", "no such");
        add("text=abc&phase=canonical", "no such");
        add("weights=a:1+b:x", "cannot be opened");
        add("mode=words", "needs a lesson");
        add("text=" + QString(longestLink, u'a'), "longer than the limit");
        add("lesson=a.huffviz&slide=0", "“slide” must be");
        add("lesson=a.huffviz&text=a", "no key “text”");
        for (const char* name :
             {"../a.huffviz", "a/../../b.huffviz", "/a.huffviz", "//example.org/a.huffviz",
              "https://example.org/a.huffviz", "a%5C..%5Cb.huffviz", "%2E%2E/a.huffviz",
              "%09//example.org/a.huffviz", "a.txt", ""}) {
            add(QString("lesson=") + name, "must name a .huffviz file");
        }
    }

    void aBadLinkNamesItsFault()
    {
        QFETCH(const QString, fragment);
        QFETCH(const QString, complaint);
        const QString refusal = refusalOf([&] { linkIn(somePage + fragment); });
        QVERIFY2(refusal.startsWith("This link cannot be opened."), qPrintable(refusal));
        QVERIFY2(refusal.contains(complaint), qPrintable(refusal));
    }

    void aViewThatIsTooLargeIsRefused()
    {
        const Slide view{.input = {Input::Kind::Text, QString(longestLink, u'a')}};
        QVERIFY(refusalOf([&] { fragmentOf(view); }).contains("Save it as a lesson"));
    }
};

QTEST_GUILESS_MAIN(LinkTest)
#include "link_test.moc"
