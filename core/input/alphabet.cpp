#include "core/input/alphabet.h"

#include "core/input/limits.h"

namespace huffviz {

Weight Alphabet::totalWeight() const
{
    Weight total = 0;
    for (const Symbol& symbol : symbols) {
        total += symbol.weight;
    }
    return total;
}

qint64 Alphabet::plainBytes(SymbolId symbol) const
{
    const auto bytesIn = [](const Alphabet& alphabet, SymbolId id) {
        return alphabet.isOfBytes() || id == alphabet.endMarker
                   ? 1
                   : alphabet.symbols[id].text.toUtf8().size();
    };
    if (!base) {
        return bytesIn(*this, symbol);
    }
    qint64 bytes = 0;
    for (const SymbolId part : parts[symbol]) {
        bytes += part == base->endMarker ? 0 : bytesIn(*base, part);
    }
    return bytes;
}

std::u32string Alphabet::numbersOf(SymbolId symbol) const
{
    const QString& text = symbols[symbol].text;
    return isOfBytes() ? std::u32string(1, text.toUInt(nullptr, 16)) : text.toStdU32String();
}

SymbolId Alphabet::find(const QString& text) const
{
    const auto found = std::ranges::find(symbols, text, &Symbol::text);
    return found == symbols.end() ? noSymbol : static_cast<SymbolId>(found - symbols.begin());
}

QHash<QStringView, SymbolId> Alphabet::index() const
{
    QHash<QStringView, SymbolId> index;
    for (SymbolId symbol = 0; symbol < size(); ++symbol) {
        index.insert(symbols[symbol].text, symbol);
    }
    return index;
}

SymbolId Alphabet::add(const QString& text, const Weight& weight)
{
    limits::checkSymbols(size() + 1);
    symbols.push_back({text, weight});
    return size() - 1;
}

} // namespace huffviz
