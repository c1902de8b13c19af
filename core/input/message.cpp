#include "core/input/message.h"

#include "core/input/blocks.h"
#include "core/input/counting.h"
#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QHash>

#include <set>

namespace huffviz {
namespace {

using SymbolIndex = QHash<QStringView, SymbolId>;

[[noreturn]] void refuseUnknown(QStringView text, qsizetype offset, QStringView character)
{
    throw InputError(Tr::tr("At %1: %2 has no code word, because it is not in the input.")
                         .arg(placeIn(text, offset), symbolInSentence(character.toString())),
                     {offset, character.size()});
}

Message readCounted(const QString& text, const Alphabet& alphabet, const Counting& counting)
{
    const SymbolIndex index = alphabet.index();
    Message message;
    forEachSymbol(text, counting, [&](QStringView piece) {
        const auto append = [&](QStringView symbol) {
            message.push_back(index.value(symbol, noSymbol));
            if (message.back() == noSymbol || message.back() == alphabet.endMarker) {
                refuseUnknown(text, piece.data() - text.data(), piece);
            }
        };
        if (!alphabet.isOfBytes()) {
            append(piece);
            return;
        }
        for (const char byte : piece.toUtf8()) {
            if (const std::optional<uchar> counted = countedByte(byte, counting)) {
                append(byteText(*counted));
            }
        }
    });
    if (!message.empty() && alphabet.endMarker != noSymbol) {
        message.push_back(alphabet.endMarker);
    }
    return message;
}

/// A table's symbols can be longer than a character, and one can begin another. The longest match
/// wins, unless the rest of the text cannot be read after it.
class TableMessageReader {
public:
    TableMessageReader(const QString& text, const Alphabet& alphabet)
        : m_text(text), m_index(alphabet.index()), m_canFinish(text.size() + 1)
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
        if (symbol == alphabet.endMarker) {
            break;
        }
        if (!text.isEmpty()) {
            text += separator;
        }
        text += alphabet.symbols[symbol].text;
    }
    return text;
}

Message readSingly(const QString& text, const Alphabet& alphabet)
{
    if (!alphabet.counting) {
        return TableMessageReader(cleanText(text), alphabet).read();
    }
    const Counting& counting = *alphabet.counting;
    if (alphabet.isOfBytes()) {
        return readCounted(text, alphabet, counting);
    }
    return readCounted(counting.ignoresCase ? folded(cleanText(text)) : cleanText(text), alphabet,
                       counting);
}

/// Whether numbers would run together: a person cannot see 139, 68 and 7 in "139687".
bool joinsNumbers(const Message& message, const Alphabet& alphabet)
{
    const auto isLong = [](const Symbol& symbol) {
        return symbol.text.size() > 1 && symbol.text.front().isDigit();
    };
    const auto meet = [&](SymbolId first, SymbolId second) {
        return alphabet.symbols[first].text.back().isDigit() &&
               alphabet.symbols[second].text.front().isDigit();
    };
    return std::ranges::any_of(alphabet.symbols, isLong) &&
           std::ranges::adjacent_find(message, meet) != message.end();
}

QString spellSingly(const Message& message, const Alphabet& alphabet)
{
    const QString text = joined(message, alphabet, u"");
    const bool runsTogether =
        alphabet.counting ? alphabet.isOfBytes() || (alphabet.counting->unit == Unit::Word &&
                                                     alphabet.counting->ignoresSpaces)
                          : joinsNumbers(message, alphabet) ||
                                TableMessageReader(text, alphabet).read() != message;
    return runsTogether ? joined(message, alphabet, u" ") : text;
}

} // namespace

Message readMessage(const QString& text, const Alphabet& alphabet)
{
    return alphabet.base ? inBlocks(readSingly(text, *alphabet.base), alphabet)
                         : readSingly(text, alphabet);
}

QString spellMessage(const Message& message, const Alphabet& alphabet)
{
    if (!alphabet.base) {
        return spellSingly(message, alphabet);
    }
    Message singles;
    for (const SymbolId block : message) {
        singles.insert(singles.end(), alphabet.parts[block].begin(), alphabet.parts[block].end());
    }
    return spellSingly(singles, *alphabet.base);
}

SymbolId findSymbol(const Alphabet& alphabet, const QString& typed)
{
    const QString text = cleanText(typed);
    QStringList forms{text, symbolNamed(text).value_or(text)};
    if (alphabet.isOfBytes()) {
        const QByteArray bytes = forms.back().toUtf8();
        forms << (bytes.size() == 1 ? byteText(bytes.front()) : "0x" + text.toUpper());
    }
    for (const QString& form : std::as_const(forms)) {
        if (const SymbolId found = alphabet.find(form); found != noSymbol) {
            return found;
        }
    }
    const std::vector<Symbol>& symbols = alphabet.symbols;
    SymbolId best = noSymbol;
    for (SymbolId symbol = 0; symbol < alphabet.size() && !text.isEmpty(); ++symbol) {
        if (symbols[symbol].text.startsWith(text, Qt::CaseInsensitive) &&
            (best == noSymbol || symbols[symbol].weight > symbols[best].weight)) {
            best = symbol;
        }
    }
    return best;
}

} // namespace huffviz
