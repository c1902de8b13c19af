#include "core/input/message.h"
#include "core/input/text_file.h"
#include "core/study/examples.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QTemporaryFile>
#include <QTest>
#include <rapidcheck.h>
#include <unicode/brkiter.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

void addRows(const std::vector<std::array<const char*, 3>>& rows)
{
    QTest::addColumn<QString>("given");
    QTest::addColumn<QString>("expected");
    for (const auto& [name, given, expected] : rows) {
        QTest::newRow(name) << given << expected;
    }
}

} // namespace

class InputTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void manyBytesAreCountedLikeFew()
    {
        const QByteArray bytes = prose(700'001) + noise(1003);
        const Alphabet alphabet = countBytes(bytes);
        QCOMPARE(alphabet.symbols.front().text, byteText(bytes.front()));
        for (const Symbol& symbol : alphabet.symbols) {
            QVERIFY(symbol.weight ==
                    bytes.count(static_cast<char>(symbol.text.toInt(nullptr, 16))));
        }
    }

    void ourShortCutsFindIcusBoundaries()
    {
        QVERIFY(rc::check([] {
            const std::vector<QString> pieces{
                "a",      " ",  "’",      "\r", "\n",     "\u0301", "\u200D", "\uFE0F",
                "❤",      "👩", "🏽",     "🇩",  "🇪",      "한",     "\u1112", "\u1161",
                "\u11AB", "क",  "\u094D", "ि",  "\u0600", "字"};
            QString text;
            for (const QString& piece :
                 *rc::gen::container<std::vector<QString>>(rc::gen::elementOf(pieces))) {
                text += piece;
            }
            UErrorCode status = U_ZERO_ERROR;
            const std::unique_ptr<icu::BreakIterator> breaks(
                icu::BreakIterator::createCharacterInstance(icu::Locale::getRoot(), status));
            const icu::UnicodeString same(QStringView(text).utf16(),
                                          static_cast<int32_t>(text.size()));
            breaks->setText(same);
            forEachCharacter(text, [&](QStringView character) {
                RC_ASSERT(character.end() - text.constData() == breaks->next());
            });
            RC_ASSERT(breaks->next() == icu::BreakIterator::DONE);
        }));
    }

    void countsCharactersAsReadersSeeThem_data()
    {
        addRows({{"first seen, first listed", "banana", "b=1|a=3|n=2"},
                 {"markup", "<b>$\"'", "<=1|b=1|>=1|$=1|\"=1|'=1"},
                 {"line ends", "a\r\nb\rc\n", "a=1|\n=3|b=1|c=1"},
                 {"accent in two forms", "e\u0301\u00e9", "\u00e9=2"},
                 {"flags side by side", "🇩🇪🇫🇷🇩🇪", "🇩🇪=2|🇫🇷=1"},
                 {"joined emoji", "👩‍👩‍👧👩", "👩‍👩‍👧=1|👩=1"},
                 {"two kinds of space", " \u00a0 ", " =2|\u00a0=1"}});
    }
    void countsCharactersAsReadersSeeThem()
    {
        const QFETCH(QString, given);
        QTEST(contentsOf(alphabetOf(text(given))), "expected");
    }

    void readsTypedTables_data()
    {
        addRows({{"colons", "a:5 b:9", "a=5|b=9"},
                 {"equals and commas", "a=5,b=9, c = 2;", "a=5|b=9|c=2"},
                 {"lines", "a: 5\nb: 9\n", "a=5|b=9"},
                 {"decimals", "a:.5 b:0.25 c:1", "a=0.50|b=0.25|c=1.00"},
                 {"leading zeros", "a:010 b:0.08", "a=10.00|b=0.08"},
                 {"whole decimals", "a:5.0 b:2e2", "a=5|b=200"},
                 {"decimal commas", "a:0,5, b:0,125", "a=0.500|b=0.125"},
                 {"thousands", "a:1,234,567 b:2", "a=1234567|b=2"},
                 {"fractions", "x:1/3 y:2/12 z:0.5", "x=1/3|y=1/6|z=1/2"},
                 {"percents", "a:40% b:60 %", "a=40|b=60"},
                 {"17 digits", "t:0.30000000000000004 q:6e-8",
                  "t=0.30000000000000004|q=0.00000006000000000"},
                 {"digits as symbols", "1:5,2:6,10:7", "1=5|2=6|10=7"},
                 {"names", "space:3 \\n:2 'TAB':1 U+0041:4", " =3|\n=2|\t=1|A=4"},
                 {"quoted", "\" \":1 ',':2 \"a b\":3 \"space\":4 \"\\\"\":5",
                  " =1|,=2|a b=3|space=4|\"=5"},
                 {"bare punctuation", "::1 ,:2 \":3 ':4 ==5 $:6 <b>:7 %:8",
                  ":=1|,=2|\"=3|'=4|==5|$=6|<b>=7|%=8"},
                 {"weights alone", "0.4, 0.35 0,25", "s1=0.40|s2=0.35|s3=0.25"},
                 {"weight 0", "a:3 c:0 b:2", "a=3|b=2"}});
    }
    void readsTypedTables()
    {
        const QFETCH(QString, given);
        QTEST(contentsOf(alphabetOf(table(given))), "expected");
    }

    void namesTheCauseAndPlaceOfABadTable_data()
    {
        addRows({{"no colon", "a:5 b", "character 5: “b” has no weight"},
                 {"a number that may be a symbol", "7", "“7” has no weight"},
                 {"a weight alone below zero", "5 -9", "character 3: a weight cannot be negative"},
                 {"no weight", "a:5 b:", "character 5: “b” has no weight"},
                 {"no weight in the middle", "a: b:9", "character 1: “a” has no weight"},
                 {"typo", "a:5\nc:l2", "line 2, character 3: “l2” is not a number"},
                 {"no gap", "a:5b:9", "character 3: “5b:9” is not a number"},
                 {"negative", "a:-5", "character 3: a weight cannot be negative"},
                 {"zero below", "a:1/0", "divides by zero"},
                 {"ambiguous comma", "a:1,234 b:2", "could be 1234 or 1.234"},
                 {"repeated", "a:1 b:2 a:3", "character 9: a already has a weight, at character 1"},
                 {"all zero", "a:0 b:0", "Every weight is 0"},
                 {"huge exponent", "a:1e999999999999", "at most 300 digits"},
                 {"too far apart", "a:1e200 b:1e-200", "at most 300 digits"}});
    }
    void namesTheCauseAndPlaceOfABadTable()
    {
        const QFETCH(QString, given);
        const QFETCH(QString, expected);
        VERIFY_CONTAINS(refusalOf([&] { alphabetOf(table(given)); }), expected);
    }

    void notesWhatItLeavesOutOrFindsOdd()
    {
        QCOMPARE(alphabetOf(table("a:3 c:0")).notes,
                 QStringList{"c has weight 0 and gets no code."});
        VERIFY_CONTAINS(alphabetOf(table("a:0.5 b:0.4")).notes.value(0), "add up to 0.9, not 1");
        QCOMPARE(alphabetOf(table("a:0.5 b:0.5")).notes, QStringList());
    }

    void refusesTooManySymbols()
    {
        QString many;
        for (char32_t character = 0x30000; character <= 0x30000 + 100'000; ++character) {
            many += QString::fromUcs4(&character, 1);
        }
        VERIFY_CONTAINS(refusalOf([&] { alphabetOf(text(many)); }), "100,000 different symbols");
    }

    void readsAMessageInATablesSymbols()
    {
        const Alphabet alphabet = alphabetOf(table("ab:1 a:1 bc:1 1:1 11:1"));
        QCOMPARE(readMessage("ab a", alphabet), (Message{0, 1}));
        QCOMPARE(readMessage("abc", alphabet), (Message{1, 2}));
        QCOMPARE(spellMessage({1, 2}, alphabet), "abc");
        QCOMPARE(spellMessage({3, 3}, alphabet), "1 1");
        VERIFY_CONTAINS(refusalOf([&] { readMessage("ab z", alphabet); }),
                        "character 4: z has no code word");
    }

    void filesReadTheSameHoweverTheyWereSaved_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<bool>("isGuess");
        const auto row = [](const char* name, const char* hex, bool isGuess) {
            QTest::newRow(name) << QByteArray::fromHex(hex) << isGuess;
        };
        row("UTF-8", "63 61 66 c3a9 0a", false);
        row("UTF-8 with a mark and CRLF", "efbbbf 63 61 66 c3a9 0d0a", false);
        row("decomposed", "63 61 66 65 cc81 0d", false);
        row("UTF-16 LE", "fffe 6300 6100 6600 e900 0d00 0a00", false);
        row("UTF-16 BE", "feff 0063 0061 0066 00e9 000a", false);
        row("UTF-16 without a mark", "6300 6100 6600 e900 0a00", true);
        row("Windows-1252", "63 61 66 e9 0d0a", true);
    }
    void filesReadTheSameHoweverTheyWereSaved()
    {
        const QFETCH(QByteArray, bytes);
        const Alphabet alphabet = alphabetOf(fileOf(bytes));
        QCOMPARE(contentsOf(alphabet), "c=1|a=1|f=1|é=1|\n=1");
        QTEST(!alphabet.notes.isEmpty(), "isGuess");
    }

    void aFileThatIsNotTextIsReadAsBytes()
    {
        const Alphabet alphabet = alphabetOf(fileOf(QByteArray::fromHex("89 50 00 00 0d 0a")));
        QCOMPARE(contentsOf(alphabet), "0x89=1|0x50=1|0x00=2|0x0D=1|0x0A=1");
        VERIFY_CONTAINS(alphabet.notes.value(0), "is not text");
    }

    void aMessageIsCutAsAsked_data()
    {
        QTest::addColumn<QString>("message");
        QTest::addColumn<Counting>("counting");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const char* message, Counting counting,
                            const char* expected) {
            QTest::newRow(name) << QString(message) << counting << QString(expected);
        };
        row("words", "to be, to be2 née🇫🇷", {Unit::Word}, "to=2| =4|be=1|,=1|be2=1|née=1|🇫🇷=1");
        row("bytes", "aé\r\n", {Unit::Byte}, "0x61=1|0xC3=1|0xA9=1|0x0D=1|0x0A=1");
        row("no spaces", "a b\t\na\u00a0", {.ignoresSpaces = true}, "a=2|b=1");
        row("no case", "AaÉéΣςß", {.ignoresCase = true}, "a=2|é=2|σ=2|ß=1");
        row("bytes, plainly", "A a", {Unit::Byte, true, true, true}, "0x61=2|EOF=1");
        row("end marker", "aa", {.hasEndMarker = true}, "a=2|EOF=1");
        row("the word EOF", "EOF", {.unit = Unit::Word, .hasEndMarker = true}, "EOF=1|<EOF>=1");
        row("nothing to end", " ", {.ignoresSpaces = true, .hasEndMarker = true}, "");
    }
    void aMessageIsCutAsAsked()
    {
        const QFETCH(QString, message);
        const QFETCH(Counting, counting);
        const Alphabet alphabet = alphabetOf({Input::Kind::Text, message, counting});
        QTEST(contentsOf(alphabet), "expected");
        QCOMPARE(CompactMessage(readMessage(message, alphabet)), alphabet.message);
    }

    void aFilePastALimitIsRefusedByName_data()
    {
        QTest::addColumn<qint64>("megabytes");
        QTest::addColumn<Input>("how");
        QTest::addColumn<QString>("limit");
        QTest::newRow("table") << qint64{16} << table("") << "16 MB";
        QTest::newRow("text") << qint64{256} << text("") << "256 MB";
        QTest::newRow("bytes") << qint64{4096} << Input{.counting = {Unit::Byte}} << "4 GB";
    }
    void aFilePastALimitIsRefusedByName()
    {
        const QFETCH(qint64, megabytes);
        const QFETCH(Input, how);
        const QFETCH(QString, limit);
        QTemporaryFile file;
        QVERIFY(file.open() && file.write(QByteArray(100'000, 'a')) > 0 &&
                file.resize((megabytes << 20) + 1));
        VERIFY_CONTAINS(refusalOf([&] { withFile(how, file.fileName()); }), limit);
    }

    void ofAHugeBinaryFileOnlyTheCountsAreKept()
    {
        QTemporaryFile file;
        QVERIFY(file.open() && file.write("ab") > 0 && file.resize(300'000'002));
        const Alphabet alphabet = alphabetOf(interpreted(withFile({}, file.fileName())));
        QCOMPARE(contentsOf(alphabet), "0x61=1|0x62=1|0x00=300000000");
        QVERIFY(!alphabet.hasMessage());
    }

    void aWrongEncodingIsNamed()
    {
        QCOMPARE(refusalOf([] { decodeAs("ab\xff", "UTF-8"); }),
                 "The text is not valid UTF-8 at byte 3.");
        VERIFY_CONTAINS(refusalOf([] { decodeAs("a", "klingon"); }), "not a known encoding");
    }

    void invisibleSymbolsHaveASignAndAName()
    {
        QCOMPARE(symbolSign(" ") + symbolName(" "), "␣space");
        QCOMPARE(symbolName("\u00a0"), "no-break space");
        QCOMPARE(symbolSign("\u200b") + symbolName("\u200b"), "200Bzero width space");
        QCOMPARE(symbolName("\x1a"), "U+001A");
        QCOMPARE(symbolName("a"), "");
        QCOMPARE(symbolInSentence("7"), "“7”");
        QCOMPARE(symbolInSentence("א"), QChar(0x2068) + QString("א") + QChar(0x2069));
    }

    void examplesAreFoundByTheirLetters()
    {
        QCOMPARE(exampleNamed("Twenty letters, spaced").input.text, "ababdcecabacdadecabc");
        VERIFY_CONTAINS(refusalOf([] { exampleNamed("nope"); }), "six-letters");
    }
};

QTEST_GUILESS_MAIN(InputTest)
#include "input_test.moc"
