// ZIP: a directory at the end says where each entry is. Numbers too large for it are in ZIP64
// records.
#include "core/formats/files/stream_inspection.h"
#include "core/input/limits.h"
#include "core/input/text_file.h"
#include "core/text/symbol_names.h"

#include <QIODevice>
#include <QMap>

namespace huffviz {
namespace {

constexpr qint64 inZip64 = 0xFFFF'FFFF;

struct ZipEntry {
    QString name;
    bool isEncrypted;
    quint32 method;
    quint32 crc;
    qint64 packedSize;
    qint64 offset;
};

/// No offset or size in a file that we take is larger, and sums of such stay in range.
qint64 takeLong(BitReader& bits)
{
    const qint64 low = bits.take(32);
    return low + (qint64{std::min(bits.take(32), 0xFFFFU)} << 32);
}

void expectRecord(BitReader& bits, const char* signature)
{
    if (bits.bytes(4) != QByteArrayView(signature, 4)) {
        bits.refuse(Tr::tr("a record is not where its directory says"));
    }
}

/// Leaves `bits` at the directory, and returns the number of its entries.
qint64 findDirectory(BitReader& bits, qint64 size)
{
    constexpr qint64 endSize = 22;
    constexpr qint64 locatorSize = 20;
    const qint64 tail = std::max<qint64>(0, size - endSize - 0xFFFF);
    bits.seekByte(tail);
    const qsizetype found = bits.bytes(size - tail).lastIndexOf("PK\x05\x06");
    if (found < 0) {
        throw Damage{size, Tr::tr("it ends without its directory, as if it were cut off")};
    }
    const qint64 end = tail + found;
    bits.seekByte(end + endSize - 2);
    bits.skipBytes(bits.take(16)); // The comment must be whole too.
    bits.seekByte(end - locatorSize);
    if (end >= locatorSize && bits.bytes(4) == "PK\x06\x07") {
        bits.skipBytes(4);
        bits.seekByte(takeLong(bits));
        expectRecord(bits, "PK\x06\x06");
        bits.skipBytes(28);
        const qint64 count = takeLong(bits);
        bits.skipBytes(8);
        bits.seekByte(takeLong(bits));
        return count;
    }
    bits.seekByte(end + 10);
    const qint64 count = bits.take(16);
    bits.skipBytes(4);
    bits.seekByte(bits.take(32));
    return count;
}

QString entryName(const QByteArray& bytes)
{
    constexpr qsizetype longestName = 200;
    return (QByteArrayView(bytes).isValidUtf8() ? QString::fromUtf8(bytes)
                                                : decodeAs(bytes, "IBM437"))
        .right(longestName);
}

ZipEntry readEntry(BitReader& bits)
{
    expectRecord(bits, "PK\x01\x02");
    ZipEntry entry{};
    bits.skipBytes(4);
    entry.isEncrypted = bits.take(16) % 2 == 1;
    entry.method = bits.take(16);
    bits.skipBytes(4);
    entry.crc = bits.take(32);
    entry.packedSize = bits.take(32);
    qint64 size = bits.take(32);
    const quint32 nameSize = bits.take(16);
    const quint32 extraSize = bits.take(16);
    const quint32 commentSize = bits.take(16);
    bits.skipBytes(8);
    entry.offset = bits.take(32);
    entry.name = entryName(bits.bytes(nameSize));
    const qint64 extraEnd = bits.bytePosition() + extraSize;
    while (bits.bytePosition() + 4 <= extraEnd) {
        const bool isZip64 = bits.take(16) == 1;
        const qint64 fieldSize = bits.take(16);
        const qint64 fieldEnd = bits.bytePosition() + fieldSize;
        for (qint64* number : {&size, &entry.packedSize, &entry.offset}) {
            *number = isZip64 && *number == inZip64 ? takeLong(bits) : *number;
        }
        bits.seekByte(std::min(fieldEnd, extraEnd));
    }
    bits.seekByte(extraEnd + commentSize);
    return entry;
}

QString whyLeftOut(const ZipEntry& entry)
{
    constexpr quint32 deflated = 8;
    return entry.isEncrypted          ? Tr::tr("Encrypted, so that no table can be read: %1.")
           : entry.method == 0        ? Tr::tr("Stored without coding, and so without a table: %1.")
           : entry.method != deflated ? Tr::tr("Packed by another method than DEFLATE: %1.")
                                      : QString();
}

void countWithoutTable(const ZipEntry& entry, BitReader& content, Inspection& found)
{
    constexpr qint64 storedPiece = 1 << 16;
    breakdownOf(found).message += 8 * entry.packedSize;
    if (entry.isEncrypted || entry.method != 0) {
        found.isAllUnpacked = false;
        return;
    }
    quint32 crc = 0;
    while (content.bytesLeft() > 0) {
        const QByteArray piece = content.bytes(std::min(content.bytesLeft(), storedPiece));
        countUnpacked(piece, found);
        crc = crcOf(piece, crc);
    }
    expectChecksum(content, entry.crc, crc);
}

} // namespace

void inspectZip(QIODevice& file, Inspection& found, const Monitor& monitor)
{
    BitReader bits(file, monitor);
    std::vector<ZipEntry> entries;
    for (qint64 left = findDirectory(bits, file.size()); left > 0; --left) {
        if (std::ssize(entries) == limits::fileTables) {
            throw InputError(Tr::tr("The file has more than %1 entries, which is the limit.")
                                 .arg(formatCount(limits::fileTables)));
        }
        entries.push_back(readEntry(bits));
    }
    std::ranges::stable_sort(entries, {}, &ZipEntry::offset);

    QMap<QString, QStringList> leftOut;
    bits.seekByte(0);
    for (const ZipEntry& entry : entries) {
        // Entries that share their bytes could unpack without end.
        if (entry.offset < bits.bytePosition()) {
            throw Damage{entry.offset, Tr::tr("two entries overlap")};
        }
        bits.seekByte(entry.offset);
        expectRecord(bits, "PK\x03\x04");
        bits.skipBytes(22);
        const quint32 nameSize = bits.take(16);
        bits.skipBytes(nameSize + bits.take(16));
        const Stretch stretch{bits.bytePosition(), entry.packedSize};
        bits.skipBytes(entry.packedSize);
        BitReader content(file, {stretch}, monitor);
        if (const QString why = whyLeftOut(entry); why.isEmpty()) {
            found.parts.push_back({entry.name, {stretch}});
            expectChecksum(content, entry.crc,
                           inspectStream(content, found, Checksum::Crc).checksum);
        } else if (!entry.name.endsWith(u'/')) {
            leftOut[why] << quoted(entry.name);
            countWithoutTable(entry, content, found);
        }
    }
    for (const auto& [why, names] : leftOut.asKeyValueRange()) {
        found.notes << why.arg(shortListPhrase(names));
    }
    if (found.parts.empty() && leftOut.isEmpty()) {
        found.notes << Tr::tr("The archive holds no file.");
    }
}

} // namespace huffviz
