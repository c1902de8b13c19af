#include "core/chapters/chapter_panels.h"
#include "core/steps/bits_saved.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

Panel totalsPanel(const Statistics& statistics, bool addsCode)
{
    const Sizes sizes = statistics.sizes.value_or(Sizes());
    const Weight longest =
        std::max({sizes.plain.total(), sizes.fixed.total(), sizes.inUse().total()});
    const auto inFull = [](const Weight& bits) { return formatWeight(bits, {}); };
    const auto bar = [&](const QString& name, const Size& size, Tint tint) {
        const Weight code = addsCode ? size.table : Weight(0);
        const QString total = inFull(size.message + code);
        const QString sum = inFull(size.message) + " + " + inFull(code) + " = " + total;
        return BarsPanel::Bar{name,
                              ratio(size.message, longest),
                              {code == 0 ? total : sum, total},
                              tint,
                              ratio(code, longest)};
    };
    const bool isBinary = statistics.radix == 2;
    const QString alone =
        isBinary ? Tr::tr("The message, in bits") : Tr::tr("The message, in digits");
    const QString withCode =
        isBinary ? Tr::tr("Message + code, in bits") : Tr::tr("Message + code, in digits");
    return {figuresId, addsCode ? withCode : alone,
            BarsPanel{.bars = {bar(Tr::tr("Plain"), sizes.plain, Tint::Quiet),
                               bar(Tr::tr("Fixed"), sizes.fixed, Tint::Quiet),
                               bar(sizes.canonical ? Tr::tr("Canonical") : Tr::tr("Huffman"),
                                   sizes.inUse(), Tint::Accent)},
                      .footnote = addsCode ? Tr::tr("The code is sent only once, so it counts for "
                                                    "less the longer the message is.")
                                           : Tr::tr("With the code sent too: fixed %1, Huffman %2.")
                                                 .arg(inFull(sizes.fixed.total()),
                                                      inFull(sizes.inUse().total())),
                      .conclusion = addsCode ? QString() : savingSentence(statistics),
                      .range = 1}};
}

Panel lengthsPanel(const Statistics& statistics)
{
    const auto bar = [&](const QString& name, double length, Tint tint) {
        return BarsPanel::Bar{name, length, {formatRounded(length, 4)}, tint};
    };
    return {figuresId,
            statistics.radix == 2 ? Tr::tr("Bits per symbol") : Tr::tr("Digits per symbol"),
            BarsPanel{.bars = {bar(Tr::tr("Fixed"), statistics.fixedLength, Tint::Quiet),
                               bar(Tr::tr("Entropy"), statistics.entropy, Tint::Quiet),
                               bar(Tr::tr("Huffman"), statistics.averageLength, Tint::Accent)},
                      .footnote = Tr::tr("Efficiency %1; variance %2.")
                                      .arg(efficiencyPhrase(statistics),
                                           formatRounded(statistics.variance, 4)),
                      .conclusion = savingSentence(statistics)}};
}

} // namespace

Panel costPanel(const Run& run, const BuildState& build)
{
    constexpr int mostTerms = 8;
    if (build.isFinished && build.merges == 0) {
        return {
            figuresId, Tr::tr("Cost"),
            WordsPanel{
                {run.costPhrase(run.forest()[0].weight)},
                {Tr::tr("There are no merges to add up: there is one code word, of length 1.")}}};
    }
    const bool isWhole = run.alphabet().scale.isWhole();
    const bool unitIsLong = !isWhole && build.merges > 1;
    const QString total =
        unitIsLong ? run.alphabet().format(build.cost) : run.costPhrase(build.cost);
    QStringList figures{total};
    QStringList terms;
    for (int merge = build.merges - 1; merge >= 0 && build.merges > 1 && terms.size() < mostTerms;
         --merge) {
        terms.prepend(run.weightOf(build.leaves + merge));
        figures.prepend((merge > 0 ? "… + " : "") + terms.join(" + ") + " = " + total);
    }
    return {
        figuresId, build.isFinished ? Tr::tr("Cost") : Tr::tr("Cost so far"),
        WordsPanel{figures,
                   {isWhole
                        ? Tr::tr("Each merge adds its weight to the length of the encoded message.")
                        : Tr::tr("Each merge adds its weight. The sum, divided by the root’s "
                                 "weight, is the average length.")}}};
}

Panel savingPanel(const Messages& messages)
{
    const Run& run = messages.run()->result();
    return stepPanel(savingId,
                     run.rules().plainBits == 8 ? Tr::tr("Saved against 8 bits for each byte")
                                                : Tr::tr("Saved against 7-bit ASCII"),
                     savingSumOf(run, messages.trial().message));
}

Panel sizesPanel(const Run& run, bool addsCode)
{
    if (run.isGiven()) {
        return {
            figuresId, Tr::tr("The given code"),
            WordsPanel{{Tr::tr("%1 code word(s)", nullptr, run.alphabet().size())
                            .arg(formatCount(run.alphabet().size()))},
                       {Tr::tr("It comes without weights, so it has no cost or average length.")}}};
    }
    return run.statistics().sizes ? totalsPanel(run.statistics(), addsCode)
                                  : lengthsPanel(run.statistics());
}

} // namespace huffviz
