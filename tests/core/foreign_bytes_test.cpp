#include "core/formats/files/block_steps.h"
#include "core/formats/files/unheld_file.h"
#include "core/formats/saving.h"
#include "tests/fuzz/readers.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QBuffer>
#include <QDir>
#include <QTemporaryDir>
#include <QTest>
#include <rapidcheck.h>
#include <zlib.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// The tables of a file, as the words of each, and all that is said of it.
struct Listing {
    std::vector<Code> tables;
    QString said;
};

Listing listingOf(const QByteArray& bytes)
{
    Listing listing;
    listing.said += refusalOf([&] {
        const auto file = deviceOf(bytes);
        const Inspection found = inspect(*file, "x");
        for (const TablePlace& table : found.tables) {
            Code& words = listing.tables.emplace_back();
            for (const FileSymbol& symbol : symbolsOf(*file, found, table)) {
                words.push_back(symbol.word);
            }
            if (table.isDeflate()) {
                firstSteps(*file, found, table);
            }
        }
        listing.said = found.notes.join(u' ');
    });
    return listing;
}

/// What is said at the end of a short first block, where zlib packs the next as it is told.
QString wordsBeforeBlock(int level, int strategy)
{
    QByteArray first = "abc";
    QByteArray second = prose(9000);
    QByteArray packed(20'000, 0);
    z_stream stream{.next_in = reinterpret_cast<Bytef*>(first.data()),
                    .avail_in = static_cast<uInt>(first.size()),
                    .next_out = reinterpret_cast<Bytef*>(packed.data()),
                    .avail_out = static_cast<uInt>(packed.size())};
    deflateInit2(&stream, 9, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    ::deflate(&stream, Z_BLOCK);
    deflateParams(&stream, level, strategy);
    stream.next_in = reinterpret_cast<Bytef*>(second.data());
    stream.avail_in = second.size();
    ::deflate(&stream, Z_FINISH);
    deflateEnd(&stream);
    const auto file = deviceOf(packed.chopped(stream.avail_out));
    const Inspection found = inspect(*file, "x");
    return firstSteps(*file, found, found.tables.at(0)).back().narration.detail;
}

} // namespace

class ForeignBytesTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;

private slots:
    // Windows refuses to replace a file that is open.
    void aFileCanBeReplacedWhileItIsLookedInto()
    {
        const QTemporaryDir folder;
        const QByteArray small = zlibGzip(prose(9000), Z_DEFAULT_STRATEGY);
        const QString path = written(folder.filePath("file.gz"), small);
        const auto smallFile = openWithoutHolding(path);

        const QByteArray large = zlibGzip(prose(17 << 20), Z_DEFAULT_STRATEGY, 0);
        QCOMPARE(refusalOf([&] { saveFile(path, large); }), "");
        QCOMPARE(smallFile->readAll(), small);
        const auto largeFile = openWithoutHolding(path);
        QVERIFY(inspect(*largeFile, "file.gz").storedBlocks > 250); // It checks the checksum.

        QCOMPARE(refusalOf([&] { saveFile(path, small); }), "");
        VERIFY_CONTAINS(refusalOf([&] { inspect(*largeFile, "file.gz"); }), "file.gz has changed");
    }

    void everyCutIsNamedAndLeavesTheTablesBeforeIt()
    {
        QFileInfoList files = QDir(HUFFVIZ_TEST_DATA "/packed").entryInfoList(QDir::Files);
        QVERIFY(files.size() >= 6);
        files << QFileInfo(HUFFVIZ_TEST_DATA "/unusual/apple-png.png");
        for (const QFileInfo& file : std::as_const(files)) {
            const QByteArray whole = bytesIn(file.filePath());
            QCOMPARE(tryPackedFile(whole), "");
            const std::vector<Code> tables = listingOf(whole).tables;
            std::size_t listed = 0;
            for (qsizetype length = 8; length < whole.size(); ++length) {
                const Listing cut = listingOf(whole.left(length));
                VERIFY_CONTAINS(cut.said, QString(" offset %1").arg(length));
                QVERIFY(!cut.said.contains("has changed"));
                QVERIFY(cut.tables.size() >= listed && cut.tables.size() <= tables.size());
                QVERIFY(std::equal(cut.tables.begin(), cut.tables.end(), tables.begin()));
                listed = cut.tables.size();
            }
            QCOMPARE(listed, tables.size());
        }
    }

    void whatComesBeforeACutIsCounted()
    {
        QByteArray cut = zlibGzip(prose(9000), Z_DEFAULT_STRATEGY).left(1000);
        std::array<Bytef, 9000> output{};
        z_stream stream{.next_in = reinterpret_cast<Bytef*>(cut.data()),
                        .avail_in = 1000,
                        .next_out = output.data(),
                        .avail_out = output.size()};
        inflateInit2(&stream, 16 + MAX_WBITS);
        inflate(&stream, Z_SYNC_FLUSH);
        inflateEnd(&stream);
        const Inspection found = inspect(*deviceOf(cut), "x");
        QCOMPARE(std::reduce(found.counts.begin(), found.counts.end()), qint64(stream.total_out));
        QCOMPARE(found.bits.header, 8 * 10 + 3);
    }

    void onlyADynamicBlockBringsTables()
    {
        VERIFY_CONTAINS(wordsBeforeBlock(9, Z_DEFAULT_STRATEGY), "brings tables of its own");
        VERIFY_CONTAINS(wordsBeforeBlock(9, Z_FIXED), "uses DEFLATE’s fixed tables");
        VERIFY_CONTAINS(wordsBeforeBlock(0, Z_DEFAULT_STRATEGY), "is stored");
    }

    void aLosslessJpegHasNoBlocks()
    {
        const Inspection found =
            inspect(*deviceOf(bytesIn(HUFFVIZ_TEST_DATA "/unusual/lossless.jpg")), "x");
        QCOMPARE(nameOf(found, found.tables.at(0)), "lossless table 0");
        QVERIFY(!purposeOf(found, found.tables.at(0)).contains("block"));
    }

    void aFlippedBitIsNamedWheneverZlibRefusesIt()
    {
        const QByteArray whole = zlibGzip(prose(700), Z_DEFAULT_STRATEGY);
        for (qsizetype bit = 80; bit < 8 * whole.size(); ++bit) {
            QByteArray damaged = whole;
            damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ (1 << bit % 8));
            std::array<Bytef, 100'000> output{};
            z_stream stream{.next_in = reinterpret_cast<Bytef*>(damaged.data()),
                            .avail_in = static_cast<uInt>(damaged.size()),
                            .next_out = output.data(),
                            .avail_out = output.size()};
            inflateInit2(&stream, 16 + MAX_WBITS);
            const bool isGood = inflate(&stream, Z_FINISH) == Z_STREAM_END;
            inflateEnd(&stream);
            const QString said = tryPackedFile(damaged) + listingOf(damaged).said;
            QCOMPARE(said.isEmpty(), isGood);
        }
    }

    void theFirstStepsWriteTheStartOfTheText()
    {
        QVERIFY(rc::check([] {
            const QByteArray text = QByteArray::fromStdString(*rc::gen::container<std::string>(
                                                                  rc::gen::element('a', 'b', 'c')))
                                        .repeated(*rc::gen::inRange(1, 400));
            QBuffer file;
            file.setData(zlibGzip(text, *rc::gen::element(Z_DEFAULT_STRATEGY, Z_FIXED, Z_RLE)));
            file.open(QIODevice::ReadOnly);
            const Inspection found = inspect(file, "x");
            QByteArray output;
            for (const BlockStep& step : firstSteps(file, found, found.tables.at(0))) {
                for (const int byte : step.written) {
                    output += static_cast<char>(byte);
                }
            }
            RC_ASSERT(text.startsWith(output));
            RC_ASSERT(output.size() >= std::min<qsizetype>(100, text.size()));
            RC_ASSERT(found.counts['a'] == text.count('a'));
        }));
    }

    void symbolsAreNamedAsInTheStandards()
    {
        QCOMPARE(meaningOf(TableKind::Literals, 265).name, "length 11–12");
        QCOMPARE(meaningOf(TableKind::Literals, 284).name, "length 227–257");
        QCOMPARE(meaningOf(TableKind::Literals, 285).name, "length 258");
        QCOMPARE(meaningOf(TableKind::Distances, 29).name, "distance 24577–32768");
        QCOMPARE(meaningOf(TableKind::Ac, 0x23).name, "run 2, size 3");
        QCOMPARE(meaningOf(TableKind::ProgressiveAc, 0x20).name, "end of 4–7 blocks");
    }

    void entriesThatShareTheirBytesAreRefused()
    {
        QByteArray zip = bytesIn(HUFFVIZ_TEST_DATA "/packed/two.zip");
        zip.replace(zip.lastIndexOf("PK\x01\x02") + 42, 4, QByteArray(4, 0));
        VERIFY_CONTAINS(tryPackedFile(zip), "overlap");
    }
};

QTEST_GUILESS_MAIN(ForeignBytesTest)
#include "foreign_bytes_test.moc"
