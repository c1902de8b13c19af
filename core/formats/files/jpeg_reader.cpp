// JPEG: segments, each after a marker. A thumbnail lies inside a segment, and is skipped with it.
#include "core/formats/files/inspection.h"
#include "core/text/language.h"

#include <optional>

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
    StartOfScan = 0xDA,
    FirstApplication = 0xE0,
    JpegLsFrame = 0xF7
};

/// What the segments so far have shown.
struct JpegOutline {
    /// The marker of the first frame, which says how the picture is coded.
    quint32 frame = 0;
    int scans = 0;
    bool hasThumbnail = false;
    Skipped strays;

    bool isArithmetic() const { return frame >= FirstArithmeticFrame && frame <= LastFrame; }
    bool isProgressive() const { return frame % 4 == 2; }
    bool isLossless() const { return frame % 4 == 3; }
};

/// Passes over other bytes, and over the markers that are only part of a scan. Nothing at the end
/// of the file.
std::optional<quint32> nextMarker(BitReader& bits, Skipped& skipped)
{
    for (bool isAfterFF = false; bits.bytesLeft() > 0;) {
        const quint32 byte = bits.take(8);
        if (isAfterFF && byte >= FirstFrame && byte != 0xFF &&
            (byte < FirstRestart || byte >= StartOfImage)) {
            return byte;
        }
        if (byte != 0xFF) {
            const int size = isAfterFF ? 2 : 1;
            skipped.add(bits.bytePosition() - size, size);
        }
        isAfterFF = byte == 0xFF;
    }
    return {};
}

void addJpegTables(BitReader& bits, qint64 end, int scan, Inspection& found)
{
    while (bits.bytePosition() < end) {
        const auto slot = static_cast<quint8>(bits.take(4));
        const quint32 kind = bits.take(4);
        if (kind > 1 || slot > 3) {
            bits.refuse(Tr::tr("a table is of no known class or number"));
        }
        const TablePlace table{.position = bits.position(),
                               .part = 0,
                               .number = scan,
                               .kind = kind == 0 ? TableKind::Dc : TableKind::Ac,
                               .slot = slot};
        readJpegTable(bits); // One that is cut off is not listed.
        addTable(found, table);
    }
    if (bits.bytePosition() > end) {
        bits.refuse(Tr::tr("a table is longer than its segment"));
    }
}

void readSegment(BitReader& bits, quint32 marker, JpegOutline& outline, Inspection& found)
{
    if (marker == StartOfImage) {
        bits.refuse(Tr::tr("a second picture begins inside the first"));
    }
    const qint64 start = bits.bytePosition();
    const qint64 end = start + bits.bigEndian(2);
    if (end < start + 2) {
        if (marker < FirstApplication) {
            bits.refuse(Tr::tr("a segment is shorter than its own length"));
        }
        outline.strays.add(start - 2, 4);
        return;
    }
    const bool isFrame =
        marker == JpegLsFrame || (marker <= LastFrame && marker % 4 != 0) || marker == FirstFrame;
    if (marker == HuffmanTables) {
        addJpegTables(bits, end, outline.scans + 1, found);
    } else if (isFrame && outline.frame == 0) {
        outline.frame = marker;
    } else if (marker >= FirstApplication) {
        const QByteArray content = bits.bytes(end - start - 2);
        const qsizetype picture = content.indexOf("\xFF\xD8\xFF");
        outline.hasThumbnail |= picture >= 0 && content.indexOf("\xFF\xC4", picture) >= 0;
    }
    outline.scans += marker == StartOfScan ? 1 : 0;
    bits.seekByte(end);
}

/// Returns whether there is an end marker. Only a scan may do without: its length is not stated.
bool readSegments(BitReader& bits, JpegOutline& outline, Inspection& found)
{
    bits.skipBytes(2);
    for (bool isInScan = false;;) {
        Skipped scan;
        const std::optional<quint32> marker = nextMarker(bits, isInScan ? scan : outline.strays);
        if (!marker && !isInScan) {
            bits.refuseEnd();
        }
        if (!marker || *marker == EndOfImage) {
            return marker.has_value();
        }
        readSegment(bits, *marker, outline, found);
        isInScan = *marker == StartOfScan;
    }
}

/// A table may come before the frame that says what it is for.
void nameJpegTables(const JpegOutline& outline, Inspection& found)
{
    const bool hasScans =
        outline.scans > 1 || (!found.tables.empty() && found.tables.back().number > 1);
    for (TablePlace& table : found.tables) {
        if (outline.isLossless() && table.kind == TableKind::Dc) {
            table.kind = TableKind::Lossless;
        } else if (outline.isProgressive() && table.kind == TableKind::Ac) {
            table.kind = TableKind::ProgressiveAc;
        }
        table.number = hasScans ? table.number : 0;
    }
}

/// Empty for the usual JPEG.
QString codingNote(const JpegOutline& outline, bool hasTables)
{
    if (outline.frame == JpegLsFrame) {
        return Tr::tr("This is JPEG-LS, which uses Golomb codes in place of Huffman tables.");
    }
    if (outline.isArithmetic()) {
        return Tr::tr("This JPEG uses arithmetic coding in place of Huffman coding.");
    }
    if (outline.scans == 0) {
        return Tr::tr("This JPEG holds no picture.");
    }
    if (!hasTables) {
        return Tr::tr("This JPEG leaves its Huffman tables out, as frames of a video do. Its "
                      "reader must know them.");
    }
    return outline.scans == 1 ? QString()
                              : Tr::tr("The picture is sent in %1 passes, or scans. One that is "
                                       "not listed brings no table of its own.")
                                    .arg(outline.scans);
}

void noteSkippedParts(const JpegOutline& outline, Inspection& found)
{
    if (outline.hasThumbnail) {
        found.notes << Tr::tr("Left out: a thumbnail, which has tables of its own.");
    }
    if (const Skipped& strays = outline.strays; strays.count > 0) {
        found.notes << Tr::tr("Left out: %1 byte(s) between the segments, the first at offset %2.",
                              nullptr, pluralFor(strays.count))
                           .arg(formatCount(strays.count), QString::number(strays.first));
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

void inspectJpeg(BitReader& bits, Inspection& found)
{
    found.parts.push_back({{}, {{0, bits.size()}}});
    JpegOutline outline;
    bool hasEnd = false;
    try {
        hasEnd = readSegments(bits, outline, found);
    } catch (const CorruptFileError&) {
        nameJpegTables(outline, found);
        noteSkippedParts(outline, found);
        throw;
    }
    nameJpegTables(outline, found);
    if (const QString note = codingNote(outline, !found.tables.empty()); !note.isEmpty()) {
        found.notes << note;
    }
    noteSkippedParts(outline, found);
    if (!hasEnd) {
        found.notes << Tr::tr("The file ends at offset %1 without its end marker, so the picture "
                              "may be cut off.")
                           .arg(bits.size());
    }
    noteWhatFollows(bits.bytePosition(), bits, found);
}

} // namespace huffviz
