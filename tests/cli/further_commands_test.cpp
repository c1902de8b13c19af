// The commands for adaptive coding, look-up tables and package-merge.
#include "tests/support/programs.h"
#include "tests/support/published.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

using namespace huffviz::testing;

class FurtherCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString exported(const QString& name, const QStringList& arguments) const
    {
        const QString path = m_folder.filePath(name);
        const Result result = huffvizWith(QStringList{"export", "-o", path} + arguments);
        return result.exitCode == 0 ? QString(bytesIn(path)) : result.err;
    }

private slots:
    void publishedBitsAreEncodedDecodedAndTraced()
    {
        for (const QJsonObject& example : courseExamples("adaptive")) {
            if (!example.contains("bits")) {
                continue;
            }
            const QString message = example["text"].toString();
            const QString bits = example["bits"].toString();
            const QStringList rules{"--adaptive", example["method"].toString(), "--escape",
                                    example["escape"].toString(), "--json"};
            QCOMPARE(huffvizWith(QStringList{"encode", "--text", message} + rules)
                         .json()["bits"]
                         .toString(),
                     bits);
            QCOMPARE(huffvizWith(QStringList{"decode", "--bits", bits} + rules)
                         .json()["text"]
                         .toString(),
                     message);
            QMap<QString, QString> bySide;
            const QJsonObject trace =
                huffvizWith(QStringList{"trace", "-", "--state"} + rules, message.toUtf8()).json();
            const QJsonArray events = trace["events"].toArray();
            for (const QJsonValue event : events) {
                bySide[event["side"].toString()] += event["bits"].toString();
            }
            QCOMPARE(bySide["sender"], bits);
            QCOMPARE(bySide["receiver"], bits);
            const QJsonValue root = events.last()["nodes"].toArray().last();
            QCOMPARE(root["weight"].toInt(), message.size());
        }
    }

    void bitsThatStopEarlyGiveWhatCameBefore()
    {
        const Result result = huffvizWith(
            {"decode", "--adaptive", "vitter", "--bits", "01100001 0 01100010 0", "--json"});
        QCOMPARE(result.exitCode, 0); // Vitter has moved a to the side of 0.
        const Result cut = huffvizWith(
            {"decode", "--adaptive", "vitter", "--bits", "01100001 0 01100010 1", "--json"});
        QCOMPARE(cut.exitCode, 1);
        QCOMPARE(cut.json()["text"].toString(), "ab");
        VERIFY_CONTAINS(cut.json()["error"].toString(), "from bit 18 on");
    }

    void whatDoesNotApplyIsNamed_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char* arguments, const char* cause) {
            QTest::newRow(arguments) << arguments << cause;
        };
        add("encode --adaptive fgk --text abc --ties heap", "--ties does not apply");
        add("trace --adaptive fgk --text abc --radix 3", "--radix does not apply");
        add("--adaptive vitter --canonical", "--canonical does not apply");
        add("--adaptive fgk codes --text abc", "does not apply to codes");
        add("encode --adaptive fgk --example six-letters", "this is a table");
        add("encode --adaptive fgk --text abc --unit byte", "read as bytes");
        add("encode --adaptive fgk --text abc --end-marker", "end marker do not apply");
        add("encode --adaptive fgk --escape letters --text abC", "Symbol 3 of the message");
        add("export --adaptive fgk --escape ascii7 --text é -o never.svg", "not in 7-bit ASCII");
        add("decode --adaptive fgk --codes a=0,b=1 --bits 0", "--codes does not apply");
        add("encode --escape ascii7 --text abc", "--escape is for --adaptive");
        add("lookup --text abc --radix 3", "for bits");
        add("lookup --text abc --root-bits 17", "from 1 to 16");
    }

    void whatDoesNotApplyIsNamed()
    {
        QFETCH(const QString, arguments);
        QFETCH(const QString, cause);
        const Result result = huffvizWith(arguments.split(u' '));
        QCOMPARE(result.exitCode, 2);
        VERIFY_CONTAINS(result.err, cause);
    }

    void theExportsShowTheAdaptiveRun()
    {
        const QStringList aardvark{"--example", "aardvark"};
        VERIFY_CONTAINS(exported("tree.dot", aardvark), "label=\"new\\n0\"");
        VERIFY_CONTAINS(exported("codes.csv", aardvark), "k,1,11101");
        VERIFY_CONTAINS(exported("solution.html", aardvark), "#47 ↔ #48, #49 ↔ #50");
        VERIFY_CONTAINS(exported("step.svg", aardvark + QStringList{"--step", "42"}),
                        "change places");
        QCOMPARE(exported("step.mmd", aardvark + QStringList{"--step", "42"}).count("new<br/>0"),
                 2);
    }

    void lookupGivesThePublishedTables()
    {
        const QJsonObject example = courseExamples("lookup").at(0);
        QStringList words;
        for (const QString& symbol : example["codes"].toObject().keys()) {
            words << symbol + u'=' + example["codes"][symbol].toString();
        }
        const auto lookup = [&](const QString& bits) {
            return huffvizWith(
                       {"lookup", "--codes", words.join(u' '), "--root-bits", bits, "--json"})
                .json();
        };
        const QJsonObject found = lookup("3");
        for (const char* key : {"entries", "lookups_per_symbol", "entries_in_one_table"}) {
            QCOMPARE(found[key], example[key]);
        }
        QCOMPARE(found["tables"][0]["rows"][6]["table"].toInt(), 1);
        QCOMPARE(found["tables"][1]["prefix"].toString(), "110");
        QCOMPARE(found["tables"][1]["rows"][1]["symbol"].toString(), "C");
        QCOMPARE(found["tables"][1]["rows"][1]["length"].toInt(), 1);
        QCOMPARE(lookup("6")["entries"].toInt(), 64);
        QCOMPARE(lookup("6")["lookups_per_symbol"].toDouble(), 1.0);
        QCOMPARE(huffvizWith({"lookup", "--example", "zlib-tables", "--json"}).json(), found);
        VERIFY_CONTAINS(huffvizWith({"lookup", "--codes", "a=0 b=10"}).out, "(no word)");
    }

    void aFlagThatChangesNothingGetsANote()
    {
        const QString packed = m_folder.filePath("idle.bin");
        const Result ignored = huffvizWith(
            {"--max-length", "4", "pack", "-", "--layout", "algs4", "-o", packed}, "abc");
        QCOMPARE(ignored.exitCode, 0);
        VERIFY_CONTAINS(ignored.err, "--max-length does not apply to pack, and is ignored.");
        VERIFY_CONTAINS(
            huffvizWith({"pack", "-", "--layout", "algs4", "-o", packed, "--max-length", "4"}).err,
            "--max-length does not apply to pack.");
        VERIFY_CONTAINS(
            huffvizWith({"encode", "--codes", "a=1 b=0", "--message", "ab", "--canonical"}).err,
            "--canonical does not change the words of a given code.");
        VERIFY_CONTAINS(huffvizWith({"codes", "--text", "ab", "--leaf-bits", "5"}).err,
                        "--leaf-bits does nothing without --scheme.");
        QCOMPARE(huffvizWith({"codes", "--text", "ab", "--canonical", "--left", "heavier"}).err,
                 "");
    }

    void aLimitIsNamedWhereItChangesTheResult()
    {
        const QStringList limited{"--weights", "a:1 b:1 c:5 d:7 e:10 f:14", "--max-length", "3"};
        const Result best =
            huffvizWith(QStringList{"check", "--lengths", "3,3,3,3,2,2", "--json"} + limited);
        QVERIFY(best.json()["best_within_limit"].toBool());
        // As in the first release, the verdict is against Huffman's own code.
        QCOMPARE(best.exitCode, 1);
        QCOMPARE(best.json()["optimal_bits"].toInt(), 85);
        VERIFY_CONTAINS(huffvizWith(QStringList{"compare"} + limited).err,
                        "The limit of 3 bits costs 5 bits");
        VERIFY_CONTAINS(exported("limited.html", limited), "package-merge finds new lengths");
    }

    /// The numbers are those of the first release.
    void aLimitKeepsItsStepNumbersUnlessPackageMergeIsAskedFor()
    {
        const QStringList limited{
            "--weights", "a:1 b:1 c:5 d:7 e:10 f:14", "--max-length", "3", "--step", "53"};
        VERIFY_CONTAINS(exported("plain.svg", limited), "Package-merge finds the best lengths");
        VERIFY_CONTAINS(exported("rows.svg", limited + QStringList{"--package-merge"}),
                        "Row 1 holds the leaves");
    }
};

QTEST_GUILESS_MAIN(FurtherCommandsTest)
#include "further_commands_test.moc"
