#include "core/formats/assignments/bit_sink.h"

#include "core/huffman/header.h"

#include <QIODevice>
#include <QtEndian>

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
        if (!word.empty() && word.size() <= longestPacked) {
            m_packed[byte] = std::stoull(word, nullptr, 2) << (64 - word.size()) | word.size();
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
        m_waiting |= static_cast<quint64>(bit - '0') << (63 - m_waitingCount);
        if (++m_waitingCount == 8) {
            m_bytes += static_cast<char>(std::exchange(m_waiting, 0) >> 56);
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
    // Eight bytes are stored after each word, so that the loop needs no branch.
    const qsizetype used = m_bytes.size();
    m_bytes.resize(used + bytes.size() * table.m_longest / 8 + 16);
    char* out = m_bytes.data() + used;
    quint64 waiting = m_waiting;
    quint64 count = m_waitingCount;
    for (const char byte : bytes) {
        const quint64 word = table.m_packed[static_cast<uchar>(byte)];
        waiting |= (word & ~quint64{0xFF}) >> count;
        count += word & 0xFF;
        qToBigEndian(waiting, out);
        out += count / 8;
        waiting <<= count & ~quint64{7};
        count %= 8;
    }
    m_bytes.resize(out - m_bytes.constData());
    m_waiting = waiting;
    m_waitingCount = static_cast<int>(count);
    handOn();
}

void BitSink::padToByte()
{
    put(std::string((8 - m_waitingCount) % 8, m_habits.ending == Habits::Ending::Ones ? '1' : '0'));
}

void BitSink::finish()
{
    const int count = m_waitingCount;
    if (count == 0 && m_habits.padsFullByte) {
        put(std::string(8, '0'));
    } else if (count > 0 && m_habits.ending != Habits::Ending::Dropped) {
        m_waiting >>= m_habits.ending == Habits::Ending::Unshifted ? 8 - count : 0;
        padToByte();
    }
    handOn(count == 0 || m_habits.padsText ? 8 : count);
    m_isOpen = m_isOpen && m_sink(m_habits.textEnd);
}

void BitSink::handOn(int bitsOfLastByte)
{
    if (m_habits.isText) {
        QByteArray text;
        for (const char byte : std::as_const(m_bytes)) {
            text += QByteArray::fromStdString(bitsOf(static_cast<uchar>(byte), 8));
        }
        m_bytes = text.chopped(8 - bitsOfLastByte);
    } else if (m_fillsFromLowestBit) {
        reverseBitsOf(m_bytes.data(), m_bytes.size());
    }
    if (m_habits.expandsLineEnds) {
        m_bytes.replace("\n", "\r\n");
    }
    m_isOpen = m_isOpen && m_sink(m_bytes);
    m_bytes.resize(0);
}

} // namespace huffviz
