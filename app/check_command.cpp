#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/input/tables/inline_table.h"
#include "core/study/origin.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

const char* nameOf(Verdict verdict)
{
    constexpr std::array names{"huffman",    "optimal",    "prefix",
                               "suboptimal", "not-prefix", "incomplete"};
    return names[static_cast<int>(verdict)];
}

} // namespace

void printJudgement(const Judgement& judgement, const Run* run, const Options& options)
{
    const Narration& explanation = judgement.explanation;
    const Origin origin =
        originOf(judgement.code.tree, run == nullptr ? options.rules.radix : run->radix());
    if (!options.json) {
        printLine(Tr::tr("Verdict: %1").arg(nameOf(judgement.verdict)));
        printLine(explanation.headline);
        printLine(explanation.detail);
        if (run == nullptr) {
            printLine(origin.explanation.headline + u' ' + origin.explanation.detail);
        }
        return;
    }
    const auto bits = [&](const std::optional<Weight>& cost) {
        return cost && run->alphabet().scale.isWhole() ? jsonWeight(*cost) : Json();
    };
    const auto average = [&](const std::optional<Weight>& cost) {
        return cost ? Json(ratio(*cost, run->alphabet().totalWeight())) : Json();
    };
    Json weights;
    for (const Weight& weight : origin.weights) {
        weights.push_back(jsonWeight(weight));
    }
    Json json{{"verdict", nameOf(judgement.verdict)},
              {"explanation", explanation.headline + u' ' + explanation.detail},
              {"prefix_free", judgement.isPrefixFree},
              {"uniquely_decodable", judgement.isUniquelyDecodable},
              {"kraft_sum", judgement.kraftSum},
              {"total_bits", bits(judgement.total)},
              {"optimal_bits", bits(judgement.optimum)},
              {"average_length", average(judgement.total)},
              {"optimal_average_length", average(judgement.optimum)},
              {"could_be_huffman", origin.couldBeHuffman},
              {"huffman_weights", weights}};
    if (run != nullptr && run->rules().maxLength > 0) {
        json["best_within_limit"] = judgement.isBestWithinLimit;
    }
    printJson(json);
}

ExitCode checkCommand(const Options& options)
{
    if (!options.codes && !options.codesFile && !options.lengths) {
        throw InputError(
            Tr::tr("Give the code to check: --codes \"a:0 b:10 c:11\" or --codes-file FILE."));
    }
    const auto run =
        inputOf(options) ? std::make_unique<const Run>(weighedRunOf(options)) : nullptr;
    const CodeWords words =
        givenWordsOf(options, run ? &run->alphabet() : nullptr).value_or(CodeWords());
    const Judgement judgement = judge(words, run.get(), options.rules.radix);
    if (options.lengths && !options.json) {
        printLine(Tr::tr("The canonical code: %1").arg(typedWords(words)));
    }
    printJudgement(judgement, run.get(), options);
    return isRight(judgement.verdict) ? Done : AnswerIsNo;
}

} // namespace huffviz
