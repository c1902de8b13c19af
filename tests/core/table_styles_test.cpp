// The many ways in which people and programs write one and the same table.
#include "core/formats/lesson.h"
#include "core/input/tables/table_reader.h"
#include "tests/support/published.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// Each like "a=5", without a percent sign.
QStringList pairsOf(const Table& table, Values values)
{
    QStringList pairs;
    for (const Entry& entry : table.entries) {
        pairs << entry.symbol + u'=' +
                     (values == Values::Weights ? QString(entry.value).remove(u'%') : entry.value);
    }
    return pairs;
}

/// Throws InputError where the program would refuse the text.
QStringList read(const QString& text, const TableRequest& request)
{
    const Table table = readTable(text, request);
    if (request.wantsWeights()) {
        alphabetOf(table);
    } else {
        codeWordsOf(table, request.radix);
    }
    return pairsOf(table, request.values);
}

int between(int least, int most)
{
    return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

bool oneTimeIn(int times)
{
    return between(1, times) == 1;
}

QString anyOf(const QStringList& texts)
{
    return texts[between(0, static_cast<int>(texts.size()) - 1)];
}

struct Pair {
    QString symbol;
    QString value;
};

QStringList someSymbols()
{
    QStringList pool =
        anyOf({"a b e f l n p w x z", "A B C D L N P W", "s1 s2 s3 s4 s5 s6 s10 s11",
               "a e p Z é ж 中 😀 7 # - : , ; ' _ | % . ( ] * = + / < & ?", "e t a o i n s _ , .",
               "the of and to a in is it all word count page table",
               "of_the in_a to_be I_am a_cat new_york and"})
            .split(u' ');
    QStringList symbols;
    for (int count = between(3, 7); count > 0; --count) {
        symbols << pool.takeAt(between(0, static_cast<int>(pool.size()) - 1)).replace(u'_', u' ');
    }
    return symbols;
}

QStringList someValues(qsizetype count, Values kind)
{
    QStringList values{""};
    while (values.size() < count) {
        const QString parent = values.takeAt(between(0, static_cast<int>(values.size()) - 1));
        values << parent + u'0' << parent + u'1';
    }
    const QString form = anyOf({"%1", "%1", "0.%1", "0,%1", "%1/100", "%1%"});
    for (QString& value : values) {
        value = kind == Values::Weights ? form.arg(between(10, 99)) : value;
    }
    return values;
}

QString lineOf(const Pair& pair, const QString& shape, const QString& joiner, qsizetype number)
{
    const QHash<QString, QString> lines{
        {"numbered", QString("%1. ").arg(number) + pair.symbol + joiner + pair.value},
        {"flipped", pair.value + joiner + pair.symbol},
        {"cell a line", pair.symbol + u'\n' + pair.value},
        {"tuples", QString("(%1, '%2')").arg(pair.symbol, pair.value)}};
    return lines.value(shape, pair.symbol + joiner + pair.value);
}

/// The lines of the table itself, in one of the shapes and with one of the separators.
QStringList someBody(std::vector<Pair> pairs)
{
    const QString joiner =
        anyOf({";", "\t", " | ", " ", "   ", ", ", ":", ": ", "=", " = ", " - ", " – ", "->", " → ",
               "：", " ---> ", pairs[0].value.contains(u',') ? ";" : ","});
    const QString shape = anyOf({"rows", "rows", "numbered", "flipped", "line", "lines of two",
                                 "sideways", "cell a line", "tuples"});
    const bool quotesAll = oneTimeIn(6);
    QStringList symbols;
    QStringList values;
    QStringList lines;
    for (Pair& pair : pairs) {
        const bool isPunctuation =
            !pair.symbol.front().isLetterOrNumber() || pair.symbol.contains(u' ');
        if (quotesAll || shape == "tuples" ||
            (isPunctuation && (shape != "rows" || oneTimeIn(2)))) {
            pair.symbol = u'"' + pair.symbol + u'"';
        }
        symbols << pair.symbol;
        values << pair.value;
        lines << lineOf(pair, shape, joiner, lines.size() + 1);
    }
    const QString gap =
        anyOf({" ", joiner.contains(u',') ? "; " : ", ", joiner == ";" ? ", " : "; "});
    if (shape == "sideways") {
        return oneTimeIn(2) ? QStringList{symbols.join(gap), values.join(gap)}
                            : QStringList{"Symbol" + gap + symbols.join(gap),
                                          "Value" + gap + values.join(gap)};
    }
    const qsizetype perLine = shape == "line" ? lines.size() : shape == "lines of two" ? 2 : 1;
    QStringList joined;
    for (qsizetype first = 0; first < lines.size(); first += perLine) {
        joined << lines.mid(first, perLine).join(gap);
    }
    return joined;
}

} // namespace

class TableStylesTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    void aTextReadsTheSameTypedOrInAFile_data()
    {
        QTest::addColumn<QJsonObject>("expected");
        QTest::addColumn<QString>("given");
        const QJsonArray all =
            QJsonDocument::fromJson(readFile(HUFFVIZ_TEST_DATA "/tables/styles.json").bytes)
                .array();
        int number = 0;
        for (const auto& group : all) {
            for (const auto& text : group.toObject()["texts"].toArray()) {
                QTest::addRow("%d %s", ++number, qPrintable(text.toString().simplified().left(40)))
                    << group.toObject() << text.toString();
            }
        }
    }
    void aTextReadsTheSameTypedOrInAFile()
    {
        const QFETCH(QJsonObject, expected);
        const QFETCH(QString, given);
        TableRequest request{expected["codes"].toBool() ? Values::CodeWords : Values::Weights,
                             {.column = expected["column"].toString()}};
        for (const auto& symbol : expected["known"].toArray()) {
            request.knownSymbols << symbol.toString();
        }
        for (const bool isTyped : {false, !expected.contains("only_in_a_file")}) {
            request.isTyped = isTyped;
            QStringList pairs;
            const QString refusal = refusalOf([&] { pairs = read(given, request); });
            QCOMPARE(pairs.join(u'|'), expected["reads"].toString());
            QCOMPARE(refusal.isEmpty(), expected.contains("reads"));
            VERIFY_CONTAINS(refusal, expected["refused"].toString());
        }
    }

    void aTableIsReadExactlyOrRefusedButNeverAsAnother()
    {
        int tried = 0;
        int refused = 0;
        QVERIFY(rc::check([&] {
            for (int round = 0; round < 8; ++round) {
                const TableRequest request{.values =
                                               oneTimeIn(4) ? Values::CodeWords : Values::Weights,
                                           .isTyped = oneTimeIn(3)};
                const QStringList symbols = someSymbols();
                const QStringList values = someValues(symbols.size(), request.values);
                std::vector<Pair> pairs;
                QStringList expected;
                for (qsizetype index = 0; index < symbols.size(); ++index) {
                    pairs.push_back({symbols[index], values[index]});
                    expected << symbols[index] + u'=' +
                                    QString(values[index]).replace(u',', u'.').remove(u'%');
                }
                const QString text =
                    anyOf({"", "", "Letter counts\n", "Exercise 3\n", "Sheet 3 of the course\n\n",
                           QString::number(symbols.size()) + u'\n'}) +
                    someBody(pairs).join(u'\n') +
                    anyOf(
                        {"", "\n", "\n\nSource: the lecture notes", "\nAverage length: 2.31 bits"});
                QStringList found;
                ++tried;
                if (!refusalOf([&] { found = read(text, request); }).isEmpty()) {
                    ++refused;
                    continue;
                }
                found.sort();
                expected.sort();
                RC_LOG() << text.toStdString() << "\n\n";
                RC_ASSERT(found.join(u'|').toStdString() == expected.join(u'|').toStdString());
            }
        }));
        QVERIFY2(10 * refused < tried, "Refusing everything would never be wrong either.");
    }

    void everyWayOutOfAQuestionSettlesIt_data()
    {
        QTest::addColumn<QString>("given");
        QTest::addColumn<QStringList>("tables");
        const auto row = [](const char* name, const char* given, const QStringList& tables) {
            QTest::newRow(name) << QString(given) << tables;
        };
        row("uniq -c of digits", "  7 0\n  3 1\n  9 2", {"0=7|1=3|2=9", "7=0|3=1|9=2"});
        row("a title or a symbol", "Übung 4\nk 5\nm 9", {"Übung=4|k=5|m=9", "k=5|m=9"});
        row("ranks", "1. e\n2. t\n3. a", {"e=1|t=2|a=3"});
        row("a stray line", "k,5\nm,9\nother 2", {"k=5|m=9"});
        row("parts of JSON", "{\"x\": {\"k\": 5, \"m\": 3}, \"y\": {\"kk\": 1, \"km\": 2}}",
            {"k=5|m=3", "kk=1|km=2"});
        row("pairs or a list", "7 45, 3 25, 9 20",
            {"s1=7|s2=45|s3=3|s4=25|s5=9|s6=20", "7=45|3=25|9=20"});
    }
    void everyWayOutOfAQuestionSettlesIt()
    {
        const QFETCH(QString, given);
        QStringList found;
        try {
            readTable(given, {});
        } catch (const Ambiguity& ambiguity) {
            for (const Ambiguity::Way& way : ambiguity.ways()) {
                found << read(given, {.reading = way.reading}).join(u'|');
            }
        }
        QTEST(found, "tables");
    }

    void aLessonKeepsTheTableThatItWasSavedWith()
    {
        // Earlier versions took these for three symbols, and for two with brackets in their names.
        QCOMPARE(contentsOf(alphabetOf(table(storedTable("a:1 b:2 Total:3", true)))),
                 "a=1|b=2|Total=3");
        QCOMPARE(contentsOf(alphabetOf(table(storedTable("P(a)=1 P(b)=2", true)))),
                 "P(a)=1|P(b)=2");
        QCOMPARE(contentsOf(alphabetOf(table(storedTable("0 45\n1 25\n2 20", true)))),
                 "s2=45|s3=1|s4=25|s5=2|s6=20");
        QCOMPARE(carried(table("P(a)=1 P(b)=2")).text, "a:1 b:2");
        QCOMPARE(carried(table("k 5, m 9")).text, "k:5 m:9");
        QCOMPARE(carried(table("k = 5, m = 9")).text, "k = 5, m = 9");
    }
};

QTEST_GUILESS_MAIN(TableStylesTest)
#include "table_styles_test.moc"
