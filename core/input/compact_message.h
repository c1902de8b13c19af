// A message that may be as long as a file, in about a byte a symbol.
#pragma once

#include <QByteArray>

#include <ranges>
#include <span>
#include <vector>

namespace huffviz {

/// An index into Alphabet::symbols.
using SymbolId = int;
constexpr SymbolId noSymbol = -1;

using Message = std::vector<SymbolId>;

/// Symbols are numbered as they first appear, so the common ones have low numbers. Those take one
/// byte, and the others two or three.
class CompactMessage {
public:
    class Iterator {
    public:
        using value_type = SymbolId;
        using difference_type = std::ptrdiff_t;

        Iterator() : Iterator(nullptr) {}
        explicit Iterator(const char* at) : m_at(reinterpret_cast<const uchar*>(at)) {}

        SymbolId operator*() const
        {
            if (m_at[0] < twoByteLead) {
                return m_at[0];
            }
            return m_at[0] < threeByteLead
                       ? (m_at[0] - twoByteLead) << 8 | m_at[1]
                       : (m_at[0] - threeByteLead) << 16 | m_at[1] << 8 | m_at[2];
        }
        Iterator& operator++()
        {
            const uchar lead = *m_at++;
            if (lead >= twoByteLead) [[unlikely]] {
                m_at += lead < threeByteLead ? 1 : 2;
            }
            return *this;
        }
        Iterator operator++(int)
        {
            const Iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const Iterator&) const = default;

    private:
        const uchar* m_at;
    };

    CompactMessage() = default;
    explicit CompactMessage(const Message& symbols) { append(symbols); }

    void append(std::span<const SymbolId> symbols);
    void append(SymbolId symbol) { append({&symbol, 1}); }

    std::size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    Iterator begin() const { return Iterator(m_bytes.constBegin()); }
    Iterator end() const { return Iterator(m_bytes.constEnd()); }
    /// From 0 to size(). It may walk over a few hundred symbols, so a loop should ask only once.
    Iterator iteratorAt(std::size_t index) const;
    SymbolId operator[](std::size_t index) const { return *iteratorAt(index); }
    std::ranges::subrange<Iterator> part(std::size_t start, std::size_t length) const
    {
        return {iteratorAt(start), iteratorAt(start + length)};
    }
    /// Up to `length` symbols from `start` on.
    Message mid(std::size_t start, std::size_t length) const;

    bool operator==(const CompactMessage& other) const;

private:
    /// The first of a symbol's bytes says how many there are.
    static constexpr int twoByteLead = 240;
    static constexpr int threeByteLead = 254;
    static constexpr std::size_t markGap = 256;

    QByteArray m_bytes;
    /// Where every `markGap`th symbol begins. The limits on an input keep that under 4 GB.
    std::vector<quint32> m_marks;
    std::size_t m_size = 0;
};

} // namespace huffviz
