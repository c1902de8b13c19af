#include "app/options.h"

#include "app/output.h"
#include "core/input/examples.h"
#include "core/input/input_error.h"
#include "core/input/text_file.h"
#include "core/text/language.h"

namespace huffviz {

QString textOf(const Argument& argument)
{
    return decodeAs(QByteArray::fromStdString(argument.value_or("")), "UTF-8");
}

std::optional<Input> inputOf(const Options& options)
{
    QStringList given;
    for (const auto& [name, argument] : {std::pair{"--text", &options.text},
                                         {"--weights", &options.weights},
                                         {"--example", &options.example},
                                         {"a FILE", &options.file}}) {
        if (argument->has_value()) {
            given << name;
        }
    }
    if (given.size() > 1) {
        throw InputError(
            Tr::tr("Give one input, not %1. A text with spaces needs quotes around it.")
                .arg(listPhrase(given)));
    }
    if (options.text) {
        return Input{Input::Kind::Text, textOf(options.text)};
    }
    if (options.weights) {
        return Input{Input::Kind::Table, textOf(options.weights)};
    }
    if (options.example) {
        return exampleNamed(textOf(options.example)).input;
    }
    if (options.file) {
        return openMessage(textOf(options.file), textOf(options.encoding));
    }
    return std::nullopt;
}

Run runOf(const Options& options)
{
    const std::optional<Input> input = inputOf(options);
    if (!input) {
        throw InputError(Tr::tr("Give an input: --text TEXT, a FILE, --weights \"a:5 b:9\" or "
                                "--example NAME."));
    }
    Alphabet alphabet = alphabetOf(*input);
    if (alphabet.symbols.empty()) {
        throw InputError(input->kind == Input::Kind::Table
                             ? Tr::tr("The table is empty. Write pairs such as a:5 b:9.")
                             : Tr::tr("The text is empty, so there is nothing to code."));
    }
    for (const QString& note : std::as_const(alphabet.notes)) {
        printNote(note);
    }
    return {std::move(alphabet), options.rules};
}

} // namespace huffviz
