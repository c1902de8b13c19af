// PNG: chunks with a CRC each. The IDAT chunks together are one zlib stream, the picture.
#include "core/formats/files/stream_inspection.h"
#include "core/input/limits.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

struct PngChunks {
    std::vector<ByteRange> picture;
    /// Xcode adds a chunk CgBI, and leaves zlib's header and checksum out.
    bool isApples = false;
    bool hasOtherStreams = false;
    bool hasEnd = false;
    bool isCut = false;
    /// The chunks with a wrong checksum that the picture does not need, and where the first is.
    Skipped faulty;
    QByteArray firstFaultyType;
};

bool isChunkLetter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isOtherStream(const QByteArray& type, BitReader& bits, qint64 size)
{
    if (type != "iTXt") {
        return type == "zTXt" || type == "iCCP" || type == "fdAT";
    }
    // A keyword, a zero, and whether the text is packed.
    constexpr qint64 longestStart = 81;
    const QByteArray start = bits.bytes(std::min(size, longestStart));
    bits.skipBytes(-start.size());
    return start.mid(start.indexOf('\0') + 1, 1) == "\x01";
}

/// Returns whether another chunk is to follow.
bool readChunk(BitReader& bits, PngChunks& chunks)
{
    const qint64 offset = bits.bytePosition();
    const qint64 size = bits.bigEndian(4);
    const QByteArray type = bits.bytes(4);
    if (!chunks.picture.empty() && !std::ranges::all_of(type, isChunkLetter)) {
        bits.seekByte(offset);
        return false;
    }
    if (const qint64 present = std::min(size, bits.bytesLeft()); type == "IDAT" && present > 0) {
        chunks.picture.push_back({bits.bytePosition(), present});
    }
    if (std::ssize(chunks.picture) > limits::fileTables) {
        throw InputError(Tr::tr("The file has more than %1 chunks, which is the limit.")
                             .arg(formatCount(limits::fileTables)));
    }
    chunks.isApples = chunks.isApples || type == "CgBI";
    chunks.hasOtherStreams = chunks.hasOtherStreams || isOtherStream(type, bits, size);
    const quint32 computed = crcOfNext(bits, size, crcOf(type));
    const quint32 stated = bits.bigEndian(4);
    chunks.hasEnd = type == "IEND";
    // A small first letter marks a chunk that a reader may do without.
    const bool isAncillary = type[0] >= 'a' && type[0] <= 'z';
    if (!isAncillary && !chunks.hasEnd) {
        expectChecksum(bits, stated, computed);
    } else if (stated != computed) {
        chunks.faulty.add(offset, 1);
        chunks.firstFaultyType = chunks.faulty.count == 1 ? type : chunks.firstFaultyType;
    }
    return !chunks.hasEnd;
}

PngChunks readChunks(BitReader& bits)
{
    PngChunks chunks;
    try {
        bits.skipBytes(8);
        while (readChunk(bits, chunks)) {
        }
    } catch (const CorruptFileError& error) {
        if (error.offset < bits.size() || chunks.picture.empty()) {
            throw;
        }
        chunks.isCut = true;
    }
    if (chunks.picture.empty()) {
        bits.refuse(Tr::tr("it ends without a picture"));
    }
    return chunks;
}

void noteChunks(const PngChunks& chunks, Inspection& found)
{
    if (chunks.isApples) {
        found.notes << Tr::tr("This is Apple’s variant of PNG (CgBI), made for iOS apps.");
    }
    if (chunks.faulty.count > 0) {
        found.notes << Tr::tr("Left out for a wrong checksum: %1 chunk(s) that the picture does "
                              "not need, the first %2 at offset %3.",
                              nullptr, pluralFor(chunks.faulty.count))
                           .arg(formatCount(chunks.faulty.count),
                                quoted(QString::fromLatin1(chunks.firstFaultyType)),
                                QString::number(chunks.faulty.first));
    }
    if (chunks.hasOtherStreams) {
        found.notes << Tr::tr("Only the picture’s tables are listed, not those of packed text, a "
                              "colour profile or further frames.");
    }
}

bool beginsAsZlib(BitReader& bits)
{
    constexpr quint32 hasDictionary = 0x20;
    const quint32 head = bits.bigEndian(2);
    return (head >> 8) % 16 == 8 && head % 31 == 0 && (head & hasDictionary) == 0;
}

void inspectPicture(BitReader& bits, bool isApples, Inspection& found)
{
    const bool isZlib = beginsAsZlib(bits);
    if (!isZlib && !isApples) {
        bits.refuse(Tr::tr("its picture does not begin as a zlib stream"));
    }
    bits.seekByte(isZlib ? 2 : 0);
    const Unpacked unpacked = inspectStream(bits, found, Checksum::Adler);
    if (isZlib) {
        expectChecksum(bits, bits.bigEndian(4), unpacked.checksum);
    }
}

} // namespace

void inspectPng(BitReader& bits, Inspection& found)
{
    const PngChunks chunks = readChunks(bits);
    noteChunks(chunks, found);
    found.parts.push_back({{}, chunks.picture});
    BitReader picture = bits.within(chunks.picture);
    try {
        inspectPicture(picture, chunks.isApples, found);
    } catch (const CorruptFileError& error) {
        const ByteRange& last = chunks.picture.back();
        const bool isCut = chunks.isCut && error.offset == last.offset + last.size;
        throw CorruptFileError{isCut ? bits.size() : error.offset, error.cause};
    }
    if (picture.bytesLeft() > 0) {
        found.notes << Tr::tr("Left out: %1 byte(s) after the end of the picture’s stream.",
                              nullptr, pluralFor(picture.bytesLeft()))
                           .arg(formatCount(picture.bytesLeft()));
    }
    const qint64 end = chunks.isCut ? bits.size() : bits.bytePosition();
    if (!chunks.hasEnd) {
        found.notes << Tr::tr("The PNG ends at offset %1 without its last chunk, IEND. The "
                              "picture’s stream is whole.")
                           .arg(end);
    }
    noteWhatFollows(end, bits, found);
}

} // namespace huffviz
