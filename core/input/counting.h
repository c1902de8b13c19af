// Cutting a message into symbols, and counting them.
#pragma once

#include "core/input/alphabet.h"
#include "core/input/monitor.h"

#include <array>
#include <span>

namespace huffviz {

/// Calls `visit` with each symbol of a text that has been through cleanText().
void forEachSymbol(const QString& text, const Counting& counting,
                   const std::function<void(QStringView)>& visit);

/// The byte that `byte` counts as; nothing where it is ignored.
std::optional<uchar> countedByte(uchar byte, const Counting& counting);
/// "0x41".
QString byteText(uchar byte);

/// Throws InputError.
Alphabet countText(const QString& text, const Counting& counting = {}, const Monitor& monitor = {});
Alphabet countBytes(QByteArrayView bytes, Counting counting = {}, const Monitor& monitor = {});

/// By byte: its symbol in an alphabet of bytes, or noSymbol.
std::array<SymbolId, 256> symbolsOfBytes(const Alphabet& alphabet);

using ByteCounts = std::array<quint32, 256>;
/// Of fewer than 2³² bytes.
ByteCounts countsOf(QByteArrayView bytes);

/// Counts bytes without keeping them.
class ByteTally {
public:
    void add(QByteArrayView bytes);
    /// It has no message.
    Alphabet alphabet(Counting counting) const;

private:
    std::array<qint64, 256> m_counts{};
    std::vector<uchar> m_firstSeen;
};

/// How often each of `symbolCount` symbols occurs in `message`.
std::vector<qint64> tally(std::span<const SymbolId> message, int symbolCount);

} // namespace huffviz
