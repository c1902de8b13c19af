#include "core/huffman/canonical.h"

#include "core/huffman/package_merge.h"
#include "core/huffman/rule_conflict.h"
#include "core/huffman/statistics.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

void countUp(std::string& word, int radix)
{
    for (auto digit = word.rbegin(); digit != word.rend() && ++*digit == '0' + radix; ++digit) {
        *digit = '0';
    }
}

/// `symbols` and `lengths` go together.
void limitLengths(std::vector<int>& lengths, const std::vector<SymbolId>& symbols,
                  const Alphabet& alphabet, const Rules& rules)
{
    if (const int least = digitsFor(alphabet.size(), rules.radix); rules.maxLength < least) {
        throw RuleConflict(
            Tr::tr("Words of up to %1 cannot tell %2 apart. The smallest limit is %3.")
                .arg(bitsPhrase(rules.maxLength, rules.radix), symbolsPhrase(alphabet.size()),
                     QString::number(least)),
            Tr::tr("Lift the limit"), [](Rules& changed) { changed.maxLength = 0; });
    }
    const auto weightAt = [&](int place) -> const Weight& {
        return alphabet.symbols[symbols[place]].weight;
    };
    std::vector<int> rising(symbols.size());
    std::iota(rising.rbegin(), rising.rend(), 0);
    std::ranges::stable_sort(rising, {}, weightAt);
    const int dummies = dummyCount(alphabet.size(), rules.radix);
    std::vector<Weight> weights(dummies);
    std::ranges::transform(rising, std::back_inserter(weights), weightAt);
    const std::vector<int> limited = packageMerge(weights, rules.maxLength, rules.radix);
    for (std::size_t rank = 0; rank < rising.size(); ++rank) {
        lengths[rising[rank]] = limited[dummies + rank];
    }
}

} // namespace

Code canonicalWords(const std::vector<int>& lengths, int radix)
{
    std::vector<int> order(lengths.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return lengths[index]; });
    Code code(lengths.size());
    std::string word;
    for (const int index : order) {
        word.resize(lengths[index], '0');
        code[index] = word;
        countUp(word, radix);
    }
    return code;
}

Code canonicalCode(const Alphabet& alphabet, const Code& huffman, const Rules& rules)
{
    const std::vector<SymbolId> symbols = symbolsByAge(alphabet, Order::Alphabetical);
    std::vector<int> lengths;
    std::ranges::transform(symbols, std::back_inserter(lengths), [&](SymbolId symbol) {
        return static_cast<int>(huffman[symbol].size());
    });
    if (rules.maxLength > 0 && std::ranges::max(lengths) > rules.maxLength) {
        limitLengths(lengths, symbols, alphabet, rules);
    }
    Code words = canonicalWords(lengths, rules.radix);
    Code code(symbols.size());
    for (std::size_t place = 0; place < symbols.size(); ++place) {
        code[symbols[place]] = std::move(words[place]);
    }
    return code;
}

} // namespace huffviz
