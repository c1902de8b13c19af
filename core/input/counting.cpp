#include "core/input/counting.h"

#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QHash>
#include <QtEndian>

namespace huffviz {
namespace {

constexpr qsizetype symbolsPerReport = 1 << 20;

void addEndMarker(Alphabet& alphabet, const Counting& counting)
{
    if (!counting.hasEndMarker || alphabet.symbols.empty()) {
        return;
    }
    const bool nameIsTaken = alphabet.find("EOF") != noSymbol;
    alphabet.endMarker = alphabet.add(nameIsTaken ? "<EOF>" : "EOF", 1);
    if (alphabet.hasMessage()) {
        alphabet.message.append(alphabet.endMarker);
    }
}

/// Counting two bytes at a time halves the increments, but a table of all pairs must be added up
/// afterwards. So it is faster only for many bytes.
ByteCounts countsByPairs(QByteArrayView bytes)
{
    constexpr std::size_t kinds = 256;
    std::vector<quint32> pairs(kinds * kinds);
    const char* at = bytes.begin();
    for (; bytes.end() - at >= 8; at += 8) {
        const auto eight = qFromUnaligned<quint64>(at);
        ++pairs[eight & 0xFFFF];
        ++pairs[(eight >> 16) & 0xFFFF];
        ++pairs[(eight >> 32) & 0xFFFF];
        ++pairs[eight >> 48];
    }
    ByteCounts counts = countsOf({at, bytes.end()});
    for (std::size_t first = 0; first < kinds; ++first) {
        quint32 sum = 0;
        for (std::size_t second = 0; second < kinds; ++second) {
            sum += pairs[first * kinds + second];
            counts[second] += pairs[first * kinds + second];
        }
        counts[first] += sum;
    }
    return counts;
}

/// Counts a text that comes in pieces, each of which ends where a symbol does.
class TextCounter {
public:
    explicit TextCounter(const Counting& counting) : m_alphabet{.counting = counting} {}

    void add(const QString& text, const ProgressCallback& onProgress = {})
    {
        const Counting counting = m_alphabet.counting.value_or(Counting());
        const QString clean = counting.ignoresCase ? folded(cleanText(text)) : cleanText(text);
        const QChar* reported = clean.data();
        const auto reportAt = [&](const QChar* at) {
            if (at - reported >= symbolsPerReport) {
                report(onProgress, at - clean.data(), clean.size());
                reported = at;
            }
        };
        const auto addSymbol = [&](QStringView symbol) {
            m_writer.write(idOf(symbol));
            reportAt(symbol.data());
        };
        const auto addStretch = [&](QStringView units) {
            for (qsizetype at = 0; at < units.size(); at += symbolsPerReport) {
                addUnits(units.mid(at, symbolsPerReport));
                reportAt(units.data() + at);
            }
        };
        if (counting.unit == Unit::Character && !counting.ignoresSpaces) {
            forEachStretch(clean, addStretch, addSymbol);
        } else {
            forEachSymbol(clean, counting, addSymbol);
        }
    }

    Alphabet finish()
    {
        m_writer.finish();
        addEndMarker(m_alphabet, m_alphabet.counting.value_or(Counting()));
        return std::move(m_alphabet);
    }

private:
    void addUnits(QStringView units)
    {
        for (const QChar& unit : units) {
            const SymbolId symbol = m_units[unit.unicode()];
            m_writer.write(symbol != noSymbol ? symbol : idOf(QStringView(&unit, 1)));
        }
    }

    SymbolId idOf(QStringView text)
    {
        SymbolId symbol =
            text.size() == 1 ? m_units[text.front().unicode()] : m_others.value(text, noSymbol);
        if (symbol == noSymbol) {
            symbol = m_alphabet.add(text.toString());
            (text.size() == 1 ? m_units[text.front().unicode()]
                              : m_others[m_alphabet.symbols[symbol].text]) = symbol;
        }
        return symbol;
    }

