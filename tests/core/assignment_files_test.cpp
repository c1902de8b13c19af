// Packing and reading the files of programming assignments, whole and broken, and their layouts.
#include "core/formats/assignments/examination.h"
#include "core/formats/files/unheld_file.h"
#include "tests/fuzz/readers.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QBuffer>
#include <QStringEncoder>
#include <QTest>
#include <rapidcheck.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// With ' for ", which a test class cannot hold in a raw string.
Layout layoutFrom(QByteArray json)
{
    return layoutIn(json.replace('\'', '"'), "mine.json");
}

/// The built-in ones, and others that use every kind of field.
std::vector<Layout> manyLayouts()
{
    std::vector<Layout> layouts = builtInLayouts();
    for (const char* json :
         {"{'oldest': 'first-seen', 'zero_side': 'heavier', 'fields': [{'type': 'file-size', "
          "'bits': 64, 'byte_order': 'little-endian'}, {'type': 'tree-size', 'unit': 'bytes'}, "
          "{'type': 'length'}, {'type': 'tree', 'scheme': 'postorder'}, {'type': 'padding'}, "
          "{'type': 'message'}]}",
          "{'ties': 'merged-first', 'fields': [{'type': 'symbol-count', 'bits': 9}, {'type': "
          "'tree', 'scheme': 'shape', 'leaf_bits': 16}, {'type': 'message-size'}, {'type': "
          "'message'}, {'type': 'end-marker'}, {'type': 'constant', 'value': 5, 'bits': 3}]}",
          "{'bit_order': 'lowest-first', 'fields': [{'type': 'length'}, {'type': 'tree', 'scheme': "
          "'counts', 'count_bits': 24, 'byte_order': 'little-endian'}, {'type': 'message'}]}",
          "{'fields': [{'type': 'tree', 'scheme': 'all-counts'}, {'type': 'message'}, {'type': "
          "'end-marker'}]}",
          "{'fields': [{'type': 'tree', 'leaf_mark': 0}, {'type': 'length'}, {'type': "
          "'message'}]}"}) {
        layouts.push_back(layoutFrom(json));
    }
    return layouts;
}

struct PackedBytes {
    QByteArray bytes;
    ByteTree tree;
    std::vector<FieldSpan> spans;
};

PackedBytes packedIn(const Layout& layout, const QByteArray& message)
{
    const std::unique_ptr<QIODevice> input = deviceOf(message);
    const Original original(*input);
    const Packer packer = packerFor(original, layout);
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    packer.writeTo(out);
    return {out.data(), packer.tree(), packer.spans()};
}

Examination examined(const Layout& layout, const QByteArray& bytes,
                     const std::optional<QByteArray>& message, const ByteTree& listed = {})
{
    const std::unique_ptr<QIODevice> input = deviceOf(message.value_or(QByteArray()));
    const Original original(*input);
    return examine({*deviceOf(bytes), message ? &original : nullptr, listed}, layout);
}

QByteArray unpackedFrom(const Layout& layout, const PackedBytes& packed)
{
    QByteArray message;
    const Contents contents = unpack(*deviceOf(packed.bytes), layout,
                                     {.listedTree = packed.tree, .sink = [&](QByteArrayView bytes) {
                                          message += bytes;
                                          return true;
                                      }});
    return message + (contents.fault() + contents.note()).toUtf8();
}

QByteArray fromBits(QByteArray bits)
{
    QByteArray bytes;
    bits.replace(" ", "");
    for (qsizetype at = 0; at < bits.size(); at += 8) {
        bytes += static_cast<char>(bits.mid(at, 8).leftJustified(8, '0').toInt(nullptr, 2));
    }
    return bytes;
}

QByteArray someBytes()
{
    const int kinds = *rc::gen::element(1, 2, 5, 30, 256);
    const auto bytes =
        *rc::gen::resize(600, rc::gen::nonEmpty(rc::gen::container<std::vector<int>>(
                                  rc::gen::resize(100, rc::gen::inRange(0, kinds)))));
    QByteArray message;
    for (const int byte : bytes) {
        message += static_cast<char>(byte * 37);
    }
    return message;
}

} // namespace

class AssignmentFilesTest : public QObject {
    Q_OBJECT

    EnglishPlurals m_plurals;
    Layout m_algs4 = layoutNamed("algs4");
    Layout m_duke = layoutNamed("duke-201");

private slots:
    void theFilesOfTheCoursesComeOutByteForByte()
    {
        for (const QJsonObject& example : courseExamples("files")) {
            const Layout layout = layoutNamed(example["layout"].toString());
            const QByteArray message = example["text"].toString().toUtf8();
            const PackedBytes packed = packedIn(layout, message);
            QCOMPARE(packed.bytes.toHex(), example["hex"].toString().toLatin1());
            QCOMPARE(unpackedFrom(layout, packed), message);
        }
    }

