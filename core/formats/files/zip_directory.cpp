// The records are those of PKWARE's APPNOTE. Numbers too large for them are in ZIP64 records.
#include "core/formats/files/zip_directory.h"

#include "core/formats/files/stream_inspection.h"
#include "core/input/limits.h"
#include "core/input/text_file.h"

namespace huffviz {
namespace {

/// The first four bytes of each, as a number.
enum ZipRecord : quint32 {
    LocalHeader = 0x0403'4B50,
    DirectoryEntry = 0x0201'4B50,
    Zip64End = 0x0606'4B50,
    Zip64Locator = 0x0706'4B50,
    /// It follows an entry whose sizes were not known in advance.
    Descriptor = 0x0807'4B50
};

constexpr qint64 zipSearchPiece = 1 << 16;

/// No offset or size in a file that we take is larger, and sums of such stay in range.
qint64 takeLong(BitReader& bits)
{
    const qint64 low = bits.take(32);
    return low + (qint64{std::min(bits.take(32), 0xFFFFU)} << 32);
}

/// If so, `bits` is left after the signature.
bool isRecordAt(BitReader& bits, qint64 offset, ZipRecord record)
{
    if (offset < 0 || offset + 4 > bits.size()) {
        return false;
    }
    bits.seekByte(offset);
    return bits.take(32) == record;
}

[[noreturn]] void refuseMissingRecord(const BitReader& bits, qint64 offset)
{
    throw CorruptFileError{std::clamp<qint64>(offset, 0, bits.size() - 1),
                           Tr::tr("a record is not where its directory says")};
}

/// Where the ZIP64 record begins that belongs to the end record at `offset`.
std::optional<qint64> zip64EndBefore(BitReader& bits, qint64 offset)
{
    constexpr qint64 locatorSize = 20;
    constexpr qint64 usualSize = 56;
    if (!isRecordAt(bits, offset - locatorSize, Zip64Locator)) {
        return {};
    }
    bits.skipBytes(4);
    for (const qint64 start : {offset - locatorSize - usualSize, takeLong(bits)}) {
        if (start + usualSize <= offset && isRecordAt(bits, start, Zip64End)) {
            return start;
        }
    }
    return {};
}

/// Nothing if the bytes at `offset` only look like an end record.
std::optional<ZipDirectory> directoryEndingAt(BitReader& bits, qint64 offset)
{
    ZipDirectory directory;
    bits.seekByte(offset + 4);
    directory.disk = bits.take(16);
    bits.skipBytes(4);
    directory.count = bits.take(16);
    qint64 size = bits.take(32);
    qint64 stated = bits.take(32);
    directory.end = offset + zipEndSize + bits.take(16);
    const std::optional<qint64> zip64 = zip64EndBefore(bits, offset);
    if (zip64) {
        bits.seekByte(*zip64 + 16);
        directory.disk = bits.take(32);
        bits.skipBytes(12);
        directory.count = takeLong(bits);
        size = takeLong(bits);
        stated = takeLong(bits);
    }
    const qint64 actual = zip64.value_or(offset) - size;
    const bool isEmpty = directory.count == 0 && size == 0 && stated == actual;
    for (const qint64 start : {actual, stated}) {
        if (isEmpty || isRecordAt(bits, start, DirectoryEntry)) {
            directory.offset = start;
            directory.shift = start - stated;
            return directory;
        }
    }
    return {};
}

/// The last places, from `first` on, at which a whole end record may begin; the very last first.
std::vector<qint64> possibleEnds(BitReader& bits, qint64 first)
{
    constexpr std::size_t mostTried = 1000;
    std::vector<qint64> offsets;
    for (qint64 end = bits.size() - zipEndSize + 1; end > first && offsets.size() < mostTried;
         end -= zipSearchPiece) {
        const qint64 start = std::max(first, end - zipSearchPiece);
        bits.seekByte(start);
        QByteArray piece = bits.bytes(end - start + 3);
        for (qsizetype at = 0; (at = piece.lastIndexOf("PK\x05\x06")) >= 0; piece.truncate(at)) {
            offsets.push_back(start + at);
        }
    }
    return offsets;
}

QString entryName(const QByteArray& bytes)
{
    constexpr qsizetype longestName = 200;
    return (QByteArrayView(bytes).isValidUtf8() ? QString::fromUtf8(bytes)
                                                : decodeAs(bytes, "IBM437"))
        .right(longestName);
}

/// What an entry's own header and the directory both have, from the flags to the sizes.
struct SharedFields {
    bool hasDescriptor;
    qint64 size;
    quint32 nameSize;
    quint32 extraSize;
};

SharedFields readSharedFields(BitReader& bits, ZipEntry& entry)
{
    enum Flag : quint8 { Encrypted = 1, HasDescriptor = 8 };
    const quint32 flags = bits.take(16);
    entry.isEncrypted = (flags & Encrypted) != 0;
    entry.method = bits.take(16);
    bits.skipBytes(4);
    entry.crc = bits.take(32);
    entry.packedSize = bits.take(32);
    return {(flags & HasDescriptor) != 0, bits.take(32), bits.take(16), bits.take(16)};
}

void readNameAndExtras(BitReader& bits, SharedFields fields, ZipEntry& entry)
{
    enum Extra : quint16 { Zip64 = 1, UnicodePath = 0x7075 };
    constexpr qint64 inZip64 = 0xFFFF'FFFF;
    QByteArray name = bits.bytes(fields.nameSize);
    const qint64 extraEnd = bits.bytePosition() + fields.extraSize;
    while (bits.bytePosition() + 4 <= extraEnd) {
        const quint32 kind = bits.take(16);
        const qint64 size = bits.take(16);
        const qint64 end = std::min(bits.bytePosition() + size, extraEnd);
        for (qint64* number : {&fields.size, &entry.packedSize, &entry.offset}) {
            *number = kind == Zip64 && *number == inZip64 ? takeLong(bits) : *number;
        }
        // The checksum shows whether the entry has been renamed by a program that ignores this.
        if (kind == UnicodePath && bits.bytePosition() + 5 < end && bits.take(8) == 1 &&
            bits.take(32) == crcOf(name)) {
            const QByteArray unicode = bits.bytes(end - bits.bytePosition());
            name = QByteArrayView(unicode).isValidUtf8() ? unicode : name;
        }
        bits.seekByte(end);
    }
    bits.seekByte(extraEnd);
    entry.name = entryName(name);
}

ZipEntry readDirectoryEntry(BitReader& bits, const ZipDirectory& directory)
{
    ZipEntry entry;
    bits.skipBytes(4);
    const SharedFields fields = readSharedFields(bits, entry);
    const quint32 commentSize = bits.take(16);
    entry.isElsewhere = bits.take(16) < directory.disk;
    bits.skipBytes(6);
    entry.offset = bits.take(32);
    readNameAndExtras(bits, fields, entry);
    bits.skipBytes(commentSize);
    return entry;
}

/// Looks for the descriptor that states its own distance from the start, and leaves `bits` after
/// it.
void measureByDescriptor(BitReader& bits, ZipEntry& entry)
{
    const qint64 start = bits.bytePosition();
    entry.packedSize = bits.size();
    for (; bits.bytesLeft() >= 12; bits.take(8)) {
        if (bits.peek(32) != Descriptor) {
            continue;
        }
        const qint64 offset = bits.bytePosition();
        bits.drop(32);
        entry.crc = bits.take(32);
        if (bits.take(32) == offset - start) {
            entry.packedSize = offset - start;
            const bool hasLongSizes = isRecordAt(bits, offset + 24, LocalHeader);
            bits.seekByte(std::min(offset + (hasLongSizes ? 24 : 16), bits.size()));
            return;
        }
        bits.seekByte(offset);
    }
    bits.seekByte(bits.size());
}

void addEntry(std::vector<ZipEntry>& entries, ZipEntry entry)
{
    if (std::ssize(entries) == limits::fileTables) {
        throw InputError(Tr::tr("The file has more than %1 entries, which is the limit.")
                             .arg(formatCount(limits::fileTables)));
    }
    entries.push_back(std::move(entry));
}

} // namespace

bool beginsAsZip(QByteArrayView head)
{
    // An archive that was split, or was meant to be, has a marker first.
    return head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06") ||
           head.startsWith("PK\x07\x08PK\x03\x04") || head.startsWith("PK00PK\x03\x04");
}

std::optional<ZipDirectory> findZipDirectory(BitReader& bits)
{
    bits.seekByte(0);
    const bool isSurelyZip = beginsAsZip(bits.bytes(std::min<qint64>(8, bits.size())));
    const qint64 reach = isSurelyZip ? bits.size() : zipEndSize + zipSearchPiece;
    for (const qint64 offset : possibleEnds(bits, std::max<qint64>(0, bits.size() - reach))) {
        const std::optional<ZipDirectory> directory = directoryEndingAt(bits, offset);
        // A cut archive may hold a whole one as a stored entry.
        const bool isInner =
            directory && isSurelyZip && directory->shift > 4 && directory->end != bits.size();
        if (directory && !isInner) {
            return directory;
        }
    }
    return {};
}

std::vector<ZipEntry> entriesIn(const ZipDirectory& directory, BitReader& bits)
{
    // The count alone will not do: without ZIP64, it starts again after 65,535.
    std::vector<ZipEntry> entries;
    qint64 offset = directory.offset;
    for (; isRecordAt(bits, offset, DirectoryEntry); offset = bits.bytePosition()) {
        addEntry(entries, readDirectoryEntry(bits, directory));
    }
    if (std::ssize(entries) < directory.count) {
        refuseMissingRecord(bits, offset);
    }
    std::ranges::stable_sort(entries, {}, &ZipEntry::offset);
    // Bytes that were put just before the directory have moved only that.
    if (!entries.empty() && isRecordAt(bits, entries[0].offset + directory.shift, LocalHeader)) {
        for (ZipEntry& entry : entries) {
            entry.offset += directory.shift;
        }
    }
    return entries;
}

std::vector<ZipEntry> entriesWithoutDirectory(BitReader& bits)
{
    std::vector<ZipEntry> entries;
    try {
        for (qint64 offset = isRecordAt(bits, 0, LocalHeader) ? 0 : 4;
             isRecordAt(bits, offset, LocalHeader); offset = bits.bytePosition()) {
            ZipEntry entry{.offset = offset};
            bits.skipBytes(2);
            const SharedFields fields = readSharedFields(bits, entry);
            readNameAndExtras(bits, fields, entry);
            if (fields.hasDescriptor) {
                measureByDescriptor(bits, entry);
            } else {
                bits.skipBytes(std::min(entry.packedSize, bits.bytesLeft()));
            }
            addEntry(entries, std::move(entry));
        }
    } catch (const CorruptFileError&) {
        return entries; // The cut is in a header.
    }
    return entries;
}

void seekContent(BitReader& bits, const ZipEntry& entry)
{
    if (!isRecordAt(bits, entry.offset, LocalHeader)) {
        refuseMissingRecord(bits, entry.offset);
    }
    bits.skipBytes(22);
    const quint32 nameSize = bits.take(16);
    bits.skipBytes(nameSize + bits.take(16));
}

} // namespace huffviz
