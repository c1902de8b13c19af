#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/input/blocks.h"
#include "core/study/other_codes.h"
#include "core/text/language.h"

namespace huffviz {

ExitCode compareCommand(const Options& options)
{
    if (options.rules.radix != 2) {
        throw InputError(
            Tr::tr("Shannon–Fano splits in two, so only binary codes can be compared."));
    }
    const Run huffman = weighedRunOf(options);
    const Run& run = huffman.result();
    const Alphabet& alphabet = run.alphabet();
    const std::vector<Method> methods = methodsFor(alphabet, run.code());
    if (huffman.breaksLimit()) {
        printNote(Tr::tr("Only Huffman’s code keeps to the limit. %1").arg(limitSentence(huffman)));
    }
    if (options.json) {
        Json json{{"entropy", run.statistics().entropy}};
        for (const Method& method : methods) {
            Json& entry = json["methods"][method.key];
            entry = {{"average_length", method.averageLength},
                     {"symbols", jsonSymbols(alphabet, method.code)}};
            if (options.hasBlock) {
                entry["bits_per_symbol"] = method.averageLength / symbolsPerBlock(alphabet);
            }
        }
        printJson(json);
        return Done;
    }

    std::vector<QStringList> rows{{Tr::tr("Symbol"), Tr::tr("Weight")}};
    for (const Symbol& symbol : alphabet.symbols) {
        rows.push_back({symbolInColumn(symbol.text), alphabet.format(symbol.weight)});
    }
    rows.push_back({Tr::tr("Average length"), ""});
    for (const Method& method : methods) {
        rows.front() << method.name;
        for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
            rows[symbol + 1] << QString::fromStdString(method.code[symbol]);
        }
        rows.back() << formatRounded(method.averageLength, 4);
    }
    if (alphabet.base) {
        rows.push_back({Tr::tr("Per symbol of a block"), ""});
        for (const Method& method : methods) {
            rows.back() << formatRounded(method.averageLength / symbolsPerBlock(alphabet), 4);
        }
    }
    printColumns(rows, "lrllll");
    printLine();
    printLine(Tr::tr("No code can average less than the entropy, %1.")
                  .arg(bitsPhrase(formatRounded(run.statistics().entropy, 4), 2)));
    return Done;
}

} // namespace huffviz
