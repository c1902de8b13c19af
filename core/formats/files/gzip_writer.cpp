#include "core/formats/files/gzip_writer.h"

#include "core/formats/files/bit_writer.h"
#include "core/formats/files/block_plan.h"
#include "core/formats/files/stream_inspection.h"
#include "core/huffman/statistics.h"
#include "core/input/limits.h"

#include <QIODevice>
#include <QtEndian>

namespace huffviz {
namespace {

/// No block is longer, which bounds the memory.
constexpr qsizetype longestBlockBytes = limits::megabyte;
constexpr qsizetype longestStored = 0xFFFF;
/// The file is meant to show Huffman tables, so a block is stored uncoded only if that saves more
/// bits than this.
constexpr qint64 bitsWorthATable = 8 * qint64{32};
/// DEFLATE, with no name, no time and no known system.
constexpr std::array<uchar, 10> gzipHead{0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF};

/// The writer is a copy, which the compiler can keep in registers.
BitWriter withWords(BitWriter writer, QByteArrayView bytes, const Bits* words)
{
    const auto* at = reinterpret_cast<const uchar*>(bytes.data());
    const uchar* end = at + bytes.size();
    for (; end - at >= 3; at += 3) {
        // Three words are joined first, so that only one step in three waits for the writer.
        const Bits a = words[at[0]];
        const Bits b = words[at[1]];
        const Bits c = words[at[2]];
        writer.put(a.value | (b.value | quint64{c.value} << b.length) << a.length,
                   a.length + b.length + c.length);
    }
    for (; at != end; ++at) {
        writer.put(words[*at].value, words[*at].length);
    }
    return writer;
}

class GzipWriter {
public:
    explicit GzipWriter(QIODevice& out)
        : m_out(out), m_buffer(longestBlockBytes + longestBlockBytes / 16),
          m_writer{m_buffer.data()}
    {
        m_writer.at = std::ranges::copy(gzipHead, m_writer.at).out;
        m_report.bits.header = 8 * (gzipHead.size() + 8);
    }

    void add(const QByteArray& bytes)
    {
        for (qsizetype start = 0; start < bytes.size(); start += longestBlockBytes) {
            writeWaiting(false);
            m_waiting = bytes.mid(start, longestBlockBytes);
        }
    }

    GzipReport finish()
    {
        if (m_waiting.isEmpty()) {
            writeStored({}, true);
        } else {
            writeWaiting(true);
        }
        m_report.bits.padding += m_writer.padToByte();
        m_writer.put(m_checksum, 32);
        m_writer.put(static_cast<quint32>(m_report.original), 32);
        drain();
        m_report.textbookBits = huffmanBits(m_counts);
        return m_report;
    }

private:
    void writeWaiting(bool isLast)
    {
        const std::vector<PlannedBlock> blocks = planBlocks(m_waiting);
        for (const PlannedBlock& block : blocks) {
            const BlockCode code(block.counts);
            const bool endsFile = isLast && &block == &blocks.back();
            const qint64 stored =
                8 * (block.bytes.size() + 5 * (1 + block.bytes.size() / longestStored));
            if (code.tableBits + code.messageBits <= stored + bitsWorthATable) {
                writeCoded(block, code, endsFile);
            } else {
                writeStored(block.bytes, endsFile);
            }
            std::ranges::transform(m_counts, block.counts, m_counts.begin(), std::plus());
        }
        m_checksum = crcOf(m_waiting, m_checksum);
        m_report.original += m_waiting.size();
        drain();
    }

    void beginBlock(deflate::BlockType type, bool isLast)
    {
        m_writer.put((isLast ? 1U : 0U) | static_cast<unsigned>(type) << 1, 3);
        m_report.bits.header += 3;
        ++m_report.blocks;
    }

    void writeCoded(const PlannedBlock& block, const BlockCode& code, bool isLast)
    {
        beginBlock(deflate::Dynamic, isLast);
        for (const Bits& bits : code.table) {
            m_writer.put(bits.value, bits.length);
        }
        m_writer = withWords(m_writer, block.bytes, code.words.data());
        m_writer.put(code.words[deflate::endOfBlock].value, code.words[deflate::endOfBlock].length);
        m_report.bits.tables += code.tableBits;
        m_report.bits.message += code.messageBits;
    }

    void writeStored(QByteArrayView bytes, bool isLast)
    {
        for (qsizetype start = 0; start == 0 || start < bytes.size(); start += longestStored) {
            const QByteArrayView piece =
                bytes.sliced(start, std::min(longestStored, bytes.size() - start));
            beginBlock(deflate::Stored, isLast && start + longestStored >= bytes.size());
            m_report.bits.padding += m_writer.padToByte();
            m_writer.put(piece.size(), 16);
            m_writer.put(longestStored - piece.size(), 16);
            m_writer.at = std::ranges::copy(piece, m_writer.at).out;
            m_report.bits.header += 32;
            m_report.bits.message += 8 * piece.size();
            ++m_report.storedBlocks;
        }
    }

    void drain()
    {
        m_out.write(reinterpret_cast<const char*>(m_buffer.data()), m_writer.at - m_buffer.data());
        m_writer.at = m_buffer.data();
    }

    QIODevice& m_out;
    /// Held back until it is known whether more will come.
    QByteArray m_waiting;
    std::vector<uchar> m_buffer;
    BitWriter m_writer;
    quint32 m_checksum = 0;
    std::array<qint64, 256> m_counts{};
    GzipReport m_report;
};

} // namespace

GzipReport compressFile(const QString& path, QIODevice& out, const ProgressCallback& onProgress)
{
    GzipWriter writer(out);
    qint64 done = 0;
    forEachChunk(path, [&](const QByteArray& chunk, qint64 size) {
        done += chunk.size();
        checkSize(path == "-" ? Tr::tr("standard input") : path, std::max(done, size),
                  Purpose::Bytes);
        writer.add(chunk);
        report(onProgress, done, size);
    });
    return writer.finish();
}

GzipReport compressInput(const Input& input, QIODevice& out, const ProgressCallback& onProgress)
{
    if (input.file && input.file->tally) {
        return compressFile(input.file->path, out, onProgress);
    }
    const QByteArray bytes = input.file ? input.file->bytes : input.text.toUtf8();
    GzipWriter writer(out);
    for (qsizetype start = 0; start < bytes.size(); start += longestBlockBytes) {
        writer.add(bytes.mid(start, longestBlockBytes));
        report(onProgress, start, bytes.size());
    }
    return writer.finish();
}

} // namespace huffviz
