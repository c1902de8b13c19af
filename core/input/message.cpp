#include "core/input/message.h"

#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QHash>

#include <array>
#include <set>

namespace huffviz {
namespace {

using SymbolIndex = QHash<QStringView, SymbolId>;

SymbolIndex indexOf(const Alphabet& alphabet)
{
    SymbolIndex index;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        index.insert(alphabet.symbols[symbol].text, symbol);
    }
    return index;
}

QString byteText(char byte)
{
    return "0x" + QString::fromLatin1(QByteArray(1, byte).toHex().toUpper());
}

void weighByCount(Alphabet& alphabet)
{
    const std::vector<qint64> counts = tally(alphabet.message, alphabet.size());
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        alphabet.symbols[symbol].weight = counts[symbol];
    }
}

[[noreturn]] void refuseUnknown(QStringView text, qsizetype offset, QStringView character)
{
    throw InputError(Tr::tr("At %1: %2 has no code word, because it is not in the input.")
                         .arg(placeIn(text, offset), symbolInSentence(character.toString())),
                     {offset, character.size()});
}

Message readCharacters(const QString& text, const Alphabet& alphabet)
{
    const SymbolIndex index = indexOf(alphabet);
    Message message;
    forEachCharacter(text, [&](QStringView character) {
        const auto append = [&](QStringView symbol) {
            message.push_back(index.value(symbol, noSymbol));
            if (message.back() == noSymbol) {
                refuseUnknown(text, character.data() - text.data(), character);
            }
        };
        if (alphabet.source != Alphabet::Source::Bytes) {
            append(character);
            return;
        }
        for (const char byte : character.toUtf8()) {
            append(byteText(byte));
        }
    });
    return message;
}

/// A table's symbols can be longer than a character, and one can begin another. The longest match
/// wins, unless the rest of the text cannot be read after it.
class TableMessageReader {
public:
    TableMessageReader(const QString& text, const Alphabet& alphabet)
        : m_text(text), m_index(indexOf(alphabet)), m_canFinish(text.size() + 1)
    {
        for (const Symbol& symbol : alphabet.symbols) {
            m_lengths.insert(symbol.text.size());
        }
        m_canFinish.back() = true;
        for (qsizetype at = text.size() - 1; at >= 0; --at) {
            m_canFinish[at] = pieceAt(at, true).length > 0;
        }
    }

    Message read() const
    {
        Message message;
        for (qsizetype at = 0; at < m_text.size();) {
            const Piece piece = pieceAt(at, m_canFinish[at]);
            if (piece.length == 0) {
                forEachCharacter(m_text.sliced(at), [&](QStringView character) {
                    refuseUnknown(m_text, at, character);
                });
            }
            if (piece.symbol != noSymbol) {
                message.push_back(piece.symbol);
            }
            at += piece.length;
        }
        return message;
    }

private:
    struct Piece {
        SymbolId symbol = noSymbol;
        qsizetype length = 0;
    };

    Piece pieceAt(qsizetype at, bool mustFinish) const
    {
        const auto fits = [&](qsizetype length) {
            return at + length <= m_text.size() && (!mustFinish || m_canFinish[at + length]);
        };
        for (const qsizetype length : m_lengths) {
            if (fits(length) && m_index.contains(m_text.sliced(at, length))) {
                return {m_index.value(m_text.sliced(at, length)), length};
            }
        }
        return m_text[at].isSpace() && fits(1) ? Piece{noSymbol, 1} : Piece{};
    }

    QStringView m_text;
    SymbolIndex m_index;
    std::set<qsizetype, std::greater<>> m_lengths;
    std::vector<bool> m_canFinish;
};

QString joined(const Message& message, const Alphabet& alphabet, QStringView separator)
{
    QString text;
    for (const SymbolId symbol : message) {
        if (!text.isEmpty()) {
            text += separator;
        }
        text += alphabet.symbols[symbol].text;
    }
    return text;
}

} // namespace

Alphabet countCharacters(const QString& text)
{
    const QString clean = cleanText(text);
    Alphabet alphabet;
    alphabet.message.reserve(clean.size());
    SymbolIndex index;
    forEachCharacter(clean, [&](QStringView character) {
        auto found = index.constFind(character);
        if (found == index.constEnd()) {
            found = index.insert(character, alphabet.add(character.toString()));
        }
        alphabet.message.push_back(*found);
    });
    weighByCount(alphabet);
    return alphabet;
}

Alphabet countBytes(QByteArrayView bytes)
{
    Alphabet alphabet;
    alphabet.source = Alphabet::Source::Bytes;
    alphabet.message.reserve(bytes.size());
    std::array<SymbolId, 256> index{};
    index.fill(noSymbol);
    for (const char byte : bytes) {
        SymbolId& symbol = index[static_cast<uchar>(byte)];
        if (symbol == noSymbol) {
            symbol = alphabet.add(byteText(byte));
        }
        alphabet.message.push_back(symbol);
    }
    weighByCount(alphabet);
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

Message readMessage(const QString& text, const Alphabet& alphabet)
{
    const QString clean = cleanText(text);
    return alphabet.isTable() ? TableMessageReader(clean, alphabet).read()
                              : readCharacters(clean, alphabet);
}

QString spellMessage(const Message& message, const Alphabet& alphabet)
{
    const QString text = joined(message, alphabet, u"");
    const bool runsTogether =
        alphabet.source == Alphabet::Source::Bytes ||
        (alphabet.isTable() && TableMessageReader(text, alphabet).read() != message);
    return runsTogether ? joined(message, alphabet, u" ") : text;
}

} // namespace huffviz
