#include "core/steps/run_header.h"

#include "core/huffman/rule_conflict.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <bit>

namespace huffviz {
namespace {

[[noreturn]] void refuseHeader(const QString& cause)
{
    throw RuleConflict(cause, Tr::tr("Write no header"),
                       [](Rules& rules) { rules.scheme = Scheme::None; });
}

void checkScheme(const Alphabet& alphabet, const Forest& forest, const Rules& rules)
{
    if (rules.radix != 2) {
        refuseHeader(Tr::tr("A header is written in bits, so it needs a binary tree."));
    }
    if (alphabet.base) {
        refuseHeader(Tr::tr("A leaf of a header holds one character or byte, and not a block."));
    }
    if (rules.scheme == Scheme::Counts) {
        const Weight limit = pow(Weight(2), HeaderFormat().countBits);
        if (alphabet.isGivenCode() || !alphabet.scale.isWhole() ||
            std::ranges::max(alphabet.symbols, {}, &Symbol::weight).weight >= limit) {
            refuseHeader(Tr::tr(
                "A header of counts needs weights that are whole numbers of up to 32 bits."));
        }
    } else if (rules.scheme != Scheme::List && alphabet.size() > 1 &&
               forest.leafCount() > forest.symbolCount()) {
        refuseHeader(Tr::tr(
            "This tree has an unused branch, which only a list of the words can write down."));
    }
}

/// By symbol.
std::vector<qint64> leafNumbersOf(const Alphabet& alphabet)
{
    std::vector<qint64> numbers(alphabet.size());
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        if (symbol == alphabet.endMarker) {
            continue;
        }
        const std::u32string parts = alphabet.numbersOf(symbol);
        if (parts.size() != 1) {
            refuseHeader(
                Tr::tr("A leaf of a header holds one character or byte, and %1 is more than one.")
                    .arg(symbolInSentence(alphabet.symbols[symbol].text)));
        }
        numbers[symbol] = parts.front();
    }
    if (alphabet.endMarker != noSymbol) {
        numbers[alphabet.endMarker] =
            std::max<qint64>(endMarkerNumber, std::ranges::max(numbers) + 1);
    }
    return numbers;
}

int leafBitsFor(const std::vector<qint64>& numbers, const Alphabet& alphabet, const Rules& rules)
{
    const auto highest = std::ranges::max_element(numbers);
    const auto needed = static_cast<int>(std::bit_width(static_cast<quint64>(*highest)));
    if (rules.leafBits > 0 && rules.leafBits < needed && rules.scheme != Scheme::List) {
        throw RuleConflict(
            Tr::tr("%1 is number %2, which needs %3, and a leaf has %4.")
                .arg(symbolInSentence(alphabet.symbols[highest - numbers.begin()].text),
                     QString::number(*highest), bitsPhrase(needed, 2),
                     QString::number(rules.leafBits)),
            Tr::tr("Use enough bits"), [](Rules& changed) { changed.leafBits = 0; });
    }
    return rules.leafBits > 0 ? rules.leafBits : std::max(rules.plainBits, needed);
}

} // namespace

RunHeader headerOf(const Alphabet& alphabet, const Trace& trace, const Rules& rules)
{
    checkScheme(alphabet, trace.forest, rules);
    const std::vector<qint64> numbers = leafNumbersOf(alphabet);
    const bool isLoneLeaf = alphabet.size() == 1 && rules.scheme != Scheme::List;
    std::vector<SymbolId> symbols = symbolsByAge(alphabet, rules.order);
    std::vector<HeaderLeaf> leaves;
    leaves.reserve(symbols.size());
    for (const SymbolId symbol : symbols) {
        leaves.push_back({numbers[symbol], isLoneLeaf ? std::string() : trace.code[symbol],
                          rules.scheme == Scheme::Counts
                              ? static_cast<qint64>(alphabet.symbols[symbol].weight)
                              : 0});
    }
    return {writeHeader(std::move(leaves), {rules.scheme, leafBitsFor(numbers, alphabet, rules)}),
            std::move(symbols)};
}

QString headerText(const RunHeader& header, const Alphabet& alphabet)
{
    using enum HeaderPiece::Kind;
    QString text;
    HeaderPiece::Kind before = Inner;
    for (const HeaderPiece& piece : header.pieces) {
        const HeaderLeaf& leaf = header.leaves[piece.leaf];
        const SymbolId symbol = header.symbols[piece.leaf];
        const bool isCharacter =
            symbol != alphabet.endMarker && (!alphabet.isOfBytes() || leaf.number < 0x80);
        const QString sign = isCharacter ? QString::fromStdU32String(alphabet.numbersOf(symbol))
                                         : u'<' + alphabet.symbols[symbol].text + u'>';
        const QChar mark = QLatin1Char(piece.bits.front());
        if (piece.kind == Leaf) {
            text += mark + sign;
        } else if (piece.kind == Symbol) {
            text += (before == Symbol ? "" : " ") + sign;
        } else if (piece.kind == Count) {
            text += sign + u' ' + QString::number(leaf.count) + u'\n';
        } else if (piece.kind == Lines) {
            text += QString::fromStdString(linesOf(leaf));
        } else if (piece.kind != LeafCount) {
            text += mark;
        }
        before = piece.kind;
    }
    return text;
}

} // namespace huffviz
