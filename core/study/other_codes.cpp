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

std::vector<SymbolId> heaviestFirst(const Alphabet& alphabet)
{
    std::vector<SymbolId> symbols = symbolsByAge(alphabet, Order::Input);
    std::ranges::stable_sort(symbols, std::greater(), [&](SymbolId symbol) -> const Weight& {
        return alphabet.symbols[symbol].weight;
    });
    return symbols;
}

Code fixedCode(const Alphabet& alphabet)
{
    return canonicalWords(std::vector(alphabet.size(), digitsFor(alphabet.size(), 2)));
}

Code shannonCode(const Alphabet& alphabet)
{
    const Weight total = alphabet.totalWeight();
    Code code(alphabet.size());
    Weight before = 0;
    for (const SymbolId symbol : heaviestFirst(alphabet)) {
        // Long division gives one bit of before / total for each doubling that the weight needs.
        Weight rest = before;
        for (Weight reach = alphabet.symbols[symbol].weight; reach < total || code[symbol].empty();
             reach *= 2) {
            rest *= 2;
            code[symbol] += rest < total ? '0' : '1';
            rest %= total;
        }
        before += alphabet.symbols[symbol].weight;
    }
    return code;
}

Code shannonFanoCode(const Alphabet& alphabet)
{
    const std::vector<SymbolId> symbols = heaviestFirst(alphabet);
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

Code shortestWordsCode(const Alphabet& alphabet)
{
    // The words are the binary numbers from 2 up, without their leading 1.
    int number = 2;
    Code code(alphabet.size());
    for (const SymbolId symbol : heaviestFirst(alphabet)) {
        code[symbol] = QString::number(number++, 2).sliced(1).toStdString();
    }
    return code;
}

std::vector<Method> methodsFor(const Alphabet& alphabet, const Code& huffman)
{
    std::vector<Method> methods{{"fixed", Tr::tr("Fixed"), fixedCode(alphabet)},
                                {"shannon", Tr::tr("Shannon"), shannonCode(alphabet)},
                                {"shannon-fano", Tr::tr("Shannon–Fano"), shannonFanoCode(alphabet)},
                                {"huffman", Tr::tr("Huffman"), huffman}};
    for (Method& method : methods) {
        method.averageLength = statisticsOf(alphabet, method.code).averageLength;
    }
    return methods;
}

Weight shannonFanoLoss(const Alphabet& alphabet, const Code& huffman)
{
    return statisticsOf(alphabet, shannonFanoCode(alphabet)).cost -
           statisticsOf(alphabet, huffman).cost;
}

Narration narrateAverage(const Run& run)
{
    const Alphabet& alphabet = run.alphabet();
    return {Tr::tr("On average, Huffman needs %1.")
                .arg(bitsPerSymbolPhrase(formatRounded(run.statistics().averageLength, 4), 2)),
            Tr::tr("Weight × length adds up to %1. Divide that by the total weight, %2.")
                .arg(alphabet.format(run.cost()), alphabet.format(alphabet.totalWeight()))};
}

Narration narrateEntropy(const Alphabet& alphabet, const Code& huffman)
{
    const Statistics statistics = statisticsOf(alphabet, huffman);
    const QString limit = Tr::tr("The entropy is a limit: for these weights, no code can need "
                                 "less than %1.")
                              .arg(bitsPerSymbolPhrase(formatRounded(statistics.entropy, 4), 2));
    if (statistics.meetsEntropy) {
        return {Tr::tr("Huffman meets the entropy exactly."), limit};
    }
    const QString excess = gapPhrase(statistics.averageLength - statistics.entropy);
    return {Tr::tr("Huffman is %1 over the entropy.").arg(bitsPerSymbolPhrase(excess, 2)), limit};
}

Narration narrateShannonFano(const Alphabet& alphabet, const Code& huffman)
{
    const Weight loss = shannonFanoLoss(alphabet, huffman);
    const QString gap = bitsPerSymbolPhrase(gapPhrase(ratio(loss, alphabet.totalWeight())), 2);
    return {
        loss > 0 ? Tr::tr("Shannon–Fano needs %1 more.").arg(gap)
                 : Tr::tr("Here Shannon–Fano is just as good."),
        Tr::tr(
            "That older method works from the top: it keeps splitting the symbols into "
            "halves by weight. Shannon’s own code gives each symbol log₂(1/p) bits, rounded up.")};
}

} // namespace huffviz
