#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/text/language.h"
#include "ui/export/worksheet.h"

namespace huffviz {

ExitCode worksheetCommand(const Options& options)
{
    const ExerciseShape shape{options.symbols.value_or(options.shape.symbols),
                              options.shape.hasTies && !options.hasNoTies};
    const std::vector<Exercise> exercises = differentExercises(options.seed, options.count, shape);
    const QString sheet = pathOf(options.output);
    const QString key = pathOf(options.key);
    makeWayFor(sheet, options.json);
    makeWayFor(key, options.json);
    writeWorksheet(exercises, shape, sheet, key);

    Json list = Json::array();
    std::vector<QStringList> rows{{Tr::tr("Exercise"), Tr::tr("Weights"), Tr::tr("Bits")}};
    for (const Exercise& exercise : exercises) {
        const Run run(exercise.alphabet, {});
        list.push_back({{"seed", exercise.seed},
                        {"symbols", jsonSymbols(run.alphabet(), run.code())},
                        {"total_bits", jsonWeight(run.cost())}});
        rows.push_back({QString::number(exercise.seed), asTable(run.alphabet()).text,
                        run.alphabet().format(run.cost())});
    }
    if (options.json) {
        printJson({{"exercises", list}});
    } else {
        printColumns(rows, "rlr");
    }
    return Done;
}

} // namespace huffviz
