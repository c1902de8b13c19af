#include "core/input/finding.h"

#include "core/input/counting.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {

SymbolId findSymbol(const Alphabet& alphabet, const QString& typed)
{
    const QString text = cleanText(typed);
    QStringList forms{text, symbolNamed(text).value_or(text)};
    if (alphabet.isOfBytes()) {
        const QByteArray bytes = forms.back().toUtf8();
        forms << (bytes.size() == 1 ? byteText(bytes.front()) : "0x" + text.toUpper());
    }
    const std::vector<Symbol>& symbols = alphabet.symbols;
    for (const QString& form : std::as_const(forms)) {
        if (const auto found = std::ranges::find(symbols, form, &Symbol::text);
            found != symbols.end()) {
            return static_cast<SymbolId>(found - symbols.begin());
        }
    }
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
