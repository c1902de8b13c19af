#include "core/input/alphabet.h"

#include "core/input/input_error.h"
#include "core/input/limits.h"
#include "core/text/language.h"

namespace huffviz {

Weight Alphabet::totalWeight() const
{
    Weight total = 0;
    for (const Symbol& symbol : symbols) {
        total += symbol.weight;
    }
    return total;
}

qint64 Alphabet::plainBits(SymbolId symbol) const
{
    return source == Source::Bytes ? 8 : 8 * symbols[symbol].text.toUtf8().size();
}

SymbolId Alphabet::add(const QString& text, const Weight& weight)
{
    if (size() == limits::symbols) {
        throw InputError(Tr::tr("There are more than %1 different symbols, which is the limit.")
                             .arg(formatCount(limits::symbols)));
    }
    symbols.push_back({text, weight});
    return size() - 1;
}

} // namespace huffviz
