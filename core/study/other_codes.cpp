#include "core/study/other_codes.h"

#include "core/huffman/statistics.h"
#include "core/text/language.h"

#include <bit>

namespace huffviz {

Code fixedCode(const Alphabet& alphabet)
{
    const int length = std::max(1, static_cast<int>(std::bit_width(alphabet.symbols.size() - 1)));
    Code code;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        code.push_back(QString::number(symbol, 2).rightJustified(length, u'0').toStdString());
    }
    return code;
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

} // namespace huffviz
