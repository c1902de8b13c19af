#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/input/blocks.h"
#include "core/steps/bits_saved.h"
#include "core/steps/narration.h"
#include "core/steps/working.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

Json jsonSize(const Size& size)
{
    return {{"message", jsonWeight(size.message)}, {"table", jsonWeight(size.table)}};
}

Json jsonOf(const Run& run)
{
    const Alphabet& alphabet = run.alphabet();
    const Statistics& statistics = run.statistics();
    Json json{{"symbols", jsonSymbols(alphabet, run.code())},
              {"total_bits", nullptr},
              {"average_length", statistics.averageLength},
              {"entropy", statistics.entropy},
              {"efficiency", statistics.efficiency},
              {"variance", statistics.variance},
              {"sizes", nullptr},
              {"saving", nullptr},
              {"notes", alphabet.notes}};
    if (const auto& sizes = statistics.sizes) {
        json["total_bits"] = jsonWeight(sizes->huffman.message);
        json["sizes"] = {{"plain", jsonSize(sizes->plain)},
                         {"fixed", jsonSize(sizes->fixed)},
                         {"huffman", jsonSize(sizes->huffman)}};
        const BitsSaved saved = bitsSavedBy(run);
        json["saving"] = {{"bits", jsonWeight(saved.bits())},
                          {"percent", 100 * saved.share()},
                          {"ratio", saved.plainOverCoded()}};
        if (sizes->canonical) {
            json["sizes"]["canonical"] = jsonSize(*sizes->canonical);
        }
        if (sizes->header) {
            json["sizes"]["header"] = jsonSize(*sizes->header);
        }
    }
    return json;
}

QString inFull(const Weight& weight, const WeightScale& scale = {})
{
    return scale.isWhole() ? groupDigits(exactWeight(weight, scale)) : exactWeight(weight, scale);
}

void printCodeTable(const Run& run)
{
    const Alphabet& alphabet = run.alphabet();
    std::vector<QStringList> rows{{Tr::tr("Symbol"), Tr::tr("Weight"), Tr::tr("Code"),
                                   run.radix() == 2 ? Tr::tr("Bits") : Tr::tr("Digits")}};
    for (SymbolId id = 0; id < alphabet.size(); ++id) {
        const Symbol& symbol = alphabet.symbols[id];
        rows.push_back({symbolInColumn(symbol.text), inFull(symbol.weight, alphabet.scale),
                        run.codeWord(id),
                        inFull(symbol.weight * run.code()[id].size(), alphabet.scale)});
    }
    printColumns(rows, "lrlr");
}

void printSizes(const Sizes& sizes, const Statistics& statistics, bool isInBlocks)
{
    const auto row = [](const QString& name, const Size& size) {
        return QStringList{name, inFull(size.message), inFull(size.table), inFull(size.total())};
    };
    std::vector<QStringList> rows{
        {statistics.radix == 2 ? Tr::tr("Size in bits") : Tr::tr("Size in digits"),
         Tr::tr("Message"), Tr::tr("Table"), Tr::tr("Total")},
        row(Tr::tr("Plain"), sizes.plain),
        row(Tr::tr("Fixed"), sizes.fixed),
        row(Tr::tr("Huffman"), sizes.huffman)};
    if (sizes.canonical) {
        rows.back().front() = Tr::tr("Not canonical");
        rows.push_back(row(Tr::tr("Canonical"), *sizes.canonical));
    }
    if (sizes.header) {
        rows.push_back(row(Tr::tr("With its header"), *sizes.header));
    }
    printColumns(rows, "lrrr");
    printLine();
    const QString average = formatRounded(statistics.averageLength, 4);
    printLine(Tr::tr("The message takes %1: %2, against an entropy of %3.")
                  .arg(bitsPhrase(sizes.huffman.message, statistics.radix),
                       isInBlocks
                           ? Tr::tr("%1 per block").arg(bitsPhrase(average, statistics.radix))
                           : bitsPerSymbolPhrase(average, statistics.radix),
                       formatRounded(statistics.entropy, 4)));
}

void printWorking(const Run& run)
{
    std::vector<QStringList> rows;
    for (const Calculation& calculation : workingOf(run)) {
        rows.push_back({calculation.name, withoutResult(calculation) + " = " + calculation.result});
    }
    printColumns(rows, "ll");
    printLine();
}

} // namespace

ExitCode codesCommand(const Options& options)
{
    const Run huffman = weighedRunOf(options);
    const Run& run = huffman.result();
    if (const int dummies = huffman.forest().leafCount() - huffman.forest().symbolCount();
        dummies > 0) {
        printNote(Tr::tr("Dummy leaves of weight 0 fill %n place(s) of the first merge, so that "
                         "every merge takes %1 trees.",
                         nullptr, dummies)
                      .arg(run.radix()));
    }
    if (options.json) {
        Json json = jsonOf(run);
        if (options.hasBlock) {
            json["bits_per_symbol"] =
                run.statistics().averageLength / symbolsPerBlock(run.alphabet());
        }
        if (huffman.rules().maxLength > 0) {
            json["limit_cost"] = jsonWeight(run.cost() - huffman.cost(), run.alphabet().scale);
        }
        printJson(json);
        return Done;
    }
    printCodeTable(run);
    printLine();
    const Statistics& statistics = run.statistics();
    if (statistics.sizes) {
        printSizes(*statistics.sizes, statistics, run.alphabet().base != nullptr);
    } else {
        printWorking(run);
    }
    printLine(savingSentence(statistics));
    if (statistics.sizes) {
        printLine(differenceAndRatio(bitsSavedBy(run)));
        printLine(sendingSentence(*statistics.sizes, run.radix()));
    }
    if (huffman.rules().maxLength > 0) {
        printLine(limitSentence(huffman));
    }
    if (run.alphabet().base) {
        printLine(
            Tr::tr("Of the symbols inside the blocks, that is %1.")
                .arg(bitsPerSymbolPhrase(
                    formatRounded(statistics.averageLength / symbolsPerBlock(run.alphabet()), 4),
                    run.radix())));
    }
    return Done;
}

} // namespace huffviz
