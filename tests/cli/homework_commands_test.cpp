// The commands for exam questions and assignments, against a separate program that makes the slips.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

using namespace huffviz::testing;

namespace {

const QString assignmentData = HUFFVIZ_TEST_DATA "/assignments/";

/// Counted in the order of writing; the shorter file differs where it ends.
qint64 firstDifferingBit(const QByteArray& one, const QByteArray& other, bool isLowestFirst)
{
    qint64 bit = 0;
    for (; bit / 8 < std::min(one.size(), other.size()); ++bit) {
        if (((one[bit / 8] ^ other[bit / 8]) >> (isLowestFirst ? bit % 8 : 7 - bit % 8) & 1) != 0) {
            break;
        }
    }
    return bit;
}

} // namespace

class HomeworkCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path(const QString& name) const { return m_folder.filePath(name); }

    QByteArray studentsFile(const QString& layout, const QString& slip) const
    {
        runProgram(HUFFVIZ_STUDENT, {layout, slip, path("original"), path("packed"), path("list")});
        return bytesIn(path("packed"));
    }

    Result judged(const QString& layout) const
    {
        return huffvizWith(
            QStringList{"unpack", path("packed"), "--layout", layout, "--original",
                        path("original"), "--json"} +
            (layout == "uw-143" ? QStringList{"--codes-file", path("list")} : QStringList()));
    }