    Alphabet m_alphabet;
    MessageWriter m_writer{m_alphabet};
    /// Most symbols are one unit of UTF-16, and need no hashing.
    std::vector<SymbolId> m_units = std::vector(0x10000, noSymbol);
    /// The keys are views of the alphabet's symbols.
    QHash<QStringView, SymbolId> m_others;
};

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
    return "0x" + hexOf(byte, 2);
}

Alphabet countText(const QString& text, const Counting& counting,
                   const ProgressCallback& onProgress)
{
    if (counting.unit == Unit::Byte) {
        return countBytes(text.toUtf8(), counting, onProgress);
    }
    TextCounter counter(counting);
    counter.add(text, onProgress);
    return counter.finish();
}

Alphabet countLongText(const LongText& text, const Counting& counting,
                       const ProgressCallback& onProgress)
{
    TextCounter counter(counting);
    forEachPiece(
        text, counting.unit == Unit::Word, [&](const QString& piece) { counter.add(piece); },
        onProgress);
    return counter.finish();
}

Alphabet countBytes(QByteArrayView bytes, Counting counting, const ProgressCallback& onProgress)
{
    ByteTally counts;
    counts.add(bytes);
    Alphabet alphabet = counts.alphabet(counting);
    const std::array<SymbolId, 256> symbols = symbolsOfBytes(alphabet);
    Message batch;
    for (qsizetype start = 0; start < bytes.size(); start += symbolsPerReport) {
        report(onProgress, start, bytes.size());
        batch.resize(std::min(symbolsPerReport, bytes.size() - start));
        std::ranges::transform(bytes.sliced(start, std::ssize(batch)), batch.begin(),
                               [&](char byte) { return symbols[static_cast<uchar>(byte)]; });
        if (counting.ignoresSpaces) {
            std::erase(batch, noSymbol);
        }
        alphabet.message.append(batch);
    }
    if (alphabet.endMarker != noSymbol) {
        alphabet.message.append(alphabet.endMarker);
    }
    return alphabet;
}

std::array<SymbolId, 256> symbolsOfBytes(const Alphabet& alphabet)
{
    std::array<SymbolId, 256> symbols{};
    for (int byte = 0; byte < std::ssize(symbols); ++byte) {
        const std::optional<uchar> counted =
            countedByte(byte, alphabet.counting.value_or(Counting()));
        symbols[byte] = counted ? alphabet.find(byteText(*counted)) : noSymbol;
    }
    return symbols;
}

ByteCounts countsOf(QByteArrayView bytes)
{
    // Neighbours go to different tables, so that no increment waits for the one before it.
    constexpr int lanes = 8;
    std::array<ByteCounts, lanes> tables{};
    const auto* at = reinterpret_cast<const uchar*>(bytes.data());
    const uchar* end = at + bytes.size();
    for (; end - at >= lanes; at += lanes) {
        const auto eight = qFromUnaligned<quint64>(at);
        [&]<std::size_t... Lane>(std::index_sequence<Lane...>) {
            (++tables[Lane][(eight >> (8 * Lane)) & 0xFF], ...);
        }(std::make_index_sequence<lanes>());
    }
    for (; at != end; ++at) {
        ++tables[0][*at];
    }
    ByteCounts counts{};
    for (const ByteCounts& table : tables) {
        std::ranges::transform(counts, table, counts.begin(), std::plus());
    }
    return counts;
}

void ByteTally::add(QByteArrayView bytes)
{
    constexpr qsizetype pieceSize = 1 << 24;
    for (qsizetype start = 0; start < bytes.size(); start += pieceSize) {
        const QByteArrayView piece = bytes.sliced(start, std::min(pieceSize, bytes.size() - start));
        const ByteCounts counts =
            piece.size() > pieceSize / 32 ? countsByPairs(piece) : countsOf(piece);
        const auto known = std::ssize(m_firstSeen);
        for (std::size_t byte = 0; byte < counts.size(); ++byte) {
            if (m_counts[byte] == 0 && counts[byte] > 0) {
                m_firstSeen.push_back(static_cast<uchar>(byte));
            }
            m_counts[byte] += counts[byte];
        }
        std::ranges::sort(m_firstSeen.begin() + known, m_firstSeen.end(), {},
                          [&](uchar byte) { return piece.indexOf(static_cast<char>(byte)); });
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

void MessageWriter::flush()
{
    const std::span batch = std::span(m_batch).first(std::exchange(m_used, 0));
    m_counts.resize(m_alphabet.symbols.size());
    for (const SymbolId symbol : batch) {
        ++m_counts[symbol];
    }
    m_alphabet.message.append(batch);
}

void MessageWriter::finish()
{
    flush();
    for (SymbolId symbol = 0; symbol < m_alphabet.size(); ++symbol) {
        m_alphabet.symbols[symbol].weight = m_counts[symbol];
    }
}

} // namespace huffviz
