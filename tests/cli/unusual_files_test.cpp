// inspect on files that break the rules, yet that unzip, gzip, djpeg or libpng open; and on cut
// ones.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QBuffer>
#include <QImage>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>
#include <QtEndian>
#include <zlib.h>

using namespace huffviz::testing;

namespace {

QByteArray usual(const QString& name)
{
    return bytesIn(HUFFVIZ_TEST_DATA "/packed/" + name);
}

QByteArray unusual(const QString& name)
{
    return bytesIn(HUFFVIZ_TEST_DATA "/unusual/" + name);
}

QByteArray madePng()
{
    const QByteArray pixels = prose(qsizetype{64} * 64);
    QBuffer file;
    QImage(reinterpret_cast<const uchar*>(pixels.constData()), 64, 64, QImage::Format_Grayscale8)
        .save(&file, "PNG");
    return file.data();
}

Result inspected(const QByteArray& bytes)
{
    return huffvizWith({"inspect", "--json", "-"}, bytes);
}

QJsonArray tablesIn(const Result& result)
{
    return result.json()["tables"].toArray();
}

QByteArray inserted(QByteArray file, const char* before, const QByteArray& bytes)
{
    return file.insert(file.indexOf(before), bytes);
}

QByteArray segment(const char* marker, const QByteArray& content)
{
    QByteArray size(2, 0);
    qToBigEndian<quint16>(content.size() + 2, size.data());
    return marker + size + content;
}

} // namespace

class UnusualFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QByteArray zipped(const QStringList& flags, const QList<QByteArray>& contents)
    {
        const QString path = m_folder.filePath("made.zip");
        QStringList arguments = flags + QStringList{"-j", path};
        for (qsizetype index = 0; index < contents.size(); ++index) {
            arguments << written(m_folder.filePath(QString("f.%1").arg(index)), contents[index]);
        }
        QFile::remove(path);
        runProgram("zip", arguments);
        return bytesIn(path);
    }