private slots:
    void aGivenCodeStandsInPlaceOfAnInput()
    {
        QCOMPARE(
            huffvizWith({"encode", "--codes", "E=0 T=10 A=110 N=111", "--message", "NEAT"}).out,
            "111011010\n");
        QCOMPARE(huffvizWith({"encode", "--codes-file", "-", "--message", "ab"},
                             "Symbol\tCode\na\t010\nb\t1\n")
                     .out,
                 "0101\n");
        QCOMPARE(huffvizWith({"encode", "--lengths", "a:2 b:2 c:1", "--message", "abc"}).out,
                 "10110\n");
        QCOMPARE(huffvizWith({"decode", "--lengths", "a:2 b:2 c:1", "--bits", "10110"}).out,
                 "abc\n");
        QCOMPARE(huffvizWith({"check", "--weights", "a:1 b:1 c:5", "--lengths", "2,2,1", "--json"})
                     .json()["verdict"],
                 "huffman");
        VERIFY_CONTAINS(huffvizWith({"check", "--lengths", "a:2 b:2 c:3 d:3"}).out,
                        "a:00 b:01 c:100 d:101");
        QCOMPARE(huffvizWith({"export", "--lengths", "2,2,3,3", "-o", path("given.svg")}).exitCode,
                 0);
        QCOMPARE(huffvizWith({"encode", "--codes", "a=0 b=1", "--text", "ab"}).exitCode, 2);
    }

    void lengthsThatNoCodeHasAreAnsweredWithNo()
    {
        for (const QStringList& command : {QStringList{"check"},
                                           {"encode", "--message", "s1"},
                                           {"decode", "--bits", "0"},
                                           {"export", "-o", path("none.svg")}}) {
            const Result result = huffvizWith(command + QStringList{"--lengths", "1,1,2"});
            QCOMPARE(result.exitCode, 1);
            VERIFY_CONTAINS(result.err, "Kraft sum is 1.25");
        }
    }

    void theNewKeysHaveTheBooksAnswers()
    {
        const QJsonObject saving =
            huffvizWith({"codes", "--text", "MISSISSIPPI", "--plain-bits", "7", "--json"})
                .json()["saving"]
                .toObject();
        QCOMPARE(saving["bits"], 56);
        QCOMPARE(saving["percent"].toDouble(), 5600.0 / 77);
        QCOMPARE(saving["ratio"].toDouble(), 77.0 / 21);
        QVERIFY(huffvizWith({"codes", "--weights", "0.5 0.5", "--json"}).json()["saving"].isNull());
        QCOMPARE(huffvizWith({"check", "--codes", "0 10 11", "--json"}).json()["could_be_huffman"],
                 true);
        QCOMPARE(huffvizWith({"check", "--codes", "01 10", "--json"}).json()["could_be_huffman"],
                 false);

        const QJsonValue sets =
            huffvizWith({"alternatives", "--weights", "1/3 1/3 1/4 1/12", "--json"})
                .json()
                .value("sets");
        QCOMPARE(sets[1]["lengths"].toArray(), QJsonArray({1, 2, 3, 3}));
        const QString ties = "0.4 0.2 0.2 0.1 0.1";
        QCOMPARE(huffvizWith({"alternatives", "--weights", ties, "--json"})
                     .json()
                     .value("sets")[0]["symbols"],
                 huffvizWith({"codes", "--weights", ties, "--json"}).json().value("symbols"));
        const QJsonValue methods =
            huffvizWith({"compare", "--weights", "0.5 0.25 0.125 0.125", "--json"})
                .json()
                .value("methods");
        QCOMPARE(methods["shannon"]["symbols"][3]["code"], "111");
        QCOMPARE(huffvizWith({"header", "--text", "STREETTEST", "--ties", "merged-first",
                              "--scheme", "shape", "--json"})
                     .json()["text"],
                 "1011000 TRSE");
    }

    void theWorkedSolutionNeedsNoOtherFile()
    {
        QCOMPARE(huffvizWith({"export", "--text", "MISSISSIPPI", "--plain-bits", "7", "-o",
                              path("solution.html")})
                     .exitCode,
                 0);
        const QString html = bytesIn(path("solution.html"));
        VERIFY_CONTAINS(html, "77 − 21 = 56 bits");
        QCOMPARE(html.count("src="), 1);
        QVERIFY(!html.contains("href=") && !html.contains("url("));
        QVERIFY(QByteArray::fromBase64(html.section("base64,", 1).section(u'"', 0, 0).toLatin1())
                    .startsWith("\x89PNG"));
    }

    void packWritesWhatTheStudentsRightProgramWrites()
    {
        QByteArray everyByte;
        for (int byte = 0; byte < 256; ++byte) {
            everyByte += QByteArray(1 + byte % 7, static_cast<char>(byte));
        }
        for (const QByteArray& original : {prose(5000), everyByte, QByteArray("zzzz")}) {
            written(path("original"), original);
            for (const QString layout : {"algs4", "duke-201", "ut-314", "uw-143"}) {
                const QByteArray theirs = studentsFile(layout, "none");
                const QStringList list = layout == "uw-143"
                                             ? QStringList{"--codes-file", path("our-list")}
                                             : QStringList();
                QCOMPARE(huffvizWith(QStringList{"pack", "-", "--layout", layout, "-o", "-"} + list,
                                     original)
                             .bytes,
                         theirs);
                QCOMPARE(
                    huffvizWith(QStringList{"unpack", "-", "--layout", layout, "-o", "-"} + list,
                                theirs)
                        .bytes,
                    original);
                QCOMPARE(judged(layout).json()["verdict"], "identical");
            }
            QCOMPARE(bytesIn(path("our-list")), bytesIn(path("list")));
        }
    }

    void otherTreesAreValidOrSuboptimal()
    {
        written(path("original"), prose(300));
        for (const QString layout : {"algs4", "duke-201", "ut-314", "uw-143"}) {
            studentsFile(layout, "none+");
            QCOMPARE(judged(layout).json()["verdict"], "valid");
            QCOMPARE(judged(layout).exitCode, 0);
            studentsFile(layout, "max-heap");
            QCOMPARE(judged(layout).json()["verdict"], "suboptimal");
            QCOMPARE(judged(layout).exitCode, 1);
        }
    }

    void eachSlipIsNamed_data()
    {
        QTest::addColumn<QString>("layout");
        QTest::addColumn<QString>("slip");
        const QStringList ofAll{
            "bit-order",        "bits-as-text",   "not-flushed",   "last-byte-not-shifted",
            "padded-with-ones", "extra-byte",     "swapped-sides", "reversed-words",
            "text-mode",        "text-mode-utf8", "empty-message"};
        const QStringList ofHeads{"byte-order",  "leaf-width",  "swapped-marks", "missing-field",
                                  "padded-tree", "field-order", "tree-order"};
        const QStringList ofMarkers{"no-end-marker", "no-end-marker-leaf"};
        for (const auto& [layout, slips] :
             {std::pair{"algs4", ofAll + ofHeads + QStringList{"length-in-bits"}},
              {"duke-201", ofAll + ofHeads + ofMarkers},
              {"ut-314", ofAll + ofHeads + ofMarkers},
              {"uw-143", ofAll + ofMarkers}}) {
            for (const QString& slip : slips) {
                QTest::addRow("%s, %s", layout, qPrintable(slip)) << layout << slip;
                QTest::addRow("%s, %s, another tree", layout, qPrintable(slip))
                    << layout << slip + u'+';
            }
        }
    }

    void eachSlipIsNamed()
    {
        QFETCH(QString, layout);
        QFETCH(QString, slip);
        const QString mirror = slip.endsWith(u'+') ? "+" : "";
        const QString cause = QString(slip).remove(u'+').remove("-leaf").remove("-utf8");

        // Not every text shows a slip, and in some, two slips at the end give the same file.
        QByteArray right;
        QByteArray wrong;
        for (qsizetype size = 2000; wrong == right; size += 7) {
            QVERIFY(size < 3000);
            written(path("original"), prose(size));
            right = studentsFile(layout, "none" + mirror);
            wrong = studentsFile(layout, slip);
            for (const QString other : {"no-end-marker", "not-flushed", "last-byte-not-shifted"}) {
                if (wrong != right && other != cause &&
                    studentsFile(layout, other + mirror) == wrong) {
                    wrong = right;
                }
            }
        }

        studentsFile(layout, slip);
        const Result result = judged(layout);
        QCOMPARE(result.exitCode, 1);
        QCOMPARE(result.json()["verdict"], "wrong");
        QCOMPARE(result.json()["cause"].toString(), cause);
        if (!slip.contains("-leaf")) { // Such a tree has no right file of its own.
            QCOMPARE(result.json()["first_wrong_bit"].toInteger(),
                     firstDifferingBit(right, wrong, layout == "uw-143"));
        }

        // One more mistake, and the slip no longer gives the file.
        wrong[wrong.size() / 2] = static_cast<char>(wrong[wrong.size() / 2] ^ 1);
        written(path("packed"), wrong);
        QCOMPARE(judged(layout).json()["cause"].toString(), "unknown");
    }

    void anotherTreeInASecondFileIsAskedForAndNotCalledWrong()
    {
        written(path("original"), prose(300));
        studentsFile("uw-143", "none+");
        const QStringList arguments{"unpack", path("packed"), "--original", path("original")};
        const Result result = huffvizWith(arguments + QStringList{"--layout", "uw-143"});
        QCOMPARE(result.exitCode, 2);
        VERIFY_CONTAINS(result.err, "keeps its tree in a second file");
        VERIFY_CONTAINS(huffvizWith(arguments).err, "If the tree is a second file");
    }

    void twoSlipsThatGiveTheSameFileAreBothNamed()
    {
        written(path("original"), bytesIn(assignmentData + "shore.txt"));
        QCOMPARE(studentsFile("ut-314", "no-end-marker"), studentsFile("ut-314", "not-flushed"));
        const QString explanation = judged("ut-314").json()["explanation"].toString();
        VERIFY_CONTAINS(explanation, "its word is not written");
        VERIFY_CONTAINS(explanation, "flush or close the file");
    }

    void unpackListsTheFieldsAndProposesTheLayout()
    {
        const QJsonObject found = huffvizWith({"unpack", "-", "--json"},
                                              QByteArray::fromHex("504a22434354a8400000018f968f94"))
                                      .json();
        QCOMPARE(found["layout"], "algs4");
        QStringList fields;
        for (const QJsonValue field : found["fields"].toArray()) {
            fields << QString("%1 %2+%3")
                          .arg(field["name"].toString())
                          .arg(field["first_bit"].toInt())
                          .arg(field["bit_count"].toInt());
        }
        QCOMPARE(fields.join(", "), "tree 0+59, length 59+32, message 91+28, padding 119+1");
        QCOMPARE(found["symbols"][0].toObject(),
                 QJsonObject({{"symbol", "0x41"}, {"value", 65}, {"weight", 5}, {"code", "0"}}));
        // One leaf for a, and a length of four billion.
        QCOMPARE(huffvizWith({"unpack", "-", "--original", written(path("a"), "aaa"), "--json"},
                             QByteArray::fromHex("b0ffffffff80"))
                     .json()["field"],
                 "length");
        for (const QString layout : {"algs4", "duke-201", "ut-314", "uw-143"}) {
            QCOMPARE(huffvizWith({"unpack", assignmentData + "shore." + layout, "--original",
                                  assignmentData + "shore.txt", "--json"})
                         .json()["layout"],
                     layout);
        }
    }

    void aPrintedLayoutCanBeUsedAsATeachersOwn()
    {
        QCOMPARE(huffvizWith({"layouts", "--json"}).json()["layouts"].toArray().size(), 4);
        written(path("mine.json"), huffvizWith({"layouts", "ut-314"}).bytes);
        QCOMPARE(huffvizWith({"pack", assignmentData + "shore.txt", "--layout", path("mine.json"),
                              "-o", "-"})
                     .bytes,
                 bytesIn(assignmentData + "shore.ut-314"));
    }

    void nothingIsLostToABrokenFileOrAWrongName()
    {
        written(path("kept"), "kept");
        const Result cut = huffvizWith({"unpack", "-", "--layout", "duke-201", "-o", path("kept")},
                                       bytesIn(assignmentData + "shore.duke-201").chopped(3));
        QCOMPARE(cut.exitCode, 2);
        VERIFY_CONTAINS(cut.err, "there was no end marker");
        QCOMPARE(
            huffvizWith({"pack", path("kept"), "--layout", "algs4", "-o", path("kept")}).exitCode,
            2);
        QCOMPARE(huffvizWith({"unpack", assignmentData + "shore.algs4", "--original", path("kept"),
                              "-o", path("kept")})
                     .exitCode,
                 2);
        VERIFY_CONTAINS(
            huffvizWith({"pack", path("kept"), "--layout", "algs", "-o", path("out")}).err,
            "algs4, duke-201, ut-314 and uw-143");
        QCOMPARE(bytesIn(path("kept")), "kept");
    }
};

QTEST_GUILESS_MAIN(HomeworkCommandsTest)
#include "homework_commands_test.moc"
