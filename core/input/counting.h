// Cutting a message into symbols, and counting them.
#pragma once

#include "core/input/alphabet.h"
#include "core/input/text_file.h"

#include <array>

namespace huffviz {

/// Calls `visit` with each symbol of a text that has been through cleanText().
void forEachSymbol(const QString& text, const Counting& counting,
                   const std::function<void(QStringView)>& visit);

/// The byte that `byte` counts as; nothing where it is ignored.
std::optional<uchar> countedByte(uchar byte, const Counting& counting);
/// "0x41".
QString byteText(uchar byte);

/// Throws InputError.
Alphabet countText(const QString& text, const Counting& counting = {},
                   const ProgressCallback& onProgress = {});
/// As countText() of the whole text, in characters or words.
Alphabet countLongText(const LongText& text, const Counting& counting,
                       const ProgressCallback& onProgress = {});
Alphabet countBytes(QByteArrayView bytes, Counting counting = {},
                    const ProgressCallback& onProgress = {});

/// By byte: its symbol in an alphabet of bytes, or noSymbol.
std::array<SymbolId, 256> symbolsOfBytes(const Alphabet& alphabet);

using ByteCounts = std::array<quint32, 256>;
/// There must be fewer than 2³² bytes.
ByteCounts countsOf(QByteArrayView bytes);

/// Counts bytes without keeping them.
class ByteTally {
public:
    void add(QByteArrayView bytes);
    /// The result has weights, but no message.
    Alphabet alphabet(Counting counting) const;

private:
    std::array<qint64, 256> m_counts{};
    std::vector<uchar> m_firstSeen;
};

/// Writes an alphabet's message, and weighs its symbols by their counts in it.
class MessageWriter {
public:
    explicit MessageWriter(Alphabet& alphabet) : m_alphabet(alphabet) {}

    void write(SymbolId symbol)
    {
        m_batch[m_used++] = symbol;
        if (m_used == m_batch.size()) {
            flush();
        }
    }
    void finish();

private:
    void flush();

    Alphabet& m_alphabet;
    std::array<SymbolId, 1024> m_batch{};
    std::size_t m_used = 0;
    std::vector<qint64> m_counts;
};

} // namespace huffviz
