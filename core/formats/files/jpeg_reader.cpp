// JPEG: segments, each after a marker. A thumbnail lies inside a segment, and is skipped with it.
#include "core/formats/files/inspection.h"
#include "core/text/language.h"

#include <QIODevice>

namespace huffviz {
namespace {

enum JpegMarker : quint8 {
    FirstFrame = 0xC0,
    HuffmanTables = 0xC4,
    FirstArithmeticFrame = 0xC9,
    LastFrame = 0xCF,
    FirstRestart = 0xD0,
    StartOfImage = 0xD8,
    EndOfImage = 0xD9,
    StartOfScan = 0xDA
};

/// In a scan, any other bytes may come first, and so may markers that are only part of it.
quint32 nextMarker(BitReader& bits, bool isInScan)
{
    for (;;) {
        if (bits.take(8) != 0xFF) {
            if (!isInScan) {
                bits.refuse(Tr::tr("a marker should begin here"));
            }
            continue;
        }
        quint32 marker = 0xFF;
        while (marker == 0xFF) {
            marker = bits.take(8);
        }
        if (marker > 1 && (marker < FirstRestart || marker > StartOfImage)) {
            return marker;
        }
    }
}

void addJpegTables(BitReader& bits, qint64 end, int scan, Inspection& found)
{
    while (bits.bytePosition() < end) {
        const auto slot = static_cast<quint8>(bits.take(4));
        const quint32 kind = bits.take(4);
        if (kind > 1 || slot > 3) {
            bits.refuse(Tr::tr("a table is of no known class or number"));
        }
        addTable(found, {.position = bits.position(),
                         .part = 0,
                         .number = scan,
                         .kind = kind == 0 ? TableKind::Dc : TableKind::Ac,
                         .slot = slot});
        readJpegTable(bits);
    }
    if (bits.bytePosition() > end) {
        bits.refuse(Tr::tr("a table is longer than its segment"));
    }
}

} // namespace

std::pair<std::vector<int>, std::vector<int>> readJpegTable(BitReader& bits)
{
    constexpr int longest = 16;
    std::vector<int> lengths;
    qint64 room = 1;
    for (int length = 1; length <= longest; ++length) {
        const quint32 count = bits.take(8);
        room = 2 * room - count;
        lengths.resize(lengths.size() + count, length);
        if (room < 0 || lengths.size() > 256) {
            bits.refuse(Tr::tr("a table has more words than its lengths allow"));
        }
    }
    std::vector<int> values(lengths.size());
    for (int& value : values) {
        value = static_cast<int>(bits.take(8));
    }
    return {std::move(values), std::move(lengths)};
}

void inspectJpeg(QIODevice& file, Inspection& found, const Monitor& monitor)
{
    found.parts.push_back({{}, {{0, file.size()}}});
    BitReader bits(file, monitor);
    quint32 frame = 0;
    int scans = 0;
    for (quint32 marker = nextMarker(bits, false); marker != EndOfImage;
         marker = nextMarker(bits, marker == StartOfScan)) {
        const qint64 start = bits.bytePosition();
        const qint64 end = start + bits.bigEndian(2);
        if (end < start + 2) {
            bits.refuse(Tr::tr("a segment is shorter than its own length"));
        }
        if (marker == HuffmanTables) {
            addJpegTables(bits, end, scans + 1, found);
        } else if (marker >= FirstFrame && marker <= LastFrame && frame == 0) {
            frame = marker;
        }
        scans += marker == StartOfScan ? 1 : 0;
        bits.seekByte(end);
    }
    for (TablePlace& table : found.tables) {
        table.kind =
            table.kind == TableKind::Ac && frame % 4 == 2 ? TableKind::ProgressiveAc : table.kind;
        table.number = scans > 1 ? table.number : 0;
    }
    if (scans > 1 && !found.tables.empty()) {
        found.notes << Tr::tr("The picture is sent in %1 passes, or scans. One that is not listed "
                              "brings no table of its own.")
                           .arg(scans);
    }
    if (found.tables.empty()) {
        found.notes << (frame >= FirstArithmeticFrame
                            ? Tr::tr("This JPEG uses arithmetic coding in place of Huffman coding.")
                            : Tr::tr("This JPEG leaves its Huffman tables out, as frames of a "
                                     "video do. Its reader must know them."));
    }
}

} // namespace huffviz
