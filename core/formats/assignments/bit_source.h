// Reads the bits of a packed file in the order of writing, a piece of the file at a time.
#pragma once

#include "core/formats/assignments/habits.h"
#include "core/input/progress.h"

#include <optional>
#include <string>

class QIODevice;

namespace huffviz {

class BitSource {
public:
    /// Text and line ends that `habits` brought in are undone.
    BitSource(QIODevice& file, bool fillsFromLowestBit, const Habits& habits,
              ProgressCallback onProgress = {});

    qint64 position() const { return m_start + m_at; }
    /// Whether `count` more bits are there. Up to a few thousand can be asked for.
    bool has(qint64 count);
    /// Fewer where the file ends.
    std::string take(qint64 count);
    /// Returns how many bits there were.
    qint64 skip(qint64 count);

    // For reading fast: the bits at hand, lowest first, which 8 bytes of zeros follow.
    const uchar* bytes() const { return reinterpret_cast<const uchar*>(m_bytes.constData()); }
    char bitAt(qint64 offset) const
    {
        return static_cast<char>('0' + (bytes()[offset / 8] >> offset % 8 & 1));
    }
    qint64 offset() const { return m_at; }
    qint64 bitsAtHand() const { return m_size - m_at; }

private:
    /// False at the end of the file.
    bool refill();
    QByteArray nextPiece();

    QIODevice& m_file;
    bool m_fillsFromLowestBit;
    bool m_isText;
    bool m_hasExpandedLineEnds;
    bool m_isUtf8;
    ProgressCallback m_onProgress;
    qint64 m_filePosition = 0;
    /// The lowest bit of each is the first.
    QByteArray m_bytes;
    /// In bits: where the bytes begin in the file, how many there are, and how many have been read.
    qint64 m_start = 0;
    qint64 m_size = 0;
    qint64 m_at = 0;
};

} // namespace huffviz
