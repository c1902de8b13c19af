#include "core/formats/files/stream_inspection.h"

#include "core/formats/files/deflate_reader.h"
#include "core/input/counting.h"
#include "core/input/limits.h"

#include <zlib.h>

namespace huffviz {
namespace {

/// The last 32 KB of what has been unpacked, and what has not been handed on yet.
class Window {
public:
    explicit Window(std::function<void(QByteArrayView)> visit) : m_visit(std::move(visit)) {}

    bool reaches(int distance) const { return distance <= m_size; }

    void add(char byte)
    {
        makeRoom();
        m_bytes[m_size++] = byte;
    }

    void copy(int length, int distance)
    {
        makeRoom();
        // A copy may overlap its own source, so it is made in parts, each twice as long as the
        // last.
        char* from = m_bytes.data() + m_size - distance;
        for (const qsizetype end = m_size + length; m_size < end;) {
            const qsizetype piece =
                std::min<qsizetype>(end - m_size, m_bytes.data() + m_size - from);
            std::copy_n(from, piece, m_bytes.data() + m_size);
            m_size += piece;
        }
    }

    void handOn()
    {
        m_visit(QByteArrayView(m_bytes.data() + m_handedOn, m_size - m_handedOn));
        m_handedOn = m_size;
    }

private:
    static constexpr qsizetype full = qsizetype{4} * deflate::windowSize;

    void makeRoom()
    {
        if (m_size >= full) {
            handOn();
            std::copy_n(m_bytes.data() + m_size - deflate::windowSize, deflate::windowSize,
                        m_bytes.data());
            m_size = m_handedOn = deflate::windowSize;
        }
    }

    std::function<void(QByteArrayView)> m_visit;
    std::vector<char> m_bytes = std::vector<char>(full + 258);
    qsizetype m_size = 0;
    qsizetype m_handedOn = 0;
};

void readStored(BitReader& bits, Window& window, deflate::Breakdown& breakdown)
{
    breakdown.padding += bits.alignToByte();
    const quint32 size = bits.take(16);
    if (bits.take(16) != 0xFFFF - size) {
        bits.refuse(Tr::tr("a stored block’s two lengths disagree"));
    }
    const qint64 present = std::min<qint64>(size, bits.bytesLeft());
    for (const char byte : bits.bytes(present)) {
        window.add(byte);
    }
    breakdown.message += 8 * present;
    bits.skipBytes(size - present);
}

void readCoded(BitReader& bits, const BlockHead& head, Window& window,
               deflate::Breakdown& breakdown)
{
    // All the rest is message, if the block is cut off.
    breakdown.message += 8 * bits.size() - bits.position();
    for (Token token = readToken(bits, head); token.symbol != deflate::endOfBlock;
         token = readToken(bits, head)) {
        if (token.symbol < deflate::endOfBlock) {
            window.add(static_cast<char>(token.symbol));
        } else if (window.reaches(token.distance)) {
            window.copy(token.length, token.distance);
        } else {
            bits.refuse(Tr::tr("a copy reaches back before the start"));
        }
    }
    breakdown.message -= 8 * bits.size() - bits.position();
}

/// `number` counts the blocks from 1. Returns whether this was the last.
bool inspectBlock(BitReader& bits, int number, Window& window, Inspection& found)
{
    constexpr int typeBits = 3;
    const qint64 start = bits.position();
    const BlockHead head = readBlockHead(bits);
    found.bits.tables += bits.position() - start - typeBits;
    if (head.type == deflate::Stored) {
        ++found.storedBlocks;
        readStored(bits, window, found.bits);
    } else {
        const int part = static_cast<int>(found.parts.size()) - 1;
        addTable(found, {start, part, number, TableKind::Literals, head.type == deflate::Fixed});
        addTable(found, {start, part, number, TableKind::Distances, head.type == deflate::Fixed});
        readCoded(bits, head, window, found.bits);
    }
    return head.isLast;
}

} // namespace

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

void countUnpacked(QByteArrayView bytes, Inspection& found)
{
    std::ranges::transform(found.counts, countsOf(bytes), found.counts.begin(), std::plus());
    if (std::reduce(found.counts.begin(), found.counts.end()) > limits::unpackedBytes) {
        throw InputError(Tr::tr("The file unpacks to more than %1 MB, which is the limit in a "
                                "browser. The desktop program can open it.")
                             .arg(formatCount(limits::unpackedBytes / limits::megabyte)));
    }
}

Unpacked inspectStream(BitReader& bits, Inspection& found, Checksum kind)
{
    if (std::ssize(found.parts) > limits::fileTables) {
        throw InputError(Tr::tr("The file has more than %1 streams, which is the limit.")
                             .arg(formatCount(limits::fileTables)));
    }
    Unpacked unpacked{0, kind == Checksum::Adler ? 1U : 0U};
    Window window([&](QByteArrayView bytes) {
        unpacked.size += bytes.size();
        countUnpacked(bytes, found);
        unpacked.checksum =
            kind == Checksum::Crc
                ? crcOf(bytes, unpacked.checksum)
                : adler32_z(unpacked.checksum, reinterpret_cast<const Bytef*>(bytes.data()),
                            bytes.size());
    });
    try {
        for (int number = 1; !inspectBlock(bits, number, window, found); ++number) {
        }
    } catch (const CorruptFileError&) {
        window.handOn(); // What comes before a cut counts too.
        throw;
    }
    window.handOn();
    found.bits.padding += bits.alignToByte();
    return unpacked;
}

void expectChecksum(const BitReader& bits, quint32 stated, quint32 computed)
{
    if (stated != computed) {
        bits.refuse(Tr::tr("what comes before it does not match its checksum"));
    }
}

} // namespace huffviz
