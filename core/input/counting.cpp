#include "core/input/counting.h"

#include "core/text/unicode.h"

#include <QHash>

namespace huffviz {
namespace {

constexpr qsizetype symbolsPerReport = 1 << 20;

void addEndMarker(Alphabet& alphabet, const Counting& counting)
{
    if (!counting.hasEndMarker || alphabet.symbols.empty()) {
        return;
    }
    const bool nameIsTaken = std::ranges::count(alphabet.symbols, "EOF", &Symbol::text) > 0;
    alphabet.endMarker = alphabet.add(nameIsTaken ? "<EOF>" : "EOF", 1);
    if (alphabet.hasMessage()) {
        alphabet.message.push_back(alphabet.endMarker);
    }
}

void weighByCount(Alphabet& alphabet)
{
    const std::vector<qint64> counts = tally(alphabet.message, alphabet.size());
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        alphabet.symbols[symbol].weight = counts[symbol];
    }
}

} // namespace

void forEachSymbol(const QString& text, const Counting& counting,
                   const std::function<void(QStringView)>& visit)
{
    const auto cut = counting.unit == Unit::Word ? forEachWord : forEachCharacter;
    if (!counting.ignoresSpaces) {
        cut(text, visit);
        return;
    }
    cut(text, [&](QStringView symbol) {
        if (!symbol.trimmed().isEmpty()) {
            visit(symbol);
        }
    });
}

std::optional<uchar> countedByte(uchar byte, const Counting& counting)
{
    // Above ASCII a byte is only part of a character, and has no case.
    if (byte >= 0x80) {
        return byte;
    }
    if (counting.ignoresSpaces && QChar::isSpace(byte)) {
        return std::nullopt;
    }
    return counting.ignoresCase ? static_cast<uchar>(QChar::toLower(byte)) : byte;
}

QString byteText(uchar byte)
{
    return "0x" + QString::number(byte, 16).toUpper().rightJustified(2, u'0');
}

Alphabet countText(const QString& text, const Counting& counting, const Monitor& monitor)
{
    if (counting.unit == Unit::Byte) {
        return countBytes(text.toUtf8(), counting, monitor);
    }
    const QString clean = counting.ignoresCase ? folded(cleanText(text)) : cleanText(text);
    Alphabet alphabet{.counting = counting};
    alphabet.message.reserve(clean.size() + 1);

    // Most symbols are one unit of UTF-16, and need no hashing.
    std::vector<SymbolId> units(0x10000, noSymbol);
    QHash<QStringView, SymbolId> others;
    forEachSymbol(clean, counting, [&](QStringView piece) {
        SymbolId& symbol = piece.size() == 1        ? units[piece.front().unicode()]
                           : others.contains(piece) ? others[piece]
                                                    : *others.insert(piece, noSymbol);
        if (symbol == noSymbol) {
            symbol = alphabet.add(piece.toString());
        }
        alphabet.message.push_back(symbol);
        if (alphabet.message.size() % symbolsPerReport == 0) {
            report(monitor, piece.data() - clean.data(), clean.size());
        }
    });
    weighByCount(alphabet);
    addEndMarker(alphabet, counting);
    return alphabet;
}

Alphabet countBytes(QByteArrayView bytes, Counting counting, const Monitor& monitor)
{
    ByteTally counts;
    counts.add(bytes);
    Alphabet alphabet = counts.alphabet(counting);
    const std::array<SymbolId, 256> symbols = symbolsOfBytes(alphabet);
    alphabet.message.reserve(bytes.size() + 1);
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        if (const SymbolId symbol = symbols[static_cast<uchar>(bytes[at])]; symbol != noSymbol) {
            alphabet.message.push_back(symbol);
        }
        if (at % symbolsPerReport == 0) {
            report(monitor, at, bytes.size());
        }
    }
    if (alphabet.endMarker != noSymbol) {
        alphabet.message.push_back(alphabet.endMarker);
    }
    return alphabet;
}

std::array<SymbolId, 256> symbolsOfBytes(const Alphabet& alphabet)
{
    std::array<SymbolId, 256> symbols{};
    for (int byte = 0; byte < std::ssize(symbols); ++byte) {
        const std::optional<uchar> counted =
            countedByte(byte, alphabet.counting.value_or(Counting()));
        const auto found =
            counted ? std::ranges::find(alphabet.symbols, byteText(*counted), &Symbol::text)
                    : alphabet.symbols.end();
        symbols[byte] = found == alphabet.symbols.end()
                            ? noSymbol
                            : static_cast<SymbolId>(found - alphabet.symbols.begin());
    }
    return symbols;
}

void ByteTally::add(QByteArrayView bytes)
{
    for (const char byte : bytes) {
        if (m_counts[static_cast<uchar>(byte)]++ == 0) {
            m_firstSeen.push_back(static_cast<uchar>(byte));
        }
    }
}

Alphabet ByteTally::alphabet(Counting counting) const
{
    counting.unit = Unit::Byte;
    Alphabet alphabet{.counting = counting};
    QHash<uchar, SymbolId> symbols;
    for (const uchar byte : m_firstSeen) {
        if (const std::optional<uchar> counted = countedByte(byte, counting)) {
            if (!symbols.contains(*counted)) {
                symbols.insert(*counted, alphabet.add(byteText(*counted)));
            }
            alphabet.symbols[symbols[*counted]].weight += m_counts[byte];
        }
    }
    addEndMarker(alphabet, counting);
    return alphabet;
}

std::vector<qint64> tally(std::span<const SymbolId> message, int symbolCount)
{
    std::vector<qint64> counts(symbolCount);
    for (const SymbolId symbol : message) {
        ++counts[symbol];
    }
    return counts;
}

} // namespace huffviz
