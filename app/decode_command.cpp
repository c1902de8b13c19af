#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/huffman/coding.h"
#include "core/input/input_error.h"
#include "core/input/message.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

QString bitsText(const Options& options)
{
    if (!options.bitsFile) {
        return textOf(options.bits);
    }
    if (options.bitsFile == "-" && options.file == "-") {
        throw InputError(Tr::tr("Standard input can hold the message or the bits, not both."));
    }
    const Input input = openMessage(textOf(options.bitsFile));
    if (input.kind != Input::Kind::Text) {
        throw InputError(Tr::tr("%1 is not a text of 0s and 1s.").arg(input.fileName));
    }
    return input.text;
}

} // namespace

ExitCode decodeCommand(const Options& options)
{
    const std::string bits = readBits(bitsText(options));
    if (bits.empty()) {
        throw InputError(
            Tr::tr("There are no bits. Give them with --bits BITS or --bits-file FILE."));
    }
    const Run run = runOf(options);
    const Decoding decoding = decode(bits, run.forest());
    const QString text = spellMessage(decoding.message, run.alphabet());
    const QString problem = decodingProblem(decoding, run.code());
    if (options.json) {
        Json json{{"text", text.toStdString()}};
        if (!problem.isEmpty()) {
            json["error"] = problem.toStdString();
        }
        printJson(json);
    } else if (!text.isEmpty()) {
        printLine(text);
    }
    if (problem.isEmpty()) {
        return Done;
    }
    printError(problem);
    return AnswerIsNo;
}

} // namespace huffviz
