#include "core/steps/narration.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {

QString limitSentence(const Run& run)
{
    const Weight price = run.result().cost() - run.cost();
    const QString limit = bitsPhrase(run.rules().maxLength, run.radix());
    if (!run.breaksLimit()) {
        return Tr::tr("No word of Huffman’s is longer than %1, so the limit costs nothing.")
            .arg(limit);
    }
    return price == 0
               ? Tr::tr("Another code just as short stays within %1, so the limit costs nothing.")
                     .arg(limit)
               : Tr::tr("The limit of %1 costs %2: the best code within it takes %3, against "
                        "Huffman’s %4.")
                     .arg(limit, run.costPhrase(price), run.alphabet().format(run.result().cost()),
                          run.alphabet().format(run.cost()));
}

std::vector<SymbolId> canonicalOrderOf(const Run& canonical)
{
    return canonical.forest().symbolsUnder(canonical.forest().root(), canonical.alphabet().size());
}

Narration narrateCanonicalWord(const Run& canonical, const std::vector<SymbolId>& order,
                               std::size_t place)
{
    const auto wordAt = [&](std::size_t at) {
        return shortened(canonical.codeWord(order[at]), 32);
    };
    const QString headline =
        Tr::tr("%1 gets the code word %2.")
            .arg(symbolInSentence(canonical.alphabet().symbols[order[place]].text), wordAt(place));
    if (place == 0) {
        return {headline, Tr::tr("The first word is all zeros.")};
    }
    const auto growth = static_cast<int>(canonical.code()[order[place]].size() -
                                         canonical.code()[order[place - 1]].size());
    return {
        headline,
        growth == 0
            ? Tr::tr("It is as long as the word before, %1, so add 1 to that.")
                  .arg(wordAt(place - 1))
            : Tr::tr(
                  "It is longer than the word before, %1, so add 1 to that and append %n zero(s).",
                  nullptr, growth)
                  .arg(wordAt(place - 1))};
}

} // namespace huffviz
