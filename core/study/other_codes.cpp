#include "core/study/other_codes.h"

#include "core/huffman/canonical.h"
#include "core/huffman/statistics.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

/// For a difference that is known not to be 0.
QString gapPhrase(double gap)
{
    constexpr double smallest = 0.0001;
    return gap < smallest ? Tr::tr("less than %1").arg(formatRounded(smallest, 4))
                          : formatRounded(gap, 4);
}

} // namespace

Code fixedCode(const Alphabet& alphabet)
{
    return canonicalWords(std::vector(alphabet.size(), digitsFor(alphabet.size(), 2)));
}

Code shannonFanoCode(const Alphabet& alphabet)
{
    std::vector<SymbolId> symbols = symbolsByAge(alphabet, Order::Input);
    std::ranges::stable_sort(symbols, std::greater(), [&](SymbolId symbol) -> const Weight& {
        return alphabet.symbols[symbol].weight;
    });
    std::vector<Weight> sums{0};
    for (const SymbolId symbol : symbols) {
        sums.push_back(sums.back() + alphabet.symbols[symbol].weight);
    }

    Code code(alphabet.size(), alphabet.size() == 1 ? "0" : "");
    for (std::vector<std::pair<int, int>> parts{{0, alphabet.size()}}; !parts.empty();) {
        const auto [first, end] = parts.back();
        parts.pop_back();
        if (end - first < 2) {
            continue;
        }
        const Weight twiceMiddle = sums[first] + sums[end];
        const auto imbalanceAt = [&](int split) { return abs(2 * sums[split] - twiceMiddle); };
        int split = first + 1;
        while (split + 1 < end && imbalanceAt(split + 1) < imbalanceAt(split)) {
            ++split;
        }
        for (int index = first; index < end; ++index) {
            code[symbols[index]] += index < split ? '0' : '1';
        }
        parts.insert(parts.end(), {{first, split}, {split, end}});
    }
    return code;
}

std::vector<Method> methodsFor(const Alphabet& alphabet, const Code& huffman)
{
    std::vector<Method> methods{{"fixed", Tr::tr("Fixed"), fixedCode(alphabet)},
                                {"shannon-fano", Tr::tr("Shannon–Fano"), shannonFanoCode(alphabet)},
                                {"huffman", Tr::tr("Huffman"), huffman}};
    for (Method& method : methods) {
        method.averageLength = statisticsOf(alphabet, method.code, 2).averageLength;
    }
    return methods;
}

Narration narrateQuality(const Alphabet& alphabet, const Code& huffman)
{
    const Statistics statistics = statisticsOf(alphabet, huffman, 2);
    const Weight loss = statisticsOf(alphabet, shannonFanoCode(alphabet), 2).cost - statistics.cost;
    const QString fano = loss > 0 ? Tr::tr("Shannon–Fano needs %1 more.")
                                        .arg(gapPhrase(ratio(loss, alphabet.totalWeight())))
                                  : Tr::tr("Here Shannon–Fano is just as good.");
    if (statistics.meetsEntropy) {
        return {
            Tr::tr("Huffman meets the entropy exactly."),
            Tr::tr("Every probability is a power of 1/2, so whole bits fit them. %1").arg(fano)};
    }
    const QString excess = gapPhrase(statistics.averageLength - statistics.entropy);
    return {Tr::tr("Huffman is %1 over the entropy.").arg(bitsPerSymbolPhrase(excess, 2)),
            Tr::tr("%1 A word cannot have part of a bit. With one word for a long enough block of "
                   "symbols, less of that waste falls on each.")
                .arg(fano)};
}

} // namespace huffviz
