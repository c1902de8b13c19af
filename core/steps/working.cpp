#include "core/steps/working.h"

#include "core/text/language.h"

#include <cmath>

namespace huffviz {

namespace {

constexpr int mostTerms = 40;

/// A term for each of the first symbols, and one for all the rest.
std::vector<Tile> termsBySymbol(const Alphabet& alphabet,
                                const std::function<QString(SymbolId)>& termOf,
                                int most = mostTerms)
{
    std::vector<Tile> terms;
    for (SymbolId symbol = 0; symbol < std::min(alphabet.size(), most); ++symbol) {
        terms.push_back({termOf(symbol), symbol});
    }
    if (const int more = alphabet.size() - most; more > 0) {
        terms.push_back({Tr::tr("%1 more term(s)", nullptr, more).arg(formatCount(more))});
    }
    return terms;
}

} // namespace

QString withoutResult(const Calculation& calculation)
{
    QStringList terms;
    for (const Tile& term : calculation.terms) {
        terms << term.text;
    }
    return calculation.formula + " = " + terms.join(" + ");
}

Calculation headerSumOf(const Header& header)
{
    const auto leaves = std::ssize(header.leaves);
    const HeaderFormat& format = header.format;
    const auto times = [](qint64 count, qint64 bits) {
        return Tile{formatCount(count) + u'×' + QString::number(bits)};
    };
    Calculation sum{Tr::tr("Header"),
                    Tr::tr("inner nodes + leaves"),
                    {times(leaves - 1, 1), times(leaves, 1 + format.leafBits)},
                    bitsPhrase(header.bitCount(), 2)};
    if (format.scheme == Scheme::Postorder) {
        sum.formula = Tr::tr("inner nodes + leaves + end");
        sum.terms.push_back({"1"});
    } else if (format.scheme == Scheme::Counts) {
        sum.formula = Tr::tr("how many + symbols and counts");
        sum.terms = {{QString::number(format.countBits)},
                     times(leaves, format.leafBits + format.countBits)};
    } else if (format.scheme == Scheme::List) {
        sum.formula = Tr::tr("characters of its lines × 8");
        sum.terms = {times(header.bitCount() / 8, 8)};
    }
    return sum;
}

Working sizeSumOf(const Run& run)
{
    constexpr int mostOnALine = 7;
    const std::optional<Sizes>& sizes = run.statistics().sizes;
    if (!sizes) {
        return {};
    }
    const Alphabet& alphabet = run.alphabet();
    const int radix = run.radix();
    const auto plainOf = [&](SymbolId symbol) {
        return alphabet.plainBytes(symbol) * plainDigits(run.rules());
    };
    const auto lengthOf = [&](SymbolId symbol) {
        return QString::number(run.code()[symbol].size());
    };
    const int fixedLength = run.statistics().fixedLength;
    const auto timesFixed = [&](const Weight& count) {
        return Tile{alphabet.format(count) + u'×' + QString::number(fixedLength)};
    };
    const auto messageTerm = [&](SymbolId symbol) {
        return alphabet.format(alphabet.symbols[symbol].weight) + u'×' + lengthOf(symbol);
    };
    const auto codeTerm = [&](SymbolId symbol) {
        return formatCount(plainOf(symbol)) + (sizes->canonical ? "" : u'+' + lengthOf(symbol));
    };
    Calculation code{Tr::tr("Code"), Tr::tr("each symbol + its word"),
                     termsBySymbol(alphabet, codeTerm, mostOnALine),
                     bitsPhrase(sizes->inUse().table, radix)};
    if (sizes->header) {
        code = headerSumOf(run.header());
    } else if (sizes->canonical) {
        code.formula = Tr::tr("symbols + a count for each length");
        code.terms.push_back(
            {QString("%1×%2").arg(run.longestWord()).arg(digitsFor(alphabet.size() + 1, radix))});
    }
    return {{Tr::tr("Message"), Tr::tr("each weight × its length"),
             termsBySymbol(alphabet, messageTerm, mostOnALine),
             bitsPhrase(sizes->inUse().message, radix)},
            code,
            {sizes->canonical ? Tr::tr("Canonical") : Tr::tr("Huffman"),
             Tr::tr("message + code"),
             {{alphabet.format(sizes->inUse().message)}, {alphabet.format(sizes->inUse().table)}},
             bitsPhrase(sizes->inUse().total(), radix)},
            {Tr::tr("Fixed"),
             Tr::tr("message + symbols + their words"),
             {timesFixed(alphabet.totalWeight()),
              {alphabet.format(sizes->fixed.table - Weight(alphabet.size()) * fixedLength)},
              timesFixed(alphabet.size())},
             bitsPhrase(sizes->fixed.total(), radix)}};
}

Working workingOf(const Run& run)
{
    const Alphabet& alphabet = run.alphabet();
    const Statistics& statistics = run.statistics();
    const Weight total = alphabet.totalWeight();
    const QString average = formatRounded(statistics.averageLength, 4);
    const QString entropy = formatRounded(statistics.entropy, 4);

    const auto shareOf = [&](SymbolId symbol) {
        const Weight& weight = alphabet.symbols[symbol].weight;
        return total == alphabet.scale.denominator ? alphabet.format(weight)
               : alphabet.scale.asFraction
                   ? formatWeight(weight, {.denominator = total, .asFraction = true})
                   : alphabet.format(weight) + u'/' + alphabet.format(total);
    };
    const std::vector<Tile> lengthTerms = termsBySymbol(alphabet, [&](SymbolId symbol) {
        return QString("%1×%2").arg(shareOf(symbol), QString::number(run.code()[symbol].size()));
    });
    const std::vector<Tile> entropyTerms = termsBySymbol(alphabet, [&](SymbolId symbol) {
        const double information = std::log2(ratio(total, alphabet.symbols[symbol].weight));
        return QString("%1×%2").arg(shareOf(symbol),
                                    formatRounded(information / std::log2(run.radix()), 3));
    });
    const std::vector<Tile> varianceTerms = termsBySymbol(alphabet, [&](SymbolId symbol) {
        return QString("%1×(%2−%3)²")
            .arg(shareOf(symbol), QString::number(run.code()[symbol].size()), average);
    });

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