private slots:
    void whatIsToleratedChangesNoTableAndIsNoted_data()
    {
        QTest::addColumn<QByteArray>("plain");
        QTest::addColumn<QByteArray>("changed");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* name, const QByteArray& plain, const QByteArray& changed,
                            const QString& note) {
            QTest::newRow(name) << plain << changed << note;
        };
        const QByteArray junk(100, 'x');
        const auto after = [](const QByteArray& file) {
            return QString("from offset %1 on").arg(file.size());
        };
        const QByteArray zip = usual("two.zip");
        const QByteArray zip64 = zipped({"-fz"}, {prose(900)});
        const QString before = "100 bytes outside the entries, the first at offset 0";
        row("before a ZIP", zip, junk + zip, before);
        row("before a ZIP64", zip64, junk + zip64, before);
        row("around a ZIP", zip, junk + zip + junk, before);
        row("after a ZIP", zip, zip + junk.repeated(2000), after(zip));
        row("before the directory", zip, inserted(zip, "PK\x01\x02", junk), "100 bytes outside");
        row("a cut comment", zip, zip.chopped(2) + QByteArray("\x09\x00hi", 4), "comment is cut");
        row("an end record in the comment", zip,
            zip.chopped(2) + QByteArray("\x16\x00PK\x05\x06", 6) + QByteArray(18, 0) + "x",
            "1 byte after the end");

        const QByteArray gzip = usual("dynamic.gz");
        row("after a gzip", gzip, gzip + QByteArray(512, 0), after(gzip));

        const QByteArray png = madePng();
        row("after a PNG", png, png + junk, after(png));
        row("no IEND", png, png.chopped(12), "without its last chunk");
        row("zeros for IEND", png, png.chopped(12) + QByteArray(40, 0), "40 bytes after the end");
        row("a wrong checksum of IEND", png, png.chopped(4) + "xxxx", "“IEND”");
        row("a wrong checksum of text", png,
            QByteArray(png).insert(33, QByteArray("\0\0\0\3tEXtk\0vxxxx", 15)),
            "“tEXt” at offset 33");

        const QByteArray jpeg = usual("baseline.jpg");
        row("between segments", jpeg, inserted(jpeg, "\xFF\xC4", QByteArray("x\xFF\0y", 4)),
            QString("4 bytes between the segments, the first at offset %1")
                .arg(jpeg.indexOf("\xFF\xC4")));
        row("before the first segment", jpeg, QByteArray(jpeg).insert(2, "xy"), "2 bytes between");
        row("a comment of length 0", jpeg,
            inserted(jpeg, "\xFF\xC4", QByteArray("\xFF\xFE\0\0", 4)), "4 bytes between");
        row("no end marker", jpeg, jpeg.chopped(2), "without its end marker");
        row("a second picture", jpeg, jpeg + jpeg, after(jpeg));
        row("a thumbnail", jpeg,
            inserted(jpeg, "\xFF\xC4", segment("\xFF\xE1", usual("progressive.jpg"))), "thumbnail");
    }
    void whatIsToleratedChangesNoTableAndIsNoted()
    {
        const QFETCH(QByteArray, plain);
        const QFETCH(QByteArray, changed);
        const QFETCH(QString, note);
        const Result before = inspected(plain);
        const Result after = inspected(changed);
        QCOMPARE(after.exitCode, 0);
        QVERIFY(!tablesIn(after).empty());
        QCOMPARE(tablesIn(after), tablesIn(before));
        VERIFY_CONTAINS(after.err, note);
        QVERIFY(!before.err.contains(note));
    }

    void variantsOfTheFormatsAreRead()
    {
        for (const char* name : {"apple-png.png", "prefixed-zip.zip", "split-signature.zip",
                                 "bad-checksum-in-text.png"}) {
            const Result result = inspected(unusual(name));
            QCOMPARE(result.exitCode, 0);
            QCOMPARE(tablesIn(result).size(), 2);
        }
        VERIFY_CONTAINS(inspected(unusual("apple-png.png")).err, "CgBI");
    }

    void anEntryHasItsUnicodeNameUnlessItWasRenamed()
    {
        QByteArray zip = unusual("unicode-path.zip");
        VERIFY_CONTAINS(inspected(zip).out, "Привет.txt, block 1"); // As unzip lists it.
        zip.replace("\x8F\xE0\xA8\xA2\xA5\xE2", "second");
        VERIFY_CONTAINS(inspected(zip).out, "second.txt, block 1");
    }

    void whatCannotBeReadIsNamed()
    {
        QByteArray bzip2 = zipped({}, {prose(900)});
        bzip2[bzip2.lastIndexOf("PK\x01\x02") + 10] = 12; // Not every zip can make one.
        const Result packed = huffvizWith({"inspect", "-"}, bzip2);
        VERIFY_CONTAINS(packed.err, "(bzip2)");
        VERIFY_CONTAINS(packed.out, "0 Huffman tables could be read"); // bzip2 has some.

        const Result lastPart = inspected(zipped({"-s", "64k"}, {noise(90'000), prose(900)}));
        VERIFY_CONTAINS(lastPart.err, "another file of this split archive: “f.0”");
        QCOMPARE(tablesIn(lastPart).size(), 2);

        // ITU-T T.87: a frame of 4 × 4 grey pixels, and a scan.
        const Result jpegLs =
            inspected("\xFF\xD8" + segment("\xFF\xF7", QByteArray::fromHex("080004000401011100")) +
                      segment("\xFF\xDA", QByteArray::fromHex("010100000000")) +
                      QByteArray::fromHex("C0FF7FFF4412FFD9"));
        QCOMPARE(jpegLs.exitCode, 0);
        VERIFY_CONTAINS(jpegLs.err, "This is JPEG-LS");
    }

    void theChecksumOfAGzipHeaderIsChecked()
    {
        QByteArray gzip = unusual("bad-header-checksum.gz");
        const Result bad = inspected(gzip);
        QCOMPARE(bad.exitCode, 2);
        VERIFY_CONTAINS(bad.err, "offset 11: its header does not match");
        const uLong crc = crc32(0, reinterpret_cast<const Bytef*>(gzip.constData()), 10);
        qToLittleEndian<quint16>(crc, gzip.data() + 10);
        QCOMPARE(runProgram("gzip", {"-t"}, gzip + gzip).exitCode, 0);
        QCOMPARE(inspected(gzip + gzip).exitCode, 0);
    }

    void aWrongChecksumOfWhatIsListedShowsNoTable()
    {
        QByteArray png = madePng();
        png[png.indexOf("IEND") - 5] ^= 1;
        QByteArray zip = usual("two.zip");
        zip[zip.indexOf("PK\x01\x02") + 16] ^= 1;
        for (const QByteArray& file : {png, zip}) {
            const Result result = inspected(file);
            QCOMPARE(result.exitCode, 2);
            QCOMPARE(result.out, "");
            VERIFY_CONTAINS(result.err, "checksum");
        }
    }

    void aCutFileListsTheTablesBeforeTheCut_data()
    {
        QTest::addColumn<QByteArray>("whole");
        QTest::addColumn<int>("lostBytes");
        QTest::addColumn<int>("lostTables");
        const QList<QByteArray> files{prose(9000), zipped({}, {prose(900)}), prose(8000)};
        const QByteArray jpeg = usual("baseline.jpg");
        QTest::newRow("gzip") << zlibGzip(prose(9000), Z_DEFAULT_STRATEGY) << 500 << 0;
        QTest::newRow("PNG") << madePng() << 24 << 0;
        QTest::newRow("JPEG") << jpeg << int(jpeg.size() - jpeg.lastIndexOf("\xFF\xC4") - 30) << 1;
        QTest::newRow("a ZIP's directory") << zipped({}, files) << 30 << 0;
        QTest::newRow("a ZIP in a ZIP") << zipped({"-n", ".1"}, files) << 900 << 0;
        QTest::newRow("sizes after entries") << zipped({"-fd", "-n", ".1"}, files) << 900 << 0;
        QTest::newRow("ZIP64") << zipped({"-fz"}, files) << 900 << 0;
    }
    void aCutFileListsTheTablesBeforeTheCut()
    {
        const QFETCH(QByteArray, whole);
        const QFETCH(int, lostBytes);
        const QFETCH(int, lostTables);
        QJsonArray tables = tablesIn(inspected(whole));
        for (int lost = 0; lost < lostTables; ++lost) {
            tables.removeLast();
        }
        const Result cut = inspected(whole.chopped(lostBytes));
        QCOMPARE(cut.exitCode, 2);
        QVERIFY(!tables.empty());
        QCOMPARE(tablesIn(cut), tables);
        const QString place = QString("offset %1").arg(whole.size() - lostBytes);
        VERIFY_CONTAINS(cut.json()["error"].toString(), place);
        VERIFY_CONTAINS(cut.err, place);
    }

    void aFixedBlocksTablesAreNotSaidToBeInTheFile()
    {
        VERIFY_CONTAINS(huffvizWith({"inspect", "-"}, usual("fixed.gz")).out, "not in the file");
    }
};

QTEST_GUILESS_MAIN(UnusualFilesTest)
#include "unusual_files_test.moc"
