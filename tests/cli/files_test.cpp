// compress and inspect, against gzip, zlib, zip and cjpeg.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QImage>
#include <QJsonArray>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>
#include <zlib.h>

using namespace huffviz::testing;

namespace {

QString wordOf(const QJsonValue& table, int value)
{
    for (const auto& symbol : table["symbols"].toArray()) {
        if (symbol.toObject()["value"] == value) {
            return symbol.toObject()["code"].toString();
        }
    }
    return {};
}

QStringList tableNames(const QJsonArray& tables)
{
    QStringList names;
    for (const auto& table : tables) {
        names << table.toObject()["name"].toString();
    }
    return names;
}

QByteArray pixelmap()
{
    return "P6 64 64 255\n" + prose(qsizetype{64} * 64 * 3);
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Result inspected(const QByteArray& bytes)
    {
        return huffvizWith({"inspect", "--json", written(m_folder.filePath("file"), bytes)});
    }
    QJsonArray tablesOf(const QByteArray& bytes)
    {
        return inspected(bytes).json()["tables"].toArray();
    }

private slots:
    void gzipOpensOursAndItIsNoLargerThanZlibs_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray source = bytesIn(__FILE__);
        QByteArray lopsided;
        for (int rank = 0, count = 1, next = 1; rank < 24;
             ++rank, next += std::exchange(count, next)) {
            lopsided += QByteArray(count, static_cast<char>(rank));
        }
        std::shuffle(lopsided.begin(), lopsided.end(), QRandomGenerator(1952));
        QTest::newRow("empty") << QByteArray();
        QTest::newRow("one byte") << QByteArray("a");
        QTest::newRow("one kind of byte") << QByteArray(3'000'000, 0);
        QTest::newRow("prose") << prose(2'500'000);
        QTest::newRow("a whole megabyte") << prose(1 << 20).left(1 << 20);
        QTest::newRow("source code") << source;
        QTest::newRow("noise") << noise(1'200'000);
        QTest::newRow("a little noise") << noise(400);
        QTest::newRow("words past the limit of 15") << lopsided;
        QTest::newRow("a mix") << (prose(50'000) + noise(21'000) + source + QByteArray(30'000, 0) +
                                   lopsided + noise(3000))
                                      .repeated(9);
    }
    void gzipOpensOursAndItIsNoLargerThanZlibs()
    {
        const QFETCH(QByteArray, bytes);
        const QString path = m_folder.filePath("ours.gz");
        const QJsonObject report =
            huffvizWith({"compress", "--json", "-", "-o", path}, bytes).json();
        const Result unpacked = runProgram("gzip", {"-dc", path});
        QCOMPARE(unpacked.exitCode, 0);
        QVERIFY(unpacked.bytes == bytes);
        const qsizetype size = bytesIn(path).size();
        QCOMPARE(report["output_bytes"].toInteger(), size);
        for (const int memoryLevel : {8, 9}) {
            const qsizetype theirs = zlibGzip(bytes, Z_HUFFMAN_ONLY, 9, memoryLevel).size();
            QVERIFY2(size <= theirs + theirs / 100 + 64,
                     qPrintable(QString("%1 against %2").arg(size).arg(theirs)));
        }
        QCOMPARE(huffvizWith({"inspect", path}).exitCode, 0);
    }

    void theTextbookCountIsThePublishedOne()
    {
        const QString input = written(m_folder.filePath("in.txt"), "BCCABBDDAECCBBAEDDCC");
        QCOMPARE(
            huffvizWith({"compress", "--json", input, "-o", input + ".gz"}).json()["textbook_bits"],
            45);
        const QString report = huffvizWith({"compress", input, "-o", input + ".gz"}).out;
        QVERIFY(report.contains("5.625"));
        QVERIFY(!report.contains(" \n"));
        QCOMPARE(huffvizWith({"compress", input, "-o", input}).exitCode, 2);
        QCOMPARE(huffvizWith({"compress", input + ".none", "-o", input}).exitCode, 2);
        QCOMPARE(bytesIn(input).size(), 20);
    }

    void aFixedBlockHasTheWordsOfRfc1951()
    {
        const QJsonArray tables = tablesOf(runProgram("gzip", {}, "abc").bytes);
        QCOMPARE(tables.size(), 2);
        QCOMPARE(wordOf(tables[0], 0), "00110000");
        QCOMPARE(wordOf(tables[0], 144), "110010000");
        QCOMPARE(wordOf(tables[0], 256), "0000000");
        QCOMPARE(wordOf(tables[0], 280), "11000000");
        QCOMPARE(wordOf(tables[1], 29), "11101");
    }

    void theWordsThatWeListSpellZlibsBits()
    {
        const QByteArray text = prose(3000);
        const QByteArray packed = zlibGzip(text, Z_HUFFMAN_ONLY);
        const QJsonValue table = tablesOf(packed).first();
        QString spelled;
        for (const char byte : text) {
            spelled += wordOf(table, static_cast<uchar>(byte));
        }
        QString bits;
        for (const char byte : packed) {
            for (int bit = 0; bit < 8; ++bit) {
                bits += QString::number((static_cast<uchar>(byte) >> bit) & 1);
            }
        }
        QVERIFY(spelled.size() > 4 * text.size());
        QVERIFY(bits.contains(spelled + wordOf(table, 256)));
    }

    void manyBlocksMembersAndStoredBlocks()
    {
        // zlib ends a block after 16,383 symbols.
        QCOMPARE(tablesOf(zlibGzip(prose(160'000), Z_HUFFMAN_ONLY)).size(), 2 * 10);
        const QByteArray member =
            runProgram("gzip", {"-9c", written(m_folder.filePath("named.txt"), prose(9000))}).bytes;
        QCOMPARE(tableNames(tablesOf(member + member)).back(), "member 2, block 1, distance");
        const Result stored = inspected(zlibGzip(prose(100'000), Z_DEFAULT_STRATEGY, 0));
        QCOMPARE(stored.exitCode, 0);
        QCOMPARE(stored.json().value("tables"), QJsonValue(QJsonArray()));
        VERIFY_CONTAINS(stored.err, "Every block is stored");
    }

    void zipEntriesAreNamed()
    {
        const QStringList files{written(m_folder.filePath("één.txt"), prose(9000)),
                                written(m_folder.filePath("noise.bin"), noise(900))};
        const QString path = m_folder.filePath("files.zip");
        const auto zipped = [&](const QStringList& flags) {
            QFile::remove(path);
            runProgram("zip", flags + QStringList{"-j", path} + files);
            return inspected(bytesIn(path));
        };
        for (const char* flag : {"-9", "-fz", "-fd"}) {
            const Result result = zipped({flag});
            QCOMPARE(result.json()["format"], "zip");
            QCOMPARE(
                tableNames(result.json()["tables"].toArray()),
                QStringList({"één.txt, block 1, literal/length", "één.txt, block 1, distance"}));
        }
        VERIFY_CONTAINS(zipped({"-0"}).err, "Stored without coding");
        VERIFY_CONTAINS(zipped({"-P", "word"}).err, "Encrypted");
    }

    void aPngsStreamRunsThroughItsChunks()
    {
        const QByteArray pixels = prose(qsizetype{300} * 300 * 3);
        const QString path = m_folder.filePath("picture.png");
        QImage(reinterpret_cast<const uchar*>(pixels.constData()), 300, 300, QImage::Format_RGB888)
            .save(path);
        QVERIFY(bytesIn(path).count("IDAT") > 2);
        const QJsonObject json = inspected(bytesIn(path)).json();
        QCOMPARE(json["format"], "png");
        QVERIFY(json["tables"].toArray().size() >= 2);
    }

    void aJpegHasTheTablesOfItsStandard()
    {
        // Tables K.3 and K.5 of ITU-T T.81, which cjpeg uses unless it is told to optimise.
        const QJsonArray tables =
            tablesOf(runProgram("cjpeg", {"-restart", "1"}, pixelmap()).bytes);
        QCOMPARE(tableNames(tables),
                 QStringList({"DC table 0", "AC table 0", "DC table 1", "AC table 1"}));
        QCOMPARE(wordOf(tables[0], 11), "111111110");
        QCOMPARE(wordOf(tables[1], 0x00), "1010");
        QCOMPARE(wordOf(tables[1], 0xF0), "11111111001");
        QCOMPARE(wordOf(tables[1], 0xFA), "1111111111111110");
    }

    void progressiveAndArithmeticJpeg()
    {
        const QByteArray progressive = runProgram("cjpeg", {"-progressive"}, pixelmap()).bytes;
        QCOMPARE(tablesOf(progressive).size(),
                 runProgram("djpeg", {"-verbose"}, progressive).err.count("Define Huffman Table"));
        const Result arithmetic = inspected(runProgram("cjpeg", {"-arithmetic"}, pixelmap()).bytes);
        QCOMPARE(arithmetic.exitCode, 0);
        VERIFY_CONTAINS(arithmetic.err, "arithmetic coding");
    }

    void aFileCutBeforeAnyTableIsRefusedAtItsEnd()
    {
        for (const QByteArray& whole : {zlibGzip(prose(9000), Z_DEFAULT_STRATEGY),
                                        runProgram("cjpeg", {}, pixelmap()).bytes}) {
            const Result result = inspected(whole.left(30));
            QCOMPARE(result.exitCode, 2);
            QCOMPARE(result.out, "");
            VERIFY_CONTAINS(result.err, "offset 30");
        }
    }

    void theFlagsOfCanonicalCodesReachEveryCommand()
    {
        const QStringList input{"--json", "--weights", "a:1 b:1 c:5 d:7 e:10 f:14", "--max-length",
                                "3"};
        const QJsonObject codes = huffvizWith(QStringList{"codes"} + input).json();
        QCOMPARE(codes["total_bits"], 90);
        QCOMPARE(codes["limit_cost"], 5);
        QCOMPARE(huffvizWith(QStringList{"encode", "--message", "fa"} + input).json()["bits"],
                 "01100");
        QCOMPARE(huffvizWith(QStringList{"decode", "--bits", "01100"} + input).json()["text"],
                 "fa");
        QCOMPARE(
            huffvizWith(QStringList{"trace"} + input).json()["events"].toArray().last()["code"],
            "111");
        QCOMPARE(huffvizWith({"codes", "--text", "abcde", "--max-length", "2"}).exitCode, 2);
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "files_test.moc"
