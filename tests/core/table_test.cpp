#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/text/unicode.h"
#include "tests/support/published.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

Alphabet read(const QString& contents, const Reading& reading = {})
{
    return alphabetOf(fileOf(contents.toUtf8(), {.kind = Input::Kind::Table, .reading = reading}));
}

/// What each way out of an ambiguous table reads as.
QStringList waysOf(const QString& contents)
{
    QStringList results;
    try {
        read(contents);
    } catch (const Ambiguity& ambiguity) {
        for (const Ambiguity::Way& way : ambiguity.ways()) {
            results << contentsOf(read(contents, way.reading));
        }
    }
    return results;
}

template <class Value>
Value oneOf(const std::vector<Value>& values)
{
    return values[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, values.size()))];
}

struct Written {
    QString text;
    QString contents;
    /// The line of each symbol, from 0.
    std::vector<qsizetype> lines;
};

/// A table with some of the habits that people have.
Written someTable()
{
    const QStringList pool{"a", "b", "e", "p", "f", "n", "Z",  "é", "ж", "中", "😀",
                           "7", "#", "-", ":", ",", ";", "\"", " ", "|", "%"};
    const auto delimiter = oneOf<QString>({",", ";", "\t", " | ", "   ", ", "});
    const bool isFlipped = oneOf<bool>({false, false, true});
    const bool isNumbered = !isFlipped && oneOf<bool>({false, false, true});
    const auto lineOf = [&](const QString& number, const QString& symbol, const QString& weight) {
        return (isNumbered ? number + delimiter : "") +
               (isFlipped ? weight + delimiter + symbol : symbol + delimiter + weight);
    };
    auto lines = oneOf<QStringList>({{}, {"Letter counts"}, {"Sheet 3 of the course", ""}});
    if (oneOf<bool>({false, true})) {
        lines << lineOf("No", "Symbol", oneOf<QString>({"Count", "Häufigkeit", "Gewinn"}));
    }
    Written written;
    QStringList contents;
    int total = 0;
    for (const int index : *rc::gen::unique<std::vector<int>>(
             *rc::gen::element(4U, 5U, 8U),
             rc::gen::resize(100, rc::gen::inRange<int>(0, pool.size())))) {
        const QString& symbol = pool[index];
        const int weight = *rc::gen::resize(100, rc::gen::inRange(10, 999));
        const bool needsQuotes = QString(",;\" |").contains(symbol);
        written.lines.push_back(lines.size());
        contents << symbol + u'=' + QString::number(weight);
        lines << lineOf(QString::number(contents.size()),
                        needsQuotes ? u'"' + QString(symbol).replace("\"", "\"\"") + u'"' : symbol,
                        QString::number(weight));
        total += weight;
    }
    if (!isNumbered && oneOf<bool>({false, true})) {
        lines << lineOf({}, "Total", QString::number(total));
    }
    lines << oneOf<QStringList>({{}, {""}, {"", "Source: the lecture notes"}});
    written.text = lines.join(u'\n');
    written.contents = contents.join(u'|');
    return written;
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void aSampleReadsAsExpected_data()
    {
        QTest::addColumn<QJsonObject>("expected");
        const QJsonObject all =
            QJsonDocument::fromJson(readFile(HUFFVIZ_TEST_DATA "/tables/expected.json").bytes)
                .object();
        for (const QString& name : all.keys()) {
            QTest::newRow(qPrintable(name)) << all[name].toObject();
        }
    }
    void aSampleReadsAsExpected()
    {
        const QFETCH(QJsonObject, expected);
        Alphabet alphabet;
        const QString refusal = refusalOf([&] {
            alphabet = alphabetOf(interpreted(withFile(
                table(""), QString(HUFFVIZ_TEST_DATA "/tables/") + QTest::currentDataTag())));
        });
        QCOMPARE(!refusal.isEmpty(), expected.contains("refused"));
        const QJsonArray pairs = expected["reads_as"].toArray();
        QCOMPARE(alphabet.size(), pairs.size());
        for (SymbolId id = 0; id < alphabet.size(); ++id) {
            const WrittenWeight weight = parseWeight(pairs[id][1].toString());
            QCOMPARE(alphabet.symbols[id].text, pairs[id][0].toString());
            QCOMPARE(alphabet.symbols[id].weight * weight.scale.denominator,
                     weight.numerator * alphabet.scale.denominator);
        }
        QVERIFY(!expected.contains("note") || !alphabet.notes.isEmpty());
    }

    void readsTablesAsPeopleWriteThem_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("contents");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* name, const char* file, const char* contents,
                            const char* note = "") {
            QTest::newRow(name) << QString(file) << QString(contents) << QString(note);
        };
        row("a space first", "\" \",5\nb,9", " =5|b=9");
        row("short headings", "x,y\na,5\nb,9", "a=5|b=9", "headings");
        row("JSON in a fence", "```json\n{\"a\": 5, \"b\": 9}\n```\n", "a=5|b=9");
        row("a digit before a space", "a,5\n7,9\n\" \",1\nb,2", "a=5|7=9| =1|b=2");
        row("summary rows", "a,5\nb,9\nc,12\nSum,26\nAverage,8\nMax,12", "a=5|b=9|c=12", "Average");
        row("a numbered title", "Exercise 3\na 5\nb 9\nc 12", "a=5|b=9|c=12", "Exercise 3");
        row("an odd last row", "a,5\nb,9\nc,12\nother,2", "a=5|b=9|c=12|other=2",
            "was read as a symbol");
        row("a frame by columns",
            "{\"sym\":{\"0\":\"a\",\"1\":\"b\",\"2\":\"c\"},\"n\":{\"0\":5,\"1\":9,\"2\":12}}",
            "a=5|b=9|c=12");
        row("a split frame",
            "{\"columns\":[\"sym\",\"n\"],\"index\":[0,1,2],\"data\":[[\"a\",5],[\"b\",9],[\"c\","
            "12]]}",
            "a=5|b=9|c=12", "data");
        row("a series in JSON", "{\"name\":\"x\",\"index\":[\"a\",\"b\",\"c\"],\"data\":[5,9,12]}",
            "a=5|b=9|c=12");
        row("JSON lines", "{\"s\":\"a\",\"n\":5}\n{\"s\":\"b\",\"n\":9}\n{\"s\":\"c\",\"n\":12}",
            "a=5|b=9|c=12");
        row("a series", ",0\na,5\nb,9\nc,12", "a=5|b=9|c=12");
        row("a printed series", "a     5\nb     9\nc    12\ndtype: int64", "a=5|b=9|c=12", "note");
        row("Chinese headings", "字符,频率\n的,40\n一,15\n是,14", "的=40|一=15|是=14");
        row("LaTeX",
            "\\begin{tabular}{|c|c|}\n\\hline\nSymbol & $p$ \\\\ \\hline\n$a_1$ & $\\frac{1}{2}$ "
            "\\\\\n$a_2$ & 0.5 \\\\\n\\end{tabular}",
            "a1=1/2|a2=1/2");
        row("a wrapped table of R", " a  b  c  d  e\n 5  9 12  1  2\n f  g\n 3  4",
            "a=5|b=9|c=12|d=1|e=2|f=3|g=4", "sideways");
        row("a heading short of one", "Texts\tShare\nA\t8\t5\nB\t1\t9\nC\t4\t12", "A=5|B=9|C=12",
            "those of Share");
        row("semicolons and quotes",
            "\"Symbol\";\"Count\"\n\"a\";\"5\"\n\"b\";\"9\"\n\"c\";\"12\"\n", "a=5|b=9|c=12");
        row("spaces after commas", "a, 5\nb, 9\nc, 12", "a=5|b=9|c=12");
        row("weights first", "5,a\n9,b\n12,c", "a=5|b=9|c=12");
        row("uniq -c", "      5 a\n      9  \n     12 c\n", "a=5| =9|c=12");
        row("plain columns",
            "Letter   Relative frequency\n------   ---\na     5\nb     9\nline break    12\n",
            "a=5|b=9|\n=12");
        row("tabs that line up", "a\t\t5\nspace\t9\nc\t\t12", "a=5| =9|c=12");
        row("a pair a line", "a: 5\nb: 9\n : 3\n:: 2\nc: 12\nTotal: 31", "a=5|b=9| =3|:=2|c=12",
            "total");
        row("arrows", "a -> 5\nb -> 9\nc -> 12", "a=5|b=9|c=12");
        row("a list", "- a = 5\n- b = 9\n- c = 12", "a=5|b=9|c=12");
        row("lines of pairs", "Exercise 4\na:5 b:9\nc:12 d:1", "a=5|b=9|c=12|d=1", "title");
        row("row numbers", "#,Letter,Count\n1,a,5\n2,b,9\n3,c,12", "a=5|b=9|c=12", "left out");
        row("row numbers, no headings", "1. a 5\n2. b 9\n3. c 12", "a=5|b=9|c=12", "left out");
        row("a data frame", ",char,n\n0,a,5\n1,b,9\n2,c,12", "a=5|b=9|c=12", "left out");
        row("a printed data frame",
            "  letter  count\n0      a      5\n1      b      9\n2      c     12", "a=5|b=9|c=12",
            "left out");
        row("numbered symbols", "1,0.5\n2,0.3\n3,0.2", "1=0.5|2=0.3|3=0.2", "symbols");
        row("weights that count up", "a,1\nb,2\nc,3", "a=1|b=2|c=3");
        row("hexadecimal digits", "0,5\n1,6\n2,7\na,1\nb,2", "0=5|1=6|2=7|a=1|b=2");
        row("counts and percents", "Letter,%,N\na,19.2%,5\nb,34.6%,9\nc,46.2%,12", "a=5|b=9|c=12",
            "those of N");
        row("a code column", "a 5 00\nb 9 01\nc 12 1", "a=5|b=9|c=12", "left out");
        row("a title with a number", "Table 1 Letter counts\n\na 5\nb 9\nc 12", "a=5|b=9|c=12",
            "Table 1");
        row("a year over the weights", "Letter,2020\na,5\nb,9\nc,12", "a=5|b=9|c=12", "headings");
        row("notes below", "a,5\nb,9\nc,12\n\nSource: Lewand, 2000\n* estimated", "a=5|b=9|c=12",
            "note");
        row("comments", "# counts of 3 letters\na,5\n# vowels end here\nb,9\nc,12", "a=5|b=9|c=12",
            "# vowels end here");
        row("an empty first column", ",,\n,Letter,Count\n,a,5\n,b,9\n,c,12\n,,26", "a=5|b=9|c=12",
            "total");
        row("a total in another language", "a;5\nb;9\nc;12\nYhteensä;26", "a=5|b=9|c=12", "total");
        row("a wrong total", "a,5\nb,9\nc,12\nSum,27", "a=5|b=9|c=12", "add up to 26");
        row("words", "word,count\nthe,50\ntotal,3\nspace,2\nletter,1",
            "the=50|total=3|space=2|letter=1");
        row("an end marker", "a,5\nb,9\nEOF,1", "a=5|b=9|EOF=1");
        row("footnote marks", "a,5*\nb†,9[1]\nc,12²", "a=5|b=9|c=12", "marks");
        row("thousands", "a,\"1,234\"\nb,\"1,234,567\"\nc,12", "a=1234|b=1234567|c=12");
        row("thousands by spaces",
            "a;1 234\nb;12\u00a0"
            "000\nc;12",
            "a=1234|b=12000|c=12");
        row("thousands by points", "a;1.234,5\nb;1.000\nc;12", "a=1234.5|b=1000.0|c=12.0");
        row("decimal commas in columns", "a 0,125\nb 1,875", "a=0.125|b=1.875");
        row("decimal commas alone", "0,5\n0,25\n0,25", "s1=0.50|s2=0.25|s3=0.25", "names");
        row("percents apart", "a 50 %\nb 30 %\n% 20 %", "a=50|b=30|%=20");
        row("percents among probabilities", "a,50%\nb,0.25\nc,0.25", "a=0.50|b=0.25|c=0.25");
        row("exponents and signs", "a\t5E-01\nb\t2.5×10⁻¹\nc\t¼", "a=1/2|b=1/4|c=1/4");
        row("quoted and named", "'a',5\n(space),9\n';',12\nU+00A0,2\n\",3\n,,4",
            "a=5| =9|;=12|\u00a0"
            "=2|\"=3|,=4");
        row("a line break in quotes", "a,5\n\"\n\",9\nc,12", "a=5|\n=9|c=12");
        row("Markdown with marks",
            "## Counts\n\n| **Letter** | **Count** |\n|:--|--:|\n| `a` | 5 |\n| \\| | 9 |\n|   | "
            "12 |\n| **Total** | **26** |",
            "a=5||=9| =12", "total");
        row("sideways without labels", "a b c\n5 9 12", "a=5|b=9|c=12", "sideways");
        row("sideways with codes", "Exercise 2\n,a,b,c\nFrequency,5,9,12\nCode,00,01,1",
            "a=5|b=9|c=12", "sideways");
        row("sideways numbers", "x 1 2 3\np .5 .3 .2", "1=0.5|2=0.3|3=0.2", "sideways");
        row("sideways in two strips", "Letter a b c\nCount 5 9 12\n\nLetter d e\nCount 1 2",
            "a=5|b=9|c=12|d=1|e=2", "sideways");
        row("side by side", "Letter Count Letter Count\na 5 c 12\nb 9", "a=5|b=9|c=12",
            "side by side");
        row("one row of weights", "0.5, 0.3, 0.2", "s1=0.5|s2=0.3|s3=0.2", "names");
        row("one row of pairs", "a 5 b 9 c 12", "a=5|b=9|c=12");
        row("one symbol", "symbol,count\na,5", "a=5");
        row("a row count above pairs", "3\na 5\nb 9\nc 12", "a=5|b=9|c=12", "the number of rows");
        row("brackets as symbols", "[,5\n{,9\n],12", "[=5|{=9|]=12");
        row("JSON pairs", "[[\"a\", 5], [\"b\", \"9\"], [\" \", 12]]", "a=5|b=9| =12");
        row("JSON records",
            "[{\"n\": 5, \"s\": \"a\"}, {\"s\": \"b\", \"n\": 9}, {\"s\": \"c\", \"n\": 12}]",
            "a=5|b=9|c=12");
        row("JSON lists", "{\"symbols\": [\"a\", \"b\", \"c\"], \"weights\": [5, 9, 12]}",
            "a=5|b=9|c=12");
        row("JSON in a wrapper", "{\"title\": \"x\", \"counts\": {\"a\": 5, \"b\": 9, \"c\": 12}}",
            "a=5|b=9|c=12", "counts");
        row("JSON of records by key",
            "{\"a\": {\"count\": 5, \"rank\": 3}, \"b\": {\"count\": 9, \"rank\": 2}, \"c\": "
            "{\"count\": 12, \"rank\": 1}}",
            "a=5|b=9|c=12", "left out");
        row("JSON numbers", "[5, 9, 12]", "s1=5|s2=9|s3=12", "names");
        row("code points", "[{\"Char\": 32, \"Freq\": 5}, {\"Char\": 101, \"Freq\": 9}]", " =5|e=9",
            "codes of characters");
        row("a Python counter", "Counter({'a': 5, \"'\": 9, '\\n': 12,})", "a=5|'=9|\n=12");
        row("Python tuples", "freq = [('a', 5), ('b', 9), ('c', 12)]", "a=5|b=9|c=12");
    }
    void readsTablesAsPeopleWriteThem()
    {
        const QFETCH(QString, file);
        const QFETCH(QString, note);
        Alphabet alphabet;
        QCOMPARE(refusalOf([&] { alphabet = read(file); }), "");
        QTEST(contentsOf(alphabet), "contents");
        VERIFY_CONTAINS(alphabet.notes.join(u' '), note);
    }

    void aBadTableIsRefusedWithItsPlace_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QString& file, const char* message) {
            QTest::newRow(name) << file << QString(message);
        };
        row("a typo first", "a,l2\nb,9\nc,12", "line 1: “l2”");
        row("a typo below the headings", "symbol,count\na,five\nb,9\nc,12", "line 2: “five”");
        row("a typo last", "a,5\nb,9\nc,1z", "line 3: “1z”");
        row("a typo among words", "the,5\nof,9\nand,1z", "line 3: “1z”");
        row("a typo among weights alone", "0.5\n0.3\n0.z", "line 3");
        row("no comma, last", "a,5\nb,9\nc,12\nd 13", "line 4");
        row("no comma, first", "a 5\nb,9\nc,12\nd,13", "line 1");
        row("no comma among words", "apple,5\npear,9\nplum,3\ncherry 12", "line 4");
        row("no weight", "a,5\nb,9\nc,", "line 3: “c” has no weight");
        row("no symbol", "a,5\n,9\nc,12", "line 2: “9” has no symbol");
        row("prose in the middle", "a,5\nsee below\nc,12\nd,1", "line 2");
        row("a comma without quotes", "a,5\nb,1,234\nc,12", "line 2");
        row("a repeated key", "{\"a\": 5, \"b\": 1, \"a\": 2}",
            "entry 3: a already has a weight, at entry 1");
        row("cut JSON", "{\"a\": 5,\n\"b\": ", "line 2: the JSON is broken");
        row("deep JSON", "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]",
            "32 deep");
        row("a half-typed pair", "a:5 b:9 c:", "“c” has no weight");
        row("a workbook", "PK\x03\x04", "save as CSV or paste the cells");
        row("no table", "just some words", "line 1: “just some words” has no weight");
        row("nothing", " \n", "holds no table");
    }
    void aBadTableIsRefusedWithItsPlace()
    {
        const QFETCH(QString, file);
        const QFETCH(QString, message);
        VERIFY_CONTAINS(refusalOf([&] { read(file); }), message);
    }

    void whatIsAmbiguousIsAChoice()
    {
        QCOMPARE(waysOf("Letter;English;French\na;8;7\nb;1;9"),
                 (QStringList{"a=8|b=1", "a=7|b=9"}));
        QCOMPARE(waysOf("a;1,234\nb;987"), (QStringList{"a=1234|b=987", "a=1.234|b=987.000"}));
        QCOMPARE(waysOf("a;1.234\nb;9.870"), (QStringList{"a=1234|b=9870", "a=1.234|b=9.870"}));
        QCOMPARE(waysOf("2\n5\n9"), (QStringList{"s1=5|s2=9", "s1=2|s2=5|s3=9"}));
        QCOMPARE(waysOf("12,5\n7,5"), (QStringList{"12=5|7=5", "s1=12.5|s2=7.5"}));
    }

    void codeWordsAreReadLikeWeights()
    {
        const CodeWords expected{{"a", "00"}, {" ", "01"}, {"c", "1"}};
        for (const char* file :
             {"a:00 space:01 c:1", "a,00\n ,01\nc,1",
              "| s | weight | code |\n|-|-|-|\n| a | 5 | 00 |\n| space | 9 | 01 |\n| c | 10 | 1 |",
              "{\"a\": \"00\", \" \": \"01\", \"c\": \"1\"}", "Symbol a space c\nCode 00 01 1",
              "a 5 00\nspace 10 01\nc 11 1"}) {
            QVERIFY2(readCodeWords(file, 2) == expected, file);
        }
        VERIFY_CONTAINS(refusalOf([] { readCodeWords("a:0 b:12", 2); }),
                        "character 7: “2” is not a bit");
        VERIFY_CONTAINS(refusalOf([] { readCodeWords("a:0 b:", 2); }), "“b” has no code word");
    }

    void aVeryLongLineMakesNoBrokenPattern()
    {
        QTest::failOnWarning(QRegularExpression("invalid QRegularExpression"));
        const CodeWords words = readCodeWords("a 0\nb 1" + QString(15'000, u'9'), 10);
        QCOMPARE(words.back().digits.size(), 15'001U);
    }

    void anyHabitsReadTheSame()
    {
        QVERIFY(rc::check([] {
            const Written written = someTable();
            RC_LOG() << written.text.toStdString();
            RC_ASSERT(contentsOf(read(written.text)).toStdString() ==
                      written.contents.toStdString());
        }));
    }

    void aBadRowIsNeverDropped()
    {
        QVERIFY(rc::check([] {
            const Written written = someTable();
            QStringList lines = written.text.split(u'\n');
            const qsizetype line = oneOf(written.lines);
            lines[line].replace(QRegularExpression("(\\d)(\\d+)"), "\\1x\\2");
            RC_LOG() << lines.join(u'\n').toStdString();
            RC_ASSERT(refusalOf([&] {
                          read(lines.join(u'\n'));
                      }).contains(QString("line %1:").arg(line + 1)));
        }));
    }

    void noiseIsReadOrRefusedButNothingElse()
    {
        QVERIFY(rc::check([] {
            for (int round = 0; round < 10; ++round) {
                const auto pieces =
                    *rc::gen::container<std::vector<std::string>>(rc::gen::element<std::string>(
                        "a", "bc", "1", "23", "0.5", ",", ",", ";", "\t", " ", "\n", "\n", "\n",
                        "\"", "'", ":", "|", "{", "}", "[", "]", "-", "%", "#", "Total", "count"));
                const QString noise = QString::fromStdString(
                    std::accumulate(pieces.begin(), pieces.end(), std::string()));
                Alphabet alphabet;
                const bool isRead = refusalOf([&] { alphabet = read(noise); }).isEmpty();
                RC_ASSERT(isRead == (alphabet.size() > 0));
            }
        }));
    }

    void anySymbolSurvivesTheTypedForm()
    {
        QVERIFY(rc::check([] {
            const auto pieces = *rc::gen::nonEmpty(rc::gen::resize(
                4, rc::gen::container<std::vector<std::string>>(rc::gen::element<std::string>(
                       "a", "5", ":", "=", ",", ";", "|", "\"", "'", "’", "“", "\\", "n", " ", "\n",
                       "\r", "\t", "%", ".", "space", "\u200b", "U+0041", "\u2028"))));
            const QString symbol = composed(QString::fromStdString(
                std::accumulate(pieces.begin(), pieces.end(), std::string())));
            const QString typed = inlineForm({{"first", "1"}, {symbol, "2"}, {"last", "3"}});
            RC_LOG() << typed.toStdString();
            RC_ASSERT(contentsOf(alphabetOf(table(typed))) == "first=1|" + symbol + "=2|last=3");
        }));
    }
};

QTEST_GUILESS_MAIN(TableTest)
#include "table_test.moc"
