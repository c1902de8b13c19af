#include "core/steps/narration.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

QString symbolOf(const Run& run, SymbolId symbol)
{
    return symbolInSentence(run.alphabet().symbols[symbol].text);
}

QString wordOf(const Run& run, SymbolId symbol)
{
    return shortened(run.codeWord(symbol), 32);
}

Narration narrateCounting(const Run& run, const Snapshot& snapshot)
{
    const Alphabet& alphabet = run.alphabet();
    const Progress& progress = snapshot.progress;
    const QString length = symbolsPhrase(std::ssize(alphabet.message));
    const QString aim =
        Tr::tr("The aim: short code words for the heavy symbols, longer ones for the light.");
    if (!alphabet.hasMessage()) {
        return {(alphabet.isTable()
                     ? Tr::tr("The table gives the weights of %1, so there is nothing to count.")
                     : Tr::tr("The file has been counted already: it has %1."))
                    .arg(symbolsPhrase(alphabet.size())),
                aim};
    }
    if (progress.isDone) {
        return {
            Tr::tr("Counted: %1, of %2 kind(s). Each count is a weight.", nullptr, alphabet.size())
                .arg(length, formatCount(alphabet.size())),
            aim};
    }
    if (progress.stride == 0) {
        return {Tr::tr("First, count how often each symbol occurs."),
                Tr::tr("The message has %1. The frequent ones will get the short code words.")
                    .arg(length)};
    }
    const QString read = Tr::tr("%1 of %2 read.").arg(formatCount(progress.symbols), length);
    if (progress.stride > 1) {
        return {Tr::tr("Count the next %1 in one stride.").arg(symbolsPhrase(progress.stride)),
                read};
    }
    const qint64 count = snapshot.tallies[snapshot.symbol];
    const QString symbol = symbolOf(run, snapshot.symbol);
    return {count == 1 ? Tr::tr("%1 is new: its count starts at 1.").arg(symbol)
                       : Tr::tr("%1 again: its count rises to %2.").arg(symbol, formatCount(count)),
            read};
}

Narration narrateEncoding(const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = timeline.run().result();
    const Progress& progress = snapshot.progress;
    const QString length = symbolsPhrase(std::ssize(timeline.message()));
    if (progress.isDone) {
        return {Tr::tr("Encoded: %1 in %2.")
                    .arg(length, bitsPhrase(progress.bits, timeline.run().radix())),
                Tr::tr("The code words need no gaps between them, because none begins another.")};
    }
    if (progress.stride == 0) {
        return {Tr::tr("To encode, write each symbol’s code word in turn."),
                timeline.isSampleMessage() ? Tr::tr("There is no message, so here is a sample.")
                                           : Tr::tr("Each word is the path to a leaf."),
                Tr::tr("Type another message below to try the code on it.")};
    }
    const QString written = Tr::tr("%1 of %2 written, %3 so far.")
                                .arg(formatCount(progress.symbols), length,
                                     bitsPhrase(progress.bits, timeline.run().radix()));
    const QString symbol = symbolOf(run, snapshot.symbol);
    if (progress.stride > 1) {
        return {Tr::tr("Write the next %1 in one stride; the last is %2.")
                    .arg(symbolsPhrase(progress.stride), symbol),
                written};
    }
    return {(run.alphabet().size() == 1
                 ? Tr::tr("%1 is written as %2, the only code word.")
                 : Tr::tr("%1 is written as %2: the path from the root to its leaf."))
                .arg(symbol, wordOf(run, snapshot.symbol)),
            written};
}

Narration narrateDecoded(const Timeline& timeline, const Progress& progress)
{
    const QString symbols = symbolsPhrase(progress.symbols);
    if (const QString problem = timeline.problemWithBits(); !problem.isEmpty()) {
        return {problem, Tr::tr("Before that came %1.").arg(symbols)};
    }
    if (const auto padding = std::ssize(timeline.undecodedBits()); padding > 0) {
        return {Tr::tr("The end marker says that the message is over."),
                Tr::tr("What follows it is padding: %1.")
                    .arg(bitsPhrase(padding, timeline.run().radix()))};
    }
    return {
        Tr::tr("Decoded: %1 from %2.")
            .arg(symbols, bitsPhrase(progress.bits, timeline.run().radix())),
        timeline.decoded() == timeline.message()
            ? Tr::tr("It is the message again, exactly. The tree was all that the reader needed.")
            : Tr::tr("There was only ever one way to go, so it can mean nothing else.")};
}

Narration narrateDecoding(const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = timeline.run().result();
    const Progress& progress = snapshot.progress;
    if (progress.isDone) {
        return narrateDecoded(timeline, progress);
    }
    if (progress.bits == 0) {
        const bool isBinary = run.radix() == 2;
        return {isBinary
                    ? Tr::tr("To decode, start at the root and let each bit choose the way.")
                    : Tr::tr("To decode, start at the root and let each digit choose the way."),
                sidesSentence(run.rules()),
                isBinary ? Tr::tr("Type other bits below to see what they mean.")
                         : Tr::tr("Type other digits below to see what they mean.")};
    }
    const QString read =
        Tr::tr("%1 of %2 read.")
            .arg(formatCount(progress.bits), bitsPhrase(timeline.decodedBitCount(), run.radix()));
    if (progress.stride > 1) {
        return {Tr::tr("Decode the next %1 in one stride; the last is %2.")
                    .arg(symbolsPhrase(progress.stride), symbolOf(run, snapshot.symbol)),
                read};
    }
    if (run.alphabet().size() == 1) {
        return {Tr::tr("Read 0, the only code word: write %1.").arg(symbolOf(run, snapshot.symbol)),
                read};
    }
    const QString move =
        (run.radix() != 2                              ? Tr::tr("Read %1: take that branch")
         : run.forest().placeOf(snapshot.pathEnd) == 0 ? Tr::tr("Read %1: go left")
                                                       : Tr::tr("Read %1: go right"))
            .arg(QLatin1Char(run.forest().digitOf(snapshot.pathEnd)));
    if (progress.stride == 0) {
        return {Tr::tr("%1, to %2.").arg(move, nameOfTree(run, snapshot.pathEnd)),
                Tr::tr("This is no leaf, so the code word goes on. %1").arg(read)};
    }
    return {Tr::tr("%1, to a leaf. %2 means %3.")
                .arg(move, wordOf(run, snapshot.symbol), symbolOf(run, snapshot.symbol)),
            Tr::tr("Write it down and start again at the root. %1").arg(read)};
}

