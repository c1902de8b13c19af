#include "core/formats/files/bit_reader.h"

#include "core/text/language.h"

#include <QIODevice>

namespace huffviz {

BitReader::BitReader(QIODevice& file, std::vector<ByteRange> ranges, ProgressCallback onProgress)
    : m_file(file), m_ranges(std::move(ranges)), m_starts{0}, m_onProgress(std::move(onProgress))
{
    for (const ByteRange& range : m_ranges) {
        m_starts.push_back(m_starts.back() + range.size);
    }
}

BitReader::BitReader(QIODevice& file, ProgressCallback onProgress)
    : BitReader(file, {{0, file.size()}}, std::move(onProgress))
{
}

void BitReader::seek(qint64 bit)
{
    const qint64 byte = bit / 8;
    if (byte > m_starts.back()) {
        refuseEnd();
    }
    if (byte < m_bufferStart || byte > m_bufferStart + m_buffer.size()) {
        m_buffer.clear();
        m_bufferStart = byte;
    }
    m_used = byte - m_bufferStart;
    m_bits = 0;
    m_count = 0;
    if (bit % 8 > 0) {
        take(static_cast<int>(bit % 8));
    }
}

int BitReader::alignToByte()
{
    const int padding = m_count % 8;
    drop(padding);
    return padding;
}

quint32 BitReader::bigEndian(int bytes)
{
    quint32 number = 0;
    for (; bytes > 0; --bytes) {
        number = number << 8 | take(8);
    }
    return number;
}

QByteArray BitReader::bytes(qsizetype count)
{
    seek(position());
    QByteArray result;
    while (result.size() < count) {
        if (m_used == m_buffer.size() && !loadBuffer()) {
            refuseEnd();
        }
        const qsizetype piece = std::min(count - result.size(), m_buffer.size() - m_used);
        result.append(m_buffer.constData() + m_used, piece);
        m_used += piece;
    }
    return result;
}

void BitReader::refill()
{
    while (m_count <= 56 && (m_used < m_buffer.size() || loadBuffer())) {
        m_bits |= quint64{static_cast<uchar>(m_buffer.at(m_used++))} << m_count;
        m_count += 8;
    }
}

bool BitReader::loadBuffer()
{
    constexpr qint64 bufferSize = 1 << 14;
    const qint64 start = m_bufferStart + m_buffer.size();
    if (start >= m_starts.back()) {
        return false;
    }
    report(m_onProgress, offsetOf(start), m_file.size());
    m_buffer = m_file.seek(offsetOf(start))
                   ? m_file.read(std::min(bufferSize, m_starts[rangeOf(start) + 1] - start))
                   : QByteArray();
    m_bufferStart = start;
    m_used = 0;
    return !m_buffer.isEmpty();
}

std::size_t BitReader::rangeOf(qint64 byte) const
{
    return std::upper_bound(m_starts.begin() + 1, m_starts.end() - 1, byte) - m_starts.begin() - 1;
}

qint64 BitReader::offsetOf(qint64 byte) const
{
    const std::size_t range = rangeOf(byte);
    return m_ranges[range].offset + byte - m_starts[range];
}

void BitReader::refuse(const QString& cause) const
{
    throw CorruptFileError{offsetOf(std::max<qint64>(0, position() - 1) / 8), cause};
}

void BitReader::refuseEnd() const
{
    throw CorruptFileError{offsetOf(m_starts.back()),
                           Tr::tr("it ends too soon, as if it were cut off")};
}

} // namespace huffviz
