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
    if (alphabet.isTable()) {
        return {Tr::tr("The table gives the weights of %1, so there is nothing to count.")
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
    const Run& run = timeline.run();
    const Progress& progress = snapshot.progress;
    const QString length = symbolsPhrase(std::ssize(timeline.message()));
    if (progress.isDone) {
        return {Tr::tr("Encoded: %1 in %2.").arg(length, bitsPhrase(progress.bits)),
                Tr::tr("The bits need no gaps between them, because no code word begins another.")};
    }
    if (progress.stride == 0) {
        return {Tr::tr("To encode, write each symbol’s code word in turn."),
                timeline.isSampleMessage()
                    ? Tr::tr("A table has no message, so here is a sample. Type your own below.")
                    : Tr::tr("Type another message below to try the same code on it.")};
    }
    const QString written =
        Tr::tr("%1 of %2 written, %3 so far.")
            .arg(formatCount(progress.symbols), length, bitsPhrase(progress.bits));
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
        return {problem, Tr::tr("Before that, the bits gave %1.").arg(symbols)};
    }
    return {Tr::tr("Decoded: %1 from %2.").arg(symbols, bitsPhrase(progress.bits)),
            timeline.decoded() == timeline.message()
                ? Tr::tr("It is the message again, exactly. The tree and the bits were enough.")
                : Tr::tr("Every bit had just one way to go, so these bits can mean nothing else.")};
}

Narration narrateDecoding(const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = timeline.run();
    const Progress& progress = snapshot.progress;
    if (progress.isDone) {
        return narrateDecoded(timeline, progress);
    }
    if (progress.bits == 0) {
        return {
            Tr::tr("To decode, start at the root and let each bit choose the way."),
            Tr::tr("0 goes left and 1 goes right. Type other bits below to see what they mean.")};
    }
    const QString read =
        Tr::tr("%1 of %2 read.")
            .arg(formatCount(progress.bits), bitsPhrase(timeline.decodedBitCount()));
    if (progress.stride > 1) {
        return {Tr::tr("Decode the next %1 in one stride; the last is %2.")
                    .arg(symbolsPhrase(progress.stride), symbolOf(run, snapshot.symbol)),
                read};
    }
    if (run.alphabet().size() == 1) {
        return {Tr::tr("Read 0, the only code word: write %1.").arg(symbolOf(run, snapshot.symbol)),
                read};
    }
    const bool goesLeft = run.forest().bitOf(snapshot.pathEnd) == '0';
    if (progress.stride == 0) {
        return {(goesLeft ? Tr::tr("Read 0: go left, to %1.") : Tr::tr("Read 1: go right, to %1."))
                    .arg(run.weightOf(snapshot.pathEnd)),
                Tr::tr("This is no leaf, so the code word goes on. %1").arg(read)};
    }
    return {(goesLeft ? Tr::tr("Read 0: go left, to a leaf. %1 means %2.")
                      : Tr::tr("Read 1: go right, to a leaf. %1 means %2."))
                .arg(wordOf(run, snapshot.symbol), symbolOf(run, snapshot.symbol)),
            Tr::tr("Write it down and start again at the root. %1").arg(read)};
}

Narration narrateSummary(const Run& run)
{
    const Statistics& statistics = run.statistics();
    const QString average = formatRounded(statistics.averageLength, 3);
    if (!statistics.sizes) {
        return {
            Tr::tr("The code averages %1 bit(s) a symbol.", nullptr, average == u'1' ? 1 : 2)
                .arg(average),
            Tr::tr("No code can average less than the entropy, %1, so this one is %2 efficient.")
                .arg(formatRounded(statistics.entropy, 3),
                     formatPercent(statistics.efficiency, 1))};
    }
    const Sizes& sizes = *statistics.sizes;
    const QString total = run.costPhrase(sizes.huffman.message);
    const QString plain = run.alphabet().format(sizes.plain.message);
    return {(run.alphabet().isTable()
                 ? Tr::tr("A message with these counts takes %1, against %2 plain.")
                 : Tr::tr("The message takes %1, against %2 plain."))
                .arg(total, plain),
            Tr::tr("With the table that a reader needs, it comes to %1. Press Play to see how the "
                   "tree grows.")
                .arg(run.costPhrase(sizes.huffman.total()))};
}

} // namespace

Narration narrate(const Timeline& timeline, const Snapshot& snapshot)
{
    if (snapshot.event) {
        return narrateEvent(timeline.run(), *snapshot.event, snapshot.build);
    }
    switch (snapshot.phase) {
    case Phase::Count:
        return narrateCounting(timeline.run(), snapshot);
    case Phase::Encode:
        return narrateEncoding(timeline, snapshot);
    case Phase::Decode:
        return narrateDecoding(timeline, snapshot);
    default:
        return narrateSummary(timeline.run());
    }
}

} // namespace huffviz
