// PNG: chunks with a CRC each. The IDAT chunks together are one zlib stream, the picture.
#include "core/formats/files/stream_inspection.h"
#include "core/input/limits.h"

namespace huffviz {
namespace {

std::vector<Stretch> pictureChunks(BitReader& bits, Inspection& found)
{
    constexpr qint64 pieceSize = 1 << 16;
    std::vector<Stretch> stretches;
    bool hasOtherStreams = false;
    bits.skipBytes(8);
    for (QByteArray type; type != "IEND";) {
        const qint64 size = bits.bigEndian(4);
        type = bits.bytes(4);
        if (type == "IDAT" && size > 0) {
            stretches.push_back({bits.bytePosition(), size});
        }
        if (std::ssize(stretches) > limits::fileTables) {
            throw InputError(Tr::tr("The file has more than %1 chunks, which is the limit.")
                                 .arg(formatCount(limits::fileTables)));
        }
        hasOtherStreams = hasOtherStreams || type == "zTXt" || type == "iCCP" || type == "fdAT";
        quint32 crc = crcOf(type);
        for (qint64 left = size; left > 0; left -= pieceSize) {
            crc = crcOf(bits.bytes(std::min(left, pieceSize)), crc);
        }
        expectChecksum(bits, bits.bigEndian(4), crc);
    }
    if (stretches.empty()) {
        bits.refuse(Tr::tr("it ends without a picture"));
    }
    if (hasOtherStreams) {
        found.notes << Tr::tr("Only the picture’s tables are listed, not those of packed text, a "
                              "colour profile or further frames.");
    }
    return stretches;
}

} // namespace

void inspectPng(QIODevice& file, Inspection& found, const Monitor& monitor)
{
    BitReader chunks(file, monitor);
    found.parts.push_back({{}, pictureChunks(chunks, found)});
    BitReader bits(file, found.parts.back().stretches, monitor);
    constexpr quint32 hasDictionary = 0x20;
    if (const quint32 head = bits.bigEndian(2);
        (head >> 8) % 16 != 8 || head % 31 != 0 || (head & hasDictionary) != 0) {
        bits.refuse(Tr::tr("its picture does not begin as a zlib stream"));
    }
    const Unpacked unpacked = inspectStream(bits, found, Checksum::Adler);
    expectChecksum(bits, bits.bigEndian(4), unpacked.checksum);
}

} // namespace huffviz