Narration narrateSummary(const Timeline& timeline)
{
    const Run& run = timeline.run().result();
    const Statistics& statistics = run.statistics();
    const QString average =
        bitsPerSymbolPhrase(formatRounded(statistics.averageLength, 4), run.radix());
    if (timeline.trial().message) {
        return {
            Tr::tr("The message that you are trying takes %1.")
                .arg(bitsPhrase(timeline.encodedBitCount(), run.radix())),
            Tr::tr("The code was made for the input above, where it averages %1.").arg(average)};
    }
    const QString limit = timeline.run().breaksLimit() ? limitSentence(timeline.run()) : QString();
    if (!statistics.sizes) {
        return {
            Tr::tr("The code averages %1.").arg(average),
            !limit.isEmpty()
                ? limit
                : Tr::tr(
                      "No code can average less than the entropy, %1, so this one is %2 efficient.")
                      .arg(formatRounded(statistics.entropy, 4), efficiencyPhrase(statistics))};
    }
    const Sizes& sizes = *statistics.sizes;
    const QString total = run.costPhrase(sizes.huffman.message);
    const QString plain = run.alphabet().format(sizes.plain.message);
    return {(run.alphabet().isTable()
                 ? Tr::tr("A message with these counts takes %1, against %2 plain.")
                 : Tr::tr("The message takes %1, against %2 plain."))
                .arg(total, plain),
            !limit.isEmpty() ? limit
                             : Tr::tr("With the table that a reader needs, it comes to %1.")
                                   .arg(run.costPhrase(sizes.inUse().total())),
            Tr::tr("Press Play to see how.")};
}

} // namespace

QString nameOfTree(const Run& run, NodeId node)
{
    const Node& tree = run.forest()[node];
    if (tree.isDummy()) {
        return Tr::tr("a dummy");
    }
    return tree.isLeaf() ? Tr::tr("%1 (%2)").arg(symbolOf(run, tree.symbol), run.weightOf(node))
                         : Tr::tr("the tree of %1").arg(run.weightOf(node));
}

QString sidesSentence(const Rules& rules)
{
    const int last = rules.radix - 1;
    return (rules.radix == 2 ? Tr::tr("Left is %1 and right is %2.")
                             : Tr::tr("From left to right, the branches are %1 to %2."))
        .arg(rules.leftBit == 0 ? 0 : last)
        .arg(rules.leftBit == 0 ? last : 0);
}

Narration narrateSwap(const Run& run, NodeId node)
{
    constexpr int mostNamed = 6;
    const Forest& forest = run.forest();
    const std::vector<NodeId>& children = forest[node].children;
    QStringList names;
    int count = 0;
    for (std::size_t place = 0; place < children.size(); ++place) {
        if (2 * place + 1 == children.size()) {
            continue; // A branch in the middle stays where it is.
        }
        count += forest[children[place]].symbolCount;
        for (const SymbolId symbol : forest.symbolsUnder(children[place], mostNamed)) {
            names << symbolOf(run, symbol);
        }
    }
    return {Tr::tr("Swapped the sides under %1. The cost stays %2.")
                .arg(run.weightOf(node), run.costPhrase(run.cost())),
            (count == 1 ? Tr::tr("The code word of %1 changes, but is as long as before.")
                        : Tr::tr("The code words of %1 change, but each is as long as before."))
                .arg(count > mostNamed ? symbolsPhrase(count) : listPhrase(names))};
}

Narration narrateFound(const Run& run, SymbolId symbol)
{
    const std::vector<Symbol>& symbols = run.alphabet().symbols;
    const auto heavier = std::ranges::count_if(
        symbols, [&](const Symbol& other) { return other.weight > symbols[symbol].weight; });
    return {Tr::tr("%1 has the code word %2.").arg(symbolOf(run, symbol), wordOf(run, symbol)),
            Tr::tr("With a weight of %1 it ranks %2 of %3, and takes %4.")
                .arg(run.weightOf(run.forest().leafOf(symbol)), formatCount(heavier + 1),
                     formatCount(std::ssize(symbols)),
                     bitsPhrase(std::ssize(run.code()[symbol]), run.radix()))};
}

Narration narrate(const Timeline& timeline, const Snapshot& snapshot)
{
    if (snapshot.event) {
        return narrateEvent(timeline.run(), *snapshot.event, snapshot.build);
    }
    switch (snapshot.phase) {
    case Phase::Count:
        return narrateCounting(timeline.run(), snapshot);
    case Phase::Canonical:
        return narrateRenumbering(timeline, snapshot);
    case Phase::Encode:
        return narrateEncoding(timeline, snapshot);
    case Phase::Decode:
        return narrateDecoding(timeline, snapshot);
    default:
        return narrateSummary(timeline);
    }
}

} // namespace huffviz
