// Gathers the bits of a packed file, and hands its bytes on a piece at a time.
#pragma once

#include "core/formats/assignments/habits.h"

#include <array>
#include <functional>
#include <string>

class QIODevice;

namespace huffviz {

/// Returns false where it wants no more.
using ByteSink = std::function<bool(QByteArrayView)>;

ByteSink sinkInto(QIODevice& file);

/// A word for each byte, ready to be written fast.
class WordTable {
public:
    explicit WordTable(std::array<std::string, 256> words);

    /// So many bytes make a piece of output of a handy size.
    qint64 pieceSize() const { return (1 << 21) / std::max<qint64>(8, m_longest); }

private:
    friend class BitSink;
    /// Up to 7 bits wait in a register of 64.
    static constexpr int longestPacked = 56;

    std::array<std::string, 256> m_words;
    struct Packed {
        quint64 bits;
        unsigned length;
    };

    std::array<Packed, 256> m_packed{};
    qint64 m_longest = 0;
};

class BitSink {
public:
    BitSink(ByteSink sink, bool fillsFromLowestBit, Habits habits);

    bool isOpen() const { return m_isOpen; }
    void put(std::string_view bits);
    void putWords(QByteArrayView bytes, const WordTable& table);
    void padToByte();
    /// Ends the last byte as the habits say, and hands on all that is left.
    void finish();

private:
    void handOn(unsigned bitsOfLastByte = 8);

    ByteSink m_sink;
    bool m_fillsFromLowestBit;
    Habits m_habits;
    bool m_isOpen = true;
    QByteArray m_bytes;
    /// The bits of the byte that is not yet full. Until bytes are handed on, they fill from the
    /// lowest bit.
    quint64 m_waiting = 0;
    unsigned m_waitingCount = 0;
};

} // namespace huffviz
