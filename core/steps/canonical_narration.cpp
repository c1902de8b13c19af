#include "core/steps/narration.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

Narration narrateLengths(const Run& run, const Snapshot& snapshot)
{
    const QString limit = bitsPhrase(run.rules().maxLength, run.radix());
    if (run.breaksLimit()) {
        const auto count = static_cast<int>(snapshot.faulty.size());
        return {Tr::tr("The limit is %1, and Huffman’s code has %2 word(s) longer than that.",
                       nullptr, count)
                    .arg(limit, formatCount(count)),
                Tr::tr("Formats set a limit so that a reader’s tables stay small. Other words must "
                       "grow to make room.")};
    }
    return {Tr::tr("Now forget the words, and keep only their lengths."),
            run.rules().maxLength > 0 ? limitSentence(run)
                                      : Tr::tr("The cost depends on the lengths alone, so any "
                                               "prefix code of these lengths is just as good.")};
}

Narration narrateTable(const Run& run)
{
    const Run& canonical = run.result();
    const QString detail = Tr::tr("The symbols in this order, and how many words each length has, "
                                  "are all that a reader needs.");
    const std::optional<Sizes>& sizes = canonical.statistics().sizes;
    if (!sizes) {
        return {Tr::tr("The table no longer has to hold the words."), detail};
    }
    const Weight& before = sizes->huffman.table;
    const Weight& after = sizes->inUse().table;
    return {(after < before ? Tr::tr("The table shrinks from %1 to %2.")
                            : Tr::tr("So small a table gains nothing: it goes from %1 to %2."))
                .arg(formatWeight(before, {}), bitsPhrase(after, run.radix())),
            detail};
}

} // namespace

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

Narration narrateRenumbering(const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = timeline.run();
    const Progress& progress = snapshot.progress;
    if (snapshot.step == timeline.firstStep(Phase::Canonical)) {
        return narrateLengths(run, snapshot);
    }
    if (progress.isDone) {
        return narrateTable(run);
    }
    if (progress.symbols > 0) {
        return narrateCanonicalWord(run.result(), timeline.canonicalOrder(), progress.symbols - 1);
    }
    return run.breaksLimit()
               ? Narration{Tr::tr("Package-merge finds the best lengths that fit. Sort by them."),
                           limitSentence(run)}
               : Narration{
                     Tr::tr("Sort the symbols by length, then by the alphabet."),
                     Tr::tr(
                         "The tree rearranges, but every leaf stays as deep as it was: still %1.")
                         .arg(run.costPhrase(run.cost()))};
}

} // namespace huffviz
