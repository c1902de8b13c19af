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

    void everyCutIsRefusedWithAnOffset()
    {
        const QFileInfoList files = QDir(HUFFVIZ_TEST_DATA "/packed").entryInfoList(QDir::Files);
        QVERIFY(files.size() >= 6);
        for (const QFileInfo& file : files) {
            const QByteArray whole = bytesIn(file.filePath());
            QCOMPARE(tryPackedFile(whole), "");
            for (qsizetype length = 0; length < whole.size(); ++length) {
                VERIFY_CONTAINS(tryPackedFile(whole.left(length)), " offset ");
            }
        }
    }

    void aFlippedBitIsRefusedWheneverZlibRefusesIt()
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
            QCOMPARE(tryPackedFile(damaged).isEmpty(), isGood);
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
