#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/input/tables/inline_table.h"
#include "core/study/alternatives.h"
#include "core/text/language.h"

namespace huffviz {

ExitCode alternativesCommand(const Options& options)
{
    const Run run = weighedRunOf(options);
    if (run.rules().maxLength > 0) {
        throw InputError(
            Tr::tr("alternatives lists the codes without a limit. Leave out --max-length."));
    }
    const std::vector<Alternative> alternatives = alternativesOf(run.alphabet(), run.radix());
    if (options.json) {
        Json sets = Json::array();
        for (const Alternative& alternative : alternatives) {
            sets.push_back({{"lengths", alternative.lengths},
                            {"variance", alternative.variance},
                            {"symbols", jsonSymbols(run.alphabet(), alternative.code)}});
        }
        printJson({{"sets", std::move(sets)}, {"average_length", run.statistics().averageLength}});
        return Done;
    }

    std::vector<QStringList> rows{{Tr::tr("Lengths"), Tr::tr("Variance"), Tr::tr("One such code")}};
    for (const Alternative& alternative : alternatives) {
        rows.push_back({lengthsPhrase(alternative.lengths), formatRounded(alternative.variance, 4),
                        typedWords(codeWordsOf(run.alphabet(), alternative.code))});
    }
    printColumns(rows, "lrl");
    printLine();
    printLine(Tr::tr("Each averages %1.")
                  .arg(bitsPerSymbolPhrase(formatRounded(run.statistics().averageLength, 4),
                                           run.radix())));
    printLine(leastVarianceSentence());
    printLine(Tr::tr("That rule is --ties leaf-first, the default."));
    return Done;
}

} // namespace huffviz
