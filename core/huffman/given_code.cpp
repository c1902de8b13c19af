#include "core/huffman/given_code.h"

#include "core/huffman/canonical.h"
#include "core/huffman/rule_conflict.h"
#include "core/input/limits.h"
#include "core/input/tables/table.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

void checkDigits(const Alphabet& alphabet, int radix)
{
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        const char digit = std::ranges::max(alphabet.givenWords[symbol]);
        if (const int needed = digit - '0' + 1; needed > radix) {
            throw RuleConflict(Tr::tr("In the word of %1, %2.")
                                   .arg(symbolInSentence(alphabet.symbols[symbol].text),
                                        notADigit(quoted(QString(QLatin1Char(digit))), radix)),
                               Tr::tr("Use radix %1").arg(needed),
                               [needed](Rules& changed) { changed.radix = needed; });
        }
    }
}

/// In sorted order, a word that begins another stands right before one that it begins.
void checkTree(const Alphabet& alphabet, const Code& code, int radix)
{
    constexpr qint64 mostBranches = 4LL * limits::symbols;
    const auto named = [&](SymbolId symbol) {
        return Tr::tr("%1 (%2)").arg(symbolInSentence(alphabet.symbols[symbol].text),
                                     shortened(QString::fromStdString(code[symbol]), 24));
    };
    std::vector<SymbolId> sorted = symbolsByAge(alphabet, Order::Input);
    std::ranges::stable_sort(sorted, {},
                             [&](SymbolId symbol) -> const std::string& { return code[symbol]; });
    auto forks = std::ssize(code[sorted.front()]);
    for (std::size_t place = 1; place < sorted.size(); ++place) {
        const std::string& before = code[sorted[place - 1]];
        const std::string& word = code[sorted[place]];
        if (word.starts_with(before)) {
            throw InputError(
                (word == before
                     ? Tr::tr("This is not a prefix code, so it has no tree: %1 and %2 have the "
                              "same word.")
                     : Tr::tr(
                           "This is not a prefix code, so it has no tree: %1 is the start of %2."))
                    .arg(named(sorted[place - 1]), named(sorted[place])));
        }
        forks += word.end() - std::ranges::mismatch(before, word).in2 - 1;
    }
    if (forks * radix > mostBranches) {
        throw InputError(
            Tr::tr("The tree of this code has more than %1 branches, which is the limit.")
                .arg(formatCount(mostBranches)));
    }
}

void checkRoom(const std::vector<int>& lengths, int radix)
{
    std::vector<qint64> wanted(std::ranges::max(lengths) + 1);
    double kraftSum = 0;
    for (const int length : lengths) {
        ++wanted[length];
        kraftSum += std::pow(radix, -length);
    }
    qint64 places = 1;
    for (int length = 1; length < std::ssize(wanted); ++length) {
        places = std::min<qint64>(places * radix, std::ssize(lengths));
        if (wanted[length] > places) {
            const QString sum = formatRounded(kraftSum, 4);
            throw NoSuchCode(
                Tr::tr(
                    "No prefix code has these lengths: the shorter words leave room for %1 word(s) "
                    "of length %3, and the list has %2. Its Kraft sum is %4, and may be at most 1.",
                    nullptr, pluralFor(places))
                    .arg(formatCount(places), formatCount(wanted[length]), formatCount(length),
                         sum == u"1" ? Tr::tr("just over 1") : sum));
        }
        places -= wanted[length];
    }
}

Code codeOfLengths(const Alphabet& alphabet, int radix)
{
    checkRoom(alphabet.givenLengths, radix);
    // The names that we gave go by their numbers, or s10 would come before s2.
    const bool isNameless = alphabet.symbols.back().text == givenName(alphabet.size() - 1);
    const std::vector<SymbolId> symbols =
        symbolsByAge(alphabet, isNameless ? Order::Input : Order::Alphabetical);
    std::vector<int> lengths;
    lengths.reserve(symbols.size());
    for (const SymbolId symbol : symbols) {
        lengths.push_back(alphabet.givenLengths[symbol]);
    }
    Code words = canonicalWords(lengths, radix);
    Code code(symbols.size());
    for (std::size_t place = 0; place < symbols.size(); ++place) {
        code[symbols[place]] = std::move(words[place]);
    }
    return code;
}

} // namespace

Code givenCodeOf(const Alphabet& alphabet, int radix)
{
    if (!alphabet.givenWords.empty()) {
        checkDigits(alphabet, radix);
    }
    Code code = alphabet.givenWords.empty() ? codeOfLengths(alphabet, radix) : alphabet.givenWords;
    checkTree(alphabet, code, radix);
    return code;
}

} // namespace huffviz
