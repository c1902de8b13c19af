// How the commands read tables, code words and bits, and the flags that settle a doubt.
#include "tests/support/programs.h"
#include "tests/support/published.h"

#include <QJsonArray>
#include <QProcess>
#include <QTest>

using namespace huffviz::testing;

class ReadingTest : public QObject {
    Q_OBJECT

    static QString weightsOf(const QStringList& arguments, const QByteArray& input = {})
    {
        QStringList pairs;
        for (const auto& each : huffvizWith(QStringList{"codes", "--json"} + arguments, input)
                                    .json()["symbols"]
                                    .toArray()) {
            pairs << each.toObject()["symbol"].toString() + u'=' +
                         QString::number(each.toObject()["weight"].toDouble());
        }
        return pairs.join(u' ');
    }

private slots:
    void theFlagsThatARefusalNamesGiveTheTable_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("flags");
        QTest::addColumn<QString>("weights");
        const auto row = [](const char* file, const char* flags, const char* weights) {
            QTest::newRow(flags) << QByteArray(file) << QString(flags) << QString(weights);
        };
        row("  7 0\n  3 1\n  9 2\n", "--column 1", "0=7 1=3 2=9");
        row("Übung 4\nk 5\nm 9\n", "--skip-lines 1", "k=5 m=9");
        row("k 5\nm 9\nother 2\n", "--keep-lines 3", "k=5 m=9 other=2");
        row("18\nk 5\nm 9\nz\n", "--skip-lines 1,4", "k=5 m=9");
        row("Übung 4\nk 5\nm 9\nn 2\nSeite 3\n", "--skip-lines 1,5", "k=5 m=9 n=2");
        row("12,5\n7,5\n", "--decimal comma", "s1=12.5 s2=7.5");
        row("7 45, 3 25, 9 20", "--separator any --shape side-by-side", "7=45 3=25 9=20");
        row("{\"x\": {\"k\": 5, \"m\": 3}, \"y\": {\"kk\": 1, \"km\": 2}}", "--column x",
            "k=5 m=3");
    }
    void theFlagsThatARefusalNamesGiveTheTable()
    {
        const QFETCH(QByteArray, file);
        const QFETCH(QString, flags);
        const QFETCH(QString, weights);
        const Result refused = huffvizWith({"codes", "--table", "-"}, file);
        QCOMPARE(refused.exitCode, 2);
        VERIFY_CONTAINS(refused.err, flags);
        QStringList found =
            weightsOf(QStringList{"--table", "-"} + QProcess::splitCommand(flags), file)
                .split(u' ');
        QStringList expected = weights.split(u' ');
        found.sort();
        expected.sort();
        QCOMPARE(found, expected);
    }

    void theColumnOfSymbolsCanBeNamed()
    {
        const QByteArray file = "short,long,count\nk,kilo,5\nm,mike,9\n";
        QCOMPARE(weightsOf({"--table", "-", "--symbol-column", "long"}, file), "kilo=5 mike=9");
        QCOMPARE(weightsOf({"--table", "-", "--symbol-column", "none"}, file), "s1=5 s2=9");
        QCOMPARE(weightsOf({"--weights", "7 0\n3 1\n9 2", "--symbol-column", "2"}), "0=7 1=3 2=9");
        VERIFY_CONTAINS(huffvizWith({"codes", "--table", "-", "--symbol-column", "x"}, file).err,
                        "no column “x”");
        VERIFY_CONTAINS(huffvizWith({"codes", "--table", "-", "--skip-lines", "3-1"}, file).err,
                        "not a list of lines");
    }

    void aFileOfCodesTakesTheSameFlags()
    {
        const QByteArray file = "k 0 1\nm 10 01\nn 11 11\n";
        const QStringList check{"check", "--json", "--weights", "k:6 m:3 n:2", "--codes-file", "-"};
        VERIFY_CONTAINS(huffvizWith(check, file).err, "--column");
        QCOMPARE(huffvizWith(check + QStringList{"--column", "2"}, file).json()["verdict"],
                 "huffman");
        QCOMPARE(huffvizWith(check + QStringList{"--column", "3"}, file).json()["verdict"],
                 "not-prefix");
    }

    void theSymbolsOfTheInputAreEvidence()
    {
        const QStringList check{"check", "--json", "--weights", "p:6 q:3 r:2", "--codes-file", "-"};
        for (const char* file :
             {"112\n0\n113\n10\n114\n11\n", "p: 0\nq: 10\nr: 11\nKodiert: 0010\n"}) {
            QCOMPARE(huffvizWith(check, file).json()["total_bits"].toInt(), 16);
        }
    }

    void bitsMayBePartedAndNumbersNeverRunTogether()
    {
        for (const char* bits : {"0|10|11", "0,10,11", "[0, 1, 0, 1, 1]", "0-10-11"}) {
            QCOMPARE(huffvizWith({"decode", "--codes", "p:0 q:10 r:11", "--bits", bits}).out,
                     "pqr\n");
        }
        QCOMPARE(huffvizWith({"decode", "--codes", "139:0 68:10 7:11", "--bits", "01011"}).out,
                 "139 68 7\n");
        QCOMPARE(huffvizWith({"decode", "--codes", "1:0 6:10 7:11", "--bits", "01011"}).out,
                 "167\n");
    }
};

QTEST_GUILESS_MAIN(ReadingTest)
#include "reading_test.moc"
