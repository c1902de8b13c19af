// RFC 1952: one member after another, each a head, a DEFLATE stream, a CRC and a size.
#include "core/formats/files/stream_inspection.h"
#include "core/text/language.h"

#include <QIODevice>

namespace huffviz {
namespace {

constexpr quint32 gzipMagic = 0x8B1F;

void skipGzipHead(BitReader& bits)
{
    enum Flag : quint8 { HeadCrc = 2, Extra = 4, Name = 8, Comment = 16, FirstReserved = 32 };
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
    bits.skipBytes((flags & HeadCrc) != 0 ? 2 : 0);
}

} // namespace

void inspectGzip(QIODevice& file, Inspection& found, const Monitor& monitor)
{
    BitReader bits(file, monitor);
    while (bits.peek(16) == gzipMagic) {
        skipGzipHead(bits);
        found.parts.push_back(
            {Tr::tr("member %1").arg(found.parts.size() + 1), {{0, file.size()}}});
        const Unpacked unpacked = inspectStream(bits, found, Checksum::Crc);
        expectChecksum(bits, bits.take(32), unpacked.checksum);
        if (bits.take(32) != static_cast<quint32>(unpacked.size)) {
            bits.refuse(Tr::tr("the size that it states is not that of its content"));
        }
    }
    if (found.parts.size() == 1) {
        found.parts.front().name.clear();
    }
    if (bits.bytesLeft() > 0) {
        found.notes << Tr::tr("What follows from offset %1 on is not gzip, and was left out.")
                           .arg(bits.bytePosition());
    }
}

} // namespace huffviz
