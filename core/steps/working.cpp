#include "core/steps/working.h"

#include "core/text/language.h"

#include <cmath>

namespace huffviz {

Working workingOf(const Run& run)
{
    constexpr int mostTerms = 40;
    const Alphabet& alphabet = run.alphabet();
    const Statistics& statistics = run.statistics();
    const Weight total = alphabet.totalWeight();
    const QString average = formatRounded(statistics.averageLength, 4);
    const QString entropy = formatRounded(statistics.entropy, 4);

    std::vector<Tile> lengthTerms;
    std::vector<Tile> entropyTerms;
    std::vector<Tile> varianceTerms;
    for (SymbolId symbol = 0; symbol < std::min(alphabet.size(), mostTerms); ++symbol) {
        const Weight& weight = alphabet.symbols[symbol].weight;
        const QString p = total == alphabet.scale.denominator ? alphabet.format(weight)
                          : alphabet.scale.asFraction
                              ? formatWeight(weight, {.denominator = total, .asFraction = true})
                              : alphabet.format(weight) + u'/' + alphabet.format(total);
        const QString length = QString::number(run.code()[symbol].size());
        const QString information =
            formatRounded(std::log2(ratio(total, weight)) / std::log2(run.radix()), 3);
        lengthTerms.push_back({QString("%1×%2").arg(p, length), symbol});
        entropyTerms.push_back({QString("%1×%2").arg(p, information), symbol});
        varianceTerms.push_back({QString("%1×(%2−%3)²").arg(p, length, average), symbol});
    }
    if (const int more = alphabet.size() - mostTerms; more > 0) {
        for (auto* terms : {&lengthTerms, &entropyTerms, &varianceTerms}) {
            terms->push_back({Tr::tr("%1 more term(s)", nullptr, more).arg(formatCount(more))});
        }
    }
    const QString base = run.radix() == largestRadix ? QString("₁₀") : QChar(u'₀' + run.radix());
    return {
        {Tr::tr("Average length"), "L = Σ p×ℓ", lengthTerms, bitsPhrase(average, run.radix())},
        {Tr::tr("Entropy"), QString("H = Σ p×log%1(1/p)").arg(base), entropyTerms,
         bitsPhrase(entropy, run.radix())},
        {Tr::tr("Efficiency"),
         "H / L",
         {{entropy + " / " + average}},
         efficiencyPhrase(statistics)},
        {Tr::tr("Variance"), "Σ p×(ℓ−L)²", varianceTerms, formatRounded(statistics.variance, 4)},
    };
}

} // namespace huffviz
