#include "core/steps/bits_saved.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

/// By symbol.
std::vector<Weight> occurrences(const Run& run, const std::optional<Message>& message)
{
    std::vector<Weight> counts(run.alphabet().size());
    if (!message) {
        std::ranges::transform(run.alphabet().symbols, counts.begin(), &Symbol::weight);
        return counts;
    }
    for (const SymbolId symbol : *message) {
        counts[symbol] += 1;
    }
    return counts;
}

QString countText(const Weight& count)
{
    return (count < 0 ? "−" : "") + formatWeight(abs(count), {});
}

QString ratioText(const BitsSaved& saved)
{
    return Tr::tr("%1 to 1").arg(formatRounded(saved.plainOverCoded(), 2));
}

} // namespace

BitsSaved bitsSavedBy(const Run& run, const std::optional<Message>& message)
{
    if (const std::optional<Sizes>& sizes = run.statistics().sizes; sizes && !message) {
        return {sizes->plain.message, sizes->huffman.message, run.radix()};
    }
    const Alphabet& alphabet = run.alphabet();
    BitsSaved saved{.radix = run.radix()};
    for (const SymbolId symbol : message.value_or(Message())) {
        saved.plain += symbol == alphabet.endMarker
                           ? 0
                           : alphabet.plainBytes(symbol) * plainDigits(run.rules());
        saved.coded += std::ssize(run.code()[symbol]);
    }
    return saved;
}

Working savingSumOf(const Run& run, const std::optional<Message>& message, std::size_t most)
{
    const BitsSaved saved = bitsSavedBy(run, message);
    const std::vector<Weight> counts = occurrences(run, message);
    std::vector<Tile> terms;
    int more = 0;
    for (SymbolId symbol = 0; symbol < std::ssize(counts); ++symbol) {
        if (counts[symbol] > 0 && terms.size() == most) {
            ++more;
        } else if (counts[symbol] > 0) {
            terms.push_back(
                {countText(counts[symbol]) + u'×' + QString::number(run.code()[symbol].size()),
                 symbol});
        }
    }
    if (more > 0) {
        terms.push_back({Tr::tr("%1 more term(s)", nullptr, more).arg(formatCount(more))});
    }

    const int each = plainDigits(run.rules());
    const QString plain = countText(saved.plain);
    const QString coded = countText(saved.coded);
    const QString difference = countText(saved.bits());
    const QString percent = formatPercent(saved.share(), std::abs(saved.share()) > 0.999 ? 4 : 1);
    return {
        {Tr::tr("Plain"),
         Tr::tr("bytes × %1").arg(bitsPhrase(each, run.radix())),
         {{countText(saved.plain / each) + u'×' + QString::number(each)}},
         bitsPhrase(plain, run.radix())},
        {Tr::tr("Coded"), Tr::tr("each count × its length"), terms, bitsPhrase(coded, run.radix())},
        {Tr::tr("Saved"),
         Tr::tr("plain − coded"),
         {{plain + " − " + coded}},
         bitsPhrase(difference, run.radix())},
        {Tr::tr("Percentage"), Tr::tr("saved / plain"), {{difference + " / " + plain}}, percent},
        {Tr::tr("Ratio"), Tr::tr("plain / coded"), {{plain + " / " + coded}}, ratioText(saved)},
    };
}

QString savedSentence(const BitsSaved& saved)
{
    if (saved.bits() <= 0) {
        return Tr::tr("That saves nothing.");
    }
    return Tr::tr("That saves %1 − %2 = %3, or %4.")
        .arg(countText(saved.plain), countText(saved.coded),
             bitsPhrase(countText(saved.bits()), saved.radix), savingOf(saved.coded, saved.plain));
}

QString differenceAndRatio(const BitsSaved& saved)
{
    return Tr::tr("That is %1 − %2 = %3, and a ratio of %1 / %2 = %4.")
        .arg(countText(saved.plain), countText(saved.coded),
             bitsPhrase(countText(saved.bits()), saved.radix), ratioText(saved));
}

} // namespace huffviz