    void aTeachersLayoutWritesWhatItSays()
    {
        // 20 bytes; a tree of 3 bytes; a length of 3; 1b 1a 0 0 and padding; the words 1 0 0.
        QCOMPARE(packedIn(manyLayouts()[4], "abb").bytes,
                 QByteArray::fromHex("1400000000000000 00000003 00000003") +
                     fromBits("101100010 101100001 0 0 0000 100"));
    }

    void everyLayoutUnpacksWhatItPacks()
    {
        const std::vector<Layout> layouts = manyLayouts();
        QVERIFY(rc::check([&] {
            const Layout& layout =
                layouts[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, layouts.size()))];
            const QByteArray message = someBytes();
            const PackedBytes packed = packedIn(layout, message);
            RC_ASSERT(unpackedFrom(layout, packed) == message);
            const Examination found = examined(layout, packed.bytes, message, packed.tree);
            RC_ASSERT(found.verdict == FileVerdict::Identical);
            RC_ASSERT(std::ranges::equal(found.contents.fields, packed.spans, {},
                                         &FieldSpan::endBit, &FieldSpan::endBit));
        }));
    }

    void aLongFileAndVeryLongWordsComeBack()
    {
        const QByteArray message = prose(3 << 20);
        for (const Layout& layout : builtInLayouts()) {
            QVERIFY(unpackedFrom(layout, packedIn(layout, message)) == message);
        }

        // A tree with a new level for every byte.
        ByteTree chain;
        QByteArray all;
        for (int byte = 0; byte < 256; ++byte) {
            chain.push_back({byte, std::string(byte, '1') + (byte < 255 ? "0" : "")});
            all += static_cast<char>(byte);
        }
        const std::unique_ptr<QIODevice> input = deviceOf(all.repeated(40));
        const Original original(*input);
        QBuffer out;
        out.open(QIODevice::WriteOnly);
        Packer(original, m_algs4, chain).writeTo(out);
        QVERIFY(unpackedFrom(m_algs4, {out.data()}) == all.repeated(40));
        QVERIFY(examined(m_algs4, out.data(), all.repeated(40)).verdict == FileVerdict::Suboptimal);
    }

    void aFlippedBitOutsideTheTreeIsTheFirstWrongBit()
    {
        const std::vector<Layout> layouts = builtInLayouts();
        QVERIFY(rc::check([&] {
            const Layout& layout = layouts[*rc::gen::resize(100, rc::gen::inRange(0, 4))];
            const QByteArray message = someBytes() + "xy";
            PackedBytes packed = packedIn(layout, message);
            const auto bit =
                *rc::gen::resize(100, rc::gen::inRange<qint64>(0, 8 * packed.bytes.size()));
            RC_PRE(std::ranges::none_of(packed.spans, [bit](const FieldSpan& span) {
                return span.field.kind == LayoutField::Kind::Tree && span.firstBit <= bit &&
                       bit < span.endBit();
            }));
            packed.bytes[bit / 8] = static_cast<char>(
                packed.bytes[bit / 8] ^ (layout.name == "uw-143" ? 1 << bit % 8 : 0x80 >> bit % 8));
            const Examination found = examined(layout, packed.bytes, message, packed.tree);
            RC_ASSERT(found.verdict == FileVerdict::Wrong);
            RC_ASSERT(found.firstWrongBit == bit);
        }));
    }

    void aMistakeWithoutANameIsStillPlaced()
    {
        // The R of ABRACADABRA! has become a B, whose word is 111 where R's is 110.
        const Examination found = examined(
            m_algs4, QByteArray::fromHex("504a22434354a8400000018fd68f94"), "ABRACADABRA!");
        QCOMPARE(found.firstWrongBit, 97);
        QVERIFY(!found.slip);
        VERIFY_CONTAINS(found.explanation.detail,
                        "Byte 2 of the original is R, whose word is 110. The file has 111 there.");
        VERIFY_CONTAINS(
            examined(m_algs4, packedIn(m_algs4, "abab\n").bytes, "abab").explanation.detail,
            "was another file packed?");
        VERIFY_CONTAINS(
            examined(m_algs4, packedIn(m_algs4, "abab").bytes, "abac").explanation.detail,
            "The tree has no leaf for c.");
        VERIFY_CONTAINS(
            examined(m_algs4, packedIn(m_algs4, "ab\n").bytes, "ab\r\n").explanation.detail,
            "Was the original read as text?");
    }

    void aTreeFromCountsMustHaveTheLayoutsTies()
    {
        const QByteArray fields = "'fields': [{'type': 'tree', 'scheme': 'counts'}, {'type': "
                                  "'length'}, {'type': 'message'}]}";
        const QByteArray theirs =
            packedIn(layoutFrom("{'ties': 'merged-first', " + fields), "abccdd").bytes;
        const Examination found =
            examined(layoutFrom("{'ties': 'leaf-first', " + fields), theirs, "abccdd");
        QVERIFY(found.verdict == FileVerdict::Wrong);
        VERIFY_CONTAINS(found.explanation.detail, "settles ties by the rule merged-first");
    }

    void aBrokenFileGetsItsCause_data()
    {
        QTest::addColumn<QString>("layout");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        const QByteArray twoLeaves = "0 1 01100001 1 01100010";
        const QByteArray magic = QByteArray::fromHex("face8201");
        QTest::newRow("empty") << "algs4" << QByteArray() << "The file is empty.";
        QTest::newRow("an endless tree")
            << "algs4" << QByteArray(1 << 20, '\0') << "The tree does not end: by bit 256";
        QTest::newRow("a cut tree") << "algs4" << fromBits("0 1 01100001 1 011")
                                    << "The file ends at bit 16, before the tree does.";
        QTest::newRow("four billion")
            << "algs4" << fromBits(twoLeaves + QByteArray(32, '1') + "01")
            << "ends after 5 bytes of the message, but the length reads as 4,294,967,295";
        QTest::newRow("twin leaves")
            << "algs4" << fromBits("0 1 01100001 1 01100001" + QByteArray(32, '0'))
            << "two leaves for a";
        QTest::newRow("no end marker")
            << "duke-201" << magic + fromBits("0 1 001100001 1 100000000 000")
            << "after 3 bytes of the message, and there was no end marker";
        QTest::newRow("no leaf for it")
            << "duke-201" << magic + fromBits("1 001100001") << "no leaf for the end marker";
        QTest::newRow("no byte") << "duke-201" << magic + fromBits("0 1 111111111 1 100000000 01")
                                 << "holds the number 511";
        QTest::newRow("another magic") << "duke-201" << QByteArray::fromHex("face8200c000")
                                       << "reads as 0xFACE8200, and should be 0xFACE8201";
        QTest::newRow("a wrong size")
            << "ut-314" << QByteArray::fromHex("face8200face82020000000bc000")
            << "reads as 11, but is really 10";
    }

    void aBrokenFileGetsItsCause()
    {
        QFETCH(QString, layout);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        VERIFY_CONTAINS(examined(layoutNamed(layout), bytes, {}).contents.fault(), cause);
        QVERIFY(examined(layoutNamed(layout), bytes, "aab").verdict == FileVerdict::Wrong);
    }

    void oneSymbolNeedsNoBitsButMayHaveOne()
    {
        const QByteArray head = "1 01100001" + QByteArray(28, '0') + "1001";
        QCOMPARE(packedIn(m_algs4, "aaaaaaaaa").bytes, fromBits(head));
        QVERIFY(examined(m_algs4, fromBits(head + "000000000"), "aaaaaaaaa").verdict ==
                FileVerdict::Valid);
        QVERIFY(
            examined(m_algs4, fromBits("0 1 00000000" + head + "111111111"), "aaaaaaaaa").verdict ==
            FileVerdict::Valid);

        const PackedBytes billions{fromBits("1 01100001" + QByteArray(32, '1'))};
        QCOMPARE(examined(m_algs4, billions.bytes, {}).contents.length, 4'294'967'295);
        VERIFY_CONTAINS(unpackedFrom(m_algs4, billions), "so the length is probably wrong");
    }

    void anEmptyOriginalNeedsAnEndMarker()
    {
        VERIFY_CONTAINS(refusalOf([&] { packedIn(m_algs4, ""); }), "The original is empty");
        QCOMPARE(packedIn(m_duke, "").bytes.toHex(), "face8201c000");
        QCOMPARE(unpackedFrom(m_duke, packedIn(m_duke, "")), "");
    }

    void countsOfNoSymbolsCanBeSteppedThrough()
    {
        const Layout counts = layoutFrom("{'fields': [{'type': 'tree', 'scheme': 'counts'}, "
                                         "{'type': 'length'}, {'type': 'message'}]}");
        QCOMPARE(packedIn(counts, "").bytes, QByteArray(8, '\0'));
        QVERIFY(walkThrough(counts, QByteArray(8, '\0'), "")
                    .contains("Read how many symbols follow: 0."));
    }

    void aNumberTooLargeForItsFieldIsRefused()
    {
        const Layout narrow = layoutFrom("{'fields': [{'type': 'tree', 'leaf_bits': 7}, {'type': "
                                         "'length', 'bits': 3}, {'type': 'message'}]}");
        VERIFY_CONTAINS(refusalOf([&] { packedIn(narrow, "abababab"); }),
                        "the length is 8, which does not fit into 3 bits");
        VERIFY_CONTAINS(refusalOf([&] { packedIn(narrow, "a\xE9"); }),
                        "is 233, which does not fit into 7 bits");
    }

    void aBadLayoutIsRefusedWithItsPlace_data()
    {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("cause");
        QTest::newRow("broken") << "{\n'fields': [" << "line 2";
        QTest::newRow("no fields") << "{}" << "“fields” must be a list";
        QTest::newRow("a misspelt key")
            << "{'tie': 'heap', 'fields': []}"
            << "A layout has no key “tie”. Its keys are: name, about, ties,";
        QTest::newRow("a last comma")
            << "{'fields': [{'type': 'tree'},\n]}" << "line 2. No comma may";
        QTest::newRow("a comment") << "// mine\n{}" << "JSON has no comments.";
        QTest::newRow("bare hexadecimal") << "{'value': 0xface}" << "needs quotes";
        QTest::newRow("an unknown type")
            << "{'fields': [{'type': 'message'}, {'type': 'eof'}]}" << "Field 2: “type” cannot be";
        QTest::newRow("too wide") << "{'fields': [{'type': 'length', 'bits': 4000000000}]}"
                                  << "Field 1: “bits” must be from 1 to 64";
        QTest::newRow("no message")
            << "{'fields': [{'type': 'length'}]}" << "no field of the type “message”";
        QTest::newRow("no end") << "{'fields': [{'type': 'tree'}, {'type': 'message'}]}"
                                << "where the message ends";
        QTest::newRow("a late tree") << "{'fields': [{'type': 'message'}, {'type': 'tree'}]}"
                                     << "Field 2: A reader needs the tree before the message.";
        QTest::newRow("narrow leaves")
            << "{'fields': [{'type': 'tree'}, {'type': 'message'}, {'type': 'end-marker'}]}"
            << "9 or more";
        QTest::newRow("a large constant")
            << "{'fields': [{'type': 'constant', 'value': '0x100', 'bits': 8}]}"
            << "does not fit into 8 bits";
    }

    void aBadLayoutIsRefusedWithItsPlace()
    {
        QFETCH(QString, json);
        QFETCH(QString, cause);
        VERIFY_CONTAINS(refusalOf([&] { layoutFrom(json.toUtf8()); }), cause);
    }

    void aListOfWordsIsReadHoweverItWasSaved()
    {
        const QByteArray clean = "97\n0\n256\n10\n98\n11\n";
        for (const QByteArray& saved :
             {"\xEF\xBB\xBF" + QByteArray(clean).replace("\n", " \r\n") + "\r\n", clean.chopped(1),
              QByteArray(QStringEncoder(QStringEncoder::Utf16,
                                        QStringEncoder::Flag::WriteBom)(QString(clean)))}) {
            QCOMPARE(listBytes(treeInList(saved, "x")), clean);
        }
        VERIFY_CONTAINS(refusalOf([] { treeInList("97\n0\n98\n01\n", "x"); }),
                        "At line 4: of the words of a and b, one begins the other");
        VERIFY_CONTAINS(refusalOf([] { treeInList("a\n0\n", "x"); }), "At line 1");
        VERIFY_CONTAINS(refusalOf([] { treeInList("97\n0\n98\n", "x"); }),
                        "At line 3: the last symbol has no word");
    }

    void aRightFileDoesNotExcuseAWrongList()
    {
        const Layout layout = layoutNamed("uw-143");
        VERIFY_CONTAINS(refusalOf([&] {
                            examined(layout, packedIn(layout, "abb").bytes, "abb",
                                     treeInList("97\n0\n256\n1\n", "x"));
                        }),
                        "The tree has no leaf for b.");
    }

    void noDamageDoesMoreThanGetAMessage()
    {
        const std::vector<Layout> layouts = manyLayouts();
        QVERIFY(rc::check([&] {
            const Layout& layout =
                layouts[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, layouts.size()))];
            const QByteArray message = someBytes().left(20);
            QByteArray bytes = packedIn(layout, message).bytes + '\0';
            const auto place = [&] {
                return *rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, bytes.size()));
            };
            bytes[place()] = *rc::gen::arbitrary<char>();
            bytes.truncate(*rc::gen::arbitrary<bool>() ? place() : bytes.size() - 1);
            RC_ASSERT(!walkThrough(layout, bytes, message).isEmpty());
        }));
    }
};

QTEST_GUILESS_MAIN(AssignmentFilesTest)
#include "assignment_files_test.moc"
