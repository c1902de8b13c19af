#include "core/input/compact_message.h"

#include "core/input/limits.h"

#include <algorithm>
#include <utility>

namespace huffviz {

void CompactMessage::append(std::span<const SymbolId> symbols)
{
    static_assert(limits::symbols <= (256 - threeByteLead) << 16);
    while (!symbols.empty()) {
        const qsizetype used = m_bytes.size();
        if (m_size % markGap == 0) {
            m_marks.push_back(static_cast<quint32>(used));
        }
        const std::size_t count = std::min(symbols.size(), markGap - m_size % markGap);
        m_bytes.resize(used + 3 * static_cast<qsizetype>(count));
        char* at = m_bytes.data() + used;
        for (const SymbolId symbol : symbols.first(count)) {
            if (symbol >= twoByteLead) [[unlikely]] {
                const bool takesThree = symbol >= (threeByteLead - twoByteLead) << 8;
                if (takesThree) {
                    *at++ = static_cast<char>(threeByteLead + (symbol >> 16));
                }
                *at++ = static_cast<char>((takesThree ? 0 : twoByteLead) + (symbol >> 8));
            }
            *at++ = static_cast<char>(symbol);
        }
        m_bytes.truncate(at - m_bytes.constData());
        m_size += count;
        symbols = symbols.subspan(count);
    }
}

CompactMessage::Iterator CompactMessage::iteratorAt(std::size_t index) const
{
    if (index == m_size) {
        return end();
    }
    if (std::cmp_equal(m_bytes.size(), m_size)) { // Each symbol is one byte.
        return Iterator(m_bytes.constData() + index);
    }
    return std::ranges::next(Iterator(m_bytes.constData() + m_marks[index / markGap]),
                             static_cast<std::ptrdiff_t>(index % markGap));
}

Message CompactMessage::mid(std::size_t start, std::size_t length) const
{
    Message symbols(std::min(length, m_size - start));
    std::ranges::copy(part(start, symbols.size()), symbols.begin());
    return symbols;
}

bool CompactMessage::operator==(const CompactMessage& other) const
{
    return this == &other || m_bytes == other.m_bytes;
}

} // namespace huffviz
