// ZIP: entries that are each packed by themselves, mostly as a DEFLATE stream.
#include "core/formats/files/stream_inspection.h"
#include "core/formats/files/zip_directory.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <QMap>

namespace huffviz {
namespace {

constexpr quint32 zipStored = 0;
constexpr quint32 zipDeflated = 8;

/// A sentence with room for the names; empty for an entry whose tables are listed.
QString whyLeftOut(const ZipEntry& entry)
{
    static const QMap<quint32, QString> methods{{6, "Implode"}, {9, "Deflate64"},  {12, "bzip2"},
                                                {14, "LZMA"},   {93, "Zstandard"}, {95, "XZ"},
                                                {98, "PPMd"}};
    if (entry.isElsewhere) {
        return Tr::tr("Left out, as they begin in another file of this split archive: %1.");
    }
    if (entry.isEncrypted) {
        return Tr::tr("Encrypted, so that no table can be read: %1.");
    }
    if (entry.method == zipStored || entry.packedSize == 0) {
        return Tr::tr("Stored without coding, and so without a table: %1.");
    }
    return entry.method == zipDeflated
               ? QString()
               : Tr::tr("Packed by another method than DEFLATE (%1), and left out: %2.")
                     .arg(methods.value(entry.method, Tr::tr("number %1").arg(entry.method)));
}

void noteEntriesLeftOut(const std::vector<ZipEntry>& entries, Inspection& found)
{
    QMap<QString, QStringList> leftOut;
    for (const ZipEntry& entry : entries) {
        const QString why = whyLeftOut(entry);
        if (!why.isEmpty() && !entry.isFolder()) {
            leftOut[why] << quoted(entry.name);
        }
    }
    for (const auto& [why, names] : leftOut.asKeyValueRange()) {
        found.notes << why.arg(shortListPhrase(names));
    }
}

quint32 countStored(BitReader& content, Inspection& found)
{
    constexpr qint64 storedPiece = 1 << 16;
    quint32 crc = 0;
    while (content.bytesLeft() > 0) {
        const QByteArray piece = content.bytes(std::min(content.bytesLeft(), storedPiece));
        countUnpacked(piece, found);
        crc = crcOf(piece, crc);
    }
    return crc;
}

/// `bits` is at the entry's packed bytes.
void inspectEntry(const BitReader& bits, const ZipEntry& entry, Inspection& found)
{
    const ByteRange range{bits.bytePosition(), std::min(entry.packedSize, bits.bytesLeft())};
    BitReader content = bits.within({range});
    quint32 crc = entry.crc;
    if (whyLeftOut(entry).isEmpty()) {
        found.parts.push_back({entry.name, {range}});
        crc = inspectStream(content, found, Checksum::Crc).checksum;
    } else {
        found.bits.message += 8 * range.size;
        if (!entry.isEncrypted && (entry.method == zipStored || entry.packedSize == 0)) {
            crc = countStored(content, found);
        } else {
            found.isAllUnpacked = false;
        }
    }
    if (range.size == entry.packedSize) {
        expectChecksum(content, entry.crc, crc);
    }
}

/// Returns the bytes up to `end` that belong to no entry.
Skipped inspectEntries(BitReader& bits, const std::vector<ZipEntry>& entries, qint64 end,
                       Inspection& found)
{
    constexpr qint64 longestDescriptor = 24;
    bits.seekByte(0);
    const qint64 markerSize = beginsAsZip(bits.bytes(std::min<qint64>(8, bits.size()))) ? 4 : 0;
    bits.seekByte(0);
    Skipped strays;
    const auto passTo = [&](qint64 offset) {
        const qint64 from = bits.bytePosition();
        if (offset - from > (from == 0 ? markerSize : longestDescriptor)) {
            strays.add(from, offset - from);
        }
    };
    for (const ZipEntry& entry : entries) {
        if (entry.isElsewhere) {
            found.isAllUnpacked = false;
            continue;
        }
        // Entries that share their bytes could unpack without end.
        if (entry.offset < bits.bytePosition()) {
            throw CorruptFileError{entry.offset, Tr::tr("two entries overlap")};
        }
        passTo(entry.offset);
        seekContent(bits, entry);
        inspectEntry(bits, entry, found);
        bits.skipBytes(entry.packedSize);
    }
    passTo(end);
    return strays;
}

[[noreturn]] void inspectCutZip(BitReader& bits, Inspection& found)
{
    bits.seekByte(bits.size() - zipEndSize);
    if (bits.size() >= zipEndSize && bits.bytes(4) == "PK\x05\x06") {
        bits.refuse(Tr::tr("its directory is not where its last record says"));
    }
    const std::vector<ZipEntry> entries = entriesWithoutDirectory(bits);
    noteEntriesLeftOut(entries, found);
    inspectEntries(bits, entries, 0, found);
    throw CorruptFileError{bits.size(),
                           Tr::tr("it ends without its directory, as if it were cut off")};
}

} // namespace

void inspectZip(BitReader& bits, Inspection& found)
{
    const std::optional<ZipDirectory> directory = findZipDirectory(bits);
    if (!directory) {
        inspectCutZip(bits, found);
    }
    const std::vector<ZipEntry> entries = entriesIn(*directory, bits);
    noteEntriesLeftOut(entries, found);
    if (std::ranges::all_of(entries, &ZipEntry::isFolder)) {
        found.notes << Tr::tr("The archive holds no file.");
    }
    const Skipped strays = inspectEntries(bits, entries, directory->offset, found);
    if (strays.count > 0 && directory->disk == 0) {
        found.notes << Tr::tr("Left out: %1 byte(s) outside the entries, the first at offset %2.",
                              nullptr, pluralFor(strays.count))
                           .arg(formatCount(strays.count), QString::number(strays.first));
    }
    if (directory->end > bits.size()) {
        found.notes << Tr::tr("The archive’s comment is cut off at offset %1.").arg(bits.size());
    }
    noteWhatFollows(directory->end, bits, found);
}

} // namespace huffviz
