#include "core/formats/assignments/bit_source.h"

#include <QIODevice>

namespace huffviz {

BitSource::BitSource(QIODevice& file, bool fillsFromLowestBit, const Habits& habits,
                     ProgressCallback onProgress)
    : m_file(file), m_fillsFromLowestBit(fillsFromLowestBit), m_isText(habits.isText),
      m_hasExpandedLineEnds(habits.expandsLineEnds), m_isUtf8(habits.writesUtf8),
      m_onProgress(std::move(onProgress))
{
}

bool BitSource::has(qint64 count)
{
    while (bitsAtHand() < count && refill()) {
    }
    return bitsAtHand() >= count;
}

std::string BitSource::take(qint64 count)
{
    has(count);
    std::string bits(std::min(count, bitsAtHand()), '0');
    for (char& bit : bits) {
        bit = bitAt(m_at++);
    }
    return bits;
}

qint64 BitSource::skip(qint64 count)
{
    const qint64 before = position();
    while (position() - before < count && has(1)) {
        m_at += std::min(count - (position() - before), bitsAtHand());
    }
    return position() - before;
}

QByteArray BitSource::nextPiece()
{
    constexpr qint64 pieceSize = 1 << 18;
    m_file.seek(m_filePosition);
    QByteArray piece = m_file.read(std::min(pieceSize, m_file.size() - m_filePosition));
    const bool endsInsidePair =
        m_isUtf8 ? piece.endsWith('\xC2') || piece.endsWith('\xC3')
                 : m_hasExpandedLineEnds && piece.endsWith('\r') && m_file.peek(1) == "\n";
    if (endsInsidePair) {
        piece += m_file.read(1);
    }
    m_filePosition += piece.size();
    report(m_onProgress, m_filePosition, m_file.size());
    if (m_isUtf8) {
        return QString::fromUtf8(piece).toLatin1();
    }
    return m_hasExpandedLineEnds ? piece.replace("\r\n", "\n") : piece;
}

bool BitSource::refill()
{
    QByteArray piece = m_filePosition < m_file.size() ? nextPiece() : QByteArray();
    if (piece.isEmpty()) {
        return false;
    }
    const qint64 done = m_at / 8;
    m_bytes = m_bytes.mid(done, (m_size + 7) / 8 - done);
    m_start += 8 * done;
    m_size -= 8 * done;
    m_at -= 8 * done;
    if (m_isText) {
        piece.removeIf([](char character) { return character != '0' && character != '1'; });
        m_bytes.append((piece.size() + 7) / 8, '\0');
        for (const char bit : std::as_const(piece)) {
            m_bytes[m_size / 8] =
                static_cast<char>(m_bytes.at(m_size / 8) | (bit - '0') << m_size % 8);
            ++m_size;
        }
    } else {
        if (!m_fillsFromLowestBit) {
            reverseBitsOf(piece);
        }
        m_bytes += piece;
        m_size += 8 * piece.size();
    }
    m_bytes.append(sizeof(quint64), '\0');
    return true;
}

} // namespace huffviz
