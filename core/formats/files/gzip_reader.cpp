// RFC 1952: one member after another, each a head, a DEFLATE stream, a CRC and a size.
#include "core/formats/files/stream_inspection.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr quint32 gzipMagic = 0x8B1F;

void skipGzipHead(BitReader& bits)
{
    enum Flag : quint8 { HeadCrc = 2, Extra = 4, Name = 8, Comment = 16, FirstReserved = 32 };
    const qint64 start = bits.bytePosition();
    bits.take(16);
    if (bits.take(8) != 8) {
        bits.refuse(Tr::tr("its method is not DEFLATE"));
    }
    const quint32 flags = bits.take(8);
    if (flags >= FirstReserved) {
        bits.refuse(Tr::tr("it sets a flag that gzip does not have"));
    }
    bits.skipBytes(6);
    if ((flags & Extra) != 0) {
        bits.skipBytes(bits.take(16));
    }
    for (const Flag text : {Name, Comment}) {
        while ((flags & text) != 0 && bits.take(8) != 0) {
        }
    }
    if ((flags & HeadCrc) != 0) {
        const qint64 size = bits.bytePosition() - start;
        bits.seekByte(start);
        const auto computed = static_cast<quint16>(crcOfNext(bits, size));
        if (bits.take(16) != computed) {
            bits.refuse(Tr::tr("its header does not match the header’s checksum"));
        }
    }
}

/// A member has a name only if there are several.
void addMember(qint64 fileSize, Inspection& found)
{
    found.parts.push_back({{}, {{0, fileSize}}});
    if (found.parts.size() > 1) {
        found.parts.front().name = Tr::tr("member %1").arg(1);
        found.parts.back().name = Tr::tr("member %1").arg(found.parts.size());
    }
}

} // namespace

void inspectGzip(BitReader& bits, Inspection& found)
{
    while (bits.peek(16) == gzipMagic) {
        skipGzipHead(bits);
        addMember(bits.size(), found);
        const Unpacked unpacked = inspectStream(bits, found, Checksum::Crc);
        expectChecksum(bits, bits.take(32), unpacked.checksum);
        if (bits.take(32) != static_cast<quint32>(unpacked.size)) {
            bits.refuse(Tr::tr("the size that it states is not that of its content"));
        }
    }
    noteWhatFollows(bits.bytePosition(), bits, found);
}

} // namespace huffviz
