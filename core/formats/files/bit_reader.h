// Reads the bits of a file, or of some ranges of it as if they were one, lowest bit first.
#pragma once

#include "core/input/progress.h"

#include <QString>

#include <algorithm>
#include <vector>

class QIODevice;

namespace huffviz {

/// What is wrong with a file, and where. Only the readers of files throw it, and inspect() names
/// the file. An offset at the very end of the file means that it was cut off.
struct CorruptFileError {
    qint64 offset;
    QString cause;
};

struct ByteRange {
    qint64 offset;
    qint64 size;
};

/// Whatever reads past the end throws CorruptFileError.
class BitReader {
public:
    BitReader(QIODevice& file, std::vector<ByteRange> ranges, ProgressCallback onProgress = {});
    /// The whole file.
    explicit BitReader(QIODevice& file, ProgressCallback onProgress = {});
    /// Another reader of the same file, which reports to the same callback.
    BitReader within(std::vector<ByteRange> ranges) const
    {
        return {m_file, std::move(ranges), m_onProgress};
    }

    /// In bits, within the ranges.
    qint64 position() const { return 8 * (m_bufferStart + m_used) - m_count; }
    qint64 bytePosition() const { return position() / 8; }
    /// In bytes.
    qint64 size() const { return m_starts.back(); }
    qint64 bytesLeft() const { return size() - bytePosition(); }
    void seek(qint64 bit);
    void seekByte(qint64 byte) { seek(8 * std::clamp<qint64>(byte, 0, m_starts.back() + 1)); }
    void skipBytes(qint64 count) { seekByte(bytePosition() + count); }
    /// Returns how many bits that skipped.
    int alignToByte();

    /// Up to 32 bits; past the end they are 0.
    quint32 peek(int count)
    {
        if (m_count < count) {
            refill();
        }
        return static_cast<quint32>(m_bits & ((quint64{1} << count) - 1));
    }
    /// After a peek of at least as many.
    void drop(int count)
    {
        if (m_count < count) {
            refuseEnd();
        }
        m_bits >>= count;
        m_count -= count;
    }
    quint32 take(int count)
    {
        const quint32 bits = peek(count);
        drop(count);
        return bits;
    }
    quint32 bigEndian(int bytes);
    QByteArray bytes(qsizetype count);

    /// Throws CorruptFileError at the last byte that was read.
    [[noreturn]] void refuse(const QString& cause) const;
    /// Throws CorruptFileError just after the last byte that there is.
    [[noreturn]] void refuseEnd() const;

private:
    void refill();
    bool loadBuffer();
    /// The range that holds a byte, or the last.
    std::size_t rangeOf(qint64 byte) const;
    qint64 offsetOf(qint64 byte) const;

    QIODevice& m_file;
    std::vector<ByteRange> m_ranges;
    /// Where each range begins, and the last ends.
    std::vector<qint64> m_starts;
    ProgressCallback m_onProgress;
    QByteArray m_buffer;
    qint64 m_bufferStart = 0;
    qsizetype m_used = 0;
    quint64 m_bits = 0;
    int m_count = 0;
};

} // namespace huffviz
