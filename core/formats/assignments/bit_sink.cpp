#include "core/formats/assignments/bit_sink.h"

#include "core/formats/files/bit_writer.h"

#include <QIODevice>

namespace huffviz {

ByteSink sinkInto(QIODevice& file)
{
    return [&file](QByteArrayView bytes) { return file.write(bytes.data(), bytes.size()) >= 0; };
}

WordTable::WordTable(std::array<std::string, 256> words) : m_words(std::move(words))
{
    for (int byte = 0; byte < 256; ++byte) {
        const std::string& word = m_words[byte];
        m_longest = std::max<qint64>(m_longest, std::ssize(word));
        if (word.size() <= longestPacked) {
            m_packed[byte] = {lowestFirst(word), static_cast<unsigned>(word.size())};
        }
    }
}

BitSink::BitSink(ByteSink sink, bool fillsFromLowestBit, Habits habits)
    : m_sink(std::move(sink)), m_fillsFromLowestBit(fillsFromLowestBit), m_habits(std::move(habits))
{
}

void BitSink::put(std::string_view bits)
{
    for (const char bit : bits) {
        m_waiting |= static_cast<quint64>(bit - '0') << m_waitingCount;
        if (++m_waitingCount == 8) {
            m_bytes += static_cast<char>(std::exchange(m_waiting, 0));
            m_waitingCount = 0;
        }
    }
}

void BitSink::putWords(QByteArrayView bytes, const WordTable& table)
{
    if (table.m_longest > WordTable::longestPacked) {
        for (const char byte : bytes) {
            put(table.m_words[static_cast<uchar>(byte)]);
        }
        handOn();
        return;
    }
    const qsizetype used = m_bytes.size();
    m_bytes.resize(used + bytes.size() * table.m_longest / 8 + 16);
    auto* start = reinterpret_cast<uchar*>(m_bytes.data());
    BitWriter writer{start + used, m_waiting, m_waitingCount};
    const WordTable::Packed* words = table.m_packed.data();
    const auto* at = reinterpret_cast<const uchar*>(bytes.data());
    for (const uchar* end = at + bytes.size(); at != end;) {
        // Four words nearly always fit together, and then only one step waits for the writer.
        if (end - at >= 4) {
            const unsigned second = words[at[0]].length;
            const unsigned third = second + words[at[1]].length;
            const unsigned fourth = third + words[at[2]].length;
            if (const unsigned length = fourth + words[at[3]].length;
                length <= WordTable::longestPacked) {
                writer.put(words[at[0]].bits | words[at[1]].bits << second |
                               words[at[2]].bits << third | words[at[3]].bits << fourth,
                           length);
                at += 4;
                continue;
            }
        }
        writer.put(words[*at].bits, words[*at].length);
        ++at;
    }
    m_bytes.resize(writer.at - start);
    m_waiting = writer.waiting;
    m_waitingCount = writer.count;
    handOn();
}

void BitSink::padToByte()
{
    put(std::string((8 - m_waitingCount) % 8, m_habits.ending == Habits::Ending::Ones ? '1' : '0'));
}

void BitSink::finish()
{
    const unsigned count = m_waitingCount;
    if (count == 0 && m_habits.padsFullByte) {
        put(std::string(8, '0'));
    } else if (count > 0 && m_habits.ending != Habits::Ending::Dropped) {
        m_waiting <<= m_habits.ending == Habits::Ending::Unshifted ? 8 - count : 0;
        padToByte();
    }
    handOn(count == 0 || m_habits.padsText ? 8 : count);
    m_isOpen = m_isOpen && m_sink(m_habits.textEnd);
}

void BitSink::handOn(unsigned bitsOfLastByte)
{
    if (m_habits.isText) {
        QByteArray text;
        for (const char byte : std::as_const(m_bytes)) {
            for (int bit = 0; bit < 8; ++bit) {
                text += static_cast<char>('0' + (byte >> bit & 1));
            }
        }
        m_bytes = text.chopped(8 - bitsOfLastByte);
    } else if (!m_fillsFromLowestBit) {
        reverseBitsOf(m_bytes);
    }
    if (m_habits.expandsLineEnds) {
        m_bytes.replace("\n", "\r\n");
    } else if (m_habits.writesUtf8) {
        m_bytes = QString::fromLatin1(m_bytes).toUtf8();
    }
    m_isOpen = m_isOpen && m_sink(m_bytes);
    m_bytes.resize(0);
}

} // namespace huffviz
