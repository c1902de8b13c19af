#include "core/formats/files/stream_inspection.h"

#include "core/formats/files/deflate_reader.h"
#include "core/input/counting.h"
#include "core/input/limits.h"

#include <zlib.h>

namespace huffviz {

quint32 crcOf(QByteArrayView bytes, quint32 before)
{
    // Given a null pointer, zlib would return the checksum's initial value.
    return bytes.isEmpty()
               ? before
               : crc32_z(before, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

quint32 crcOfNext(BitReader& bits, qint64 size, quint32 before)
{
    constexpr qint64 pieceSize = 1 << 16;
    for (; size > 0; size -= pieceSize) {
        before = crcOf(bits.bytes(std::min(size, pieceSize)), before);
    }
    return before;
}

deflate::Breakdown& breakdownOf(Inspection& found)
{
    return found.bits ? *found.bits : found.bits.emplace();
}

void countUnpacked(QByteArrayView bytes, Inspection& found)
{
    std::ranges::transform(found.counts, countsOf(bytes), found.counts.begin(), std::plus());
}

Unpacked inspectStream(BitReader& bits, Inspection& found, Checksum kind)
{
    if (std::ssize(found.parts) > limits::fileTables) {
        throw InputError(Tr::tr("The file has more than %1 streams, which is the limit.")
                             .arg(formatCount(limits::fileTables)));
    }
    Unpacked unpacked{0, kind == Checksum::Adler ? 1U : 0U};
    const int part = static_cast<int>(found.parts.size()) - 1;
    int number = 0;
    const auto addBlock = [&](qint64 position, deflate::BlockType type) {
        ++number;
        if (type == deflate::Stored) {
            ++found.storedBlocks;
            return;
        }
        addTable(found, {position, part, number, TableKind::Literals, type == deflate::Fixed});
        addTable(found, {position, part, number, TableKind::Distances, type == deflate::Fixed});
    };
    const auto addBytes = [&](QByteArrayView bytes) {
        unpacked.size += bytes.size();
        countUnpacked(bytes, found);
        unpacked.checksum =
            kind == Checksum::Crc
                ? crcOf(bytes, unpacked.checksum)
                : adler32_z(unpacked.checksum, reinterpret_cast<const Bytef*>(bytes.data()),
                            bytes.size());
    };
    readStream(bits, {addBlock, addBytes}, breakdownOf(found));
    return unpacked;
}

void expectChecksum(const BitReader& bits, quint32 stated, quint32 computed)
{
    if (stated != computed) {
        bits.refuse(Tr::tr("what comes before it does not match its checksum"));
    }
}

} // namespace huffviz
