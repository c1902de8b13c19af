// Describes the commands and their flags, and reads the arguments.
#include "app/commands.h"
#include "app/output.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <CLI/CLI.hpp>

namespace huffviz {
namespace {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

// CLI11 would read an empty value into an optional as no value at all.
CLI::Option* addText(CLI::App& app, const std::string& name, const std::string& typeName,
                     Argument& target, const QString& help)
{
    const auto store = [&target](const std::string& value) { target = value; };
    return app.add_option_function<std::string>(name, store, help.toStdString())
        ->type_name(typeName);
}

/// The first choice is the default.
template <class Value>
CLI::Option* addChoice(CLI::App& app, const std::string& name, Value& target,
                       const Names<Value>& choices, const QString& help)
{
    std::vector<std::string> names;
    names.reserve(choices.size());
    for (const auto& choice : choices) {
        names.push_back(choice.first);
    }
    const auto store = [&target, choices](const std::string& value) {
        target = valueIn(choices, value).value_or(target);
    };
    return app.add_option_function<std::string>(name, store, help.toStdString())
        ->check([names](const std::string& value) {
            return std::ranges::count(names, value) > 0
                       ? std::string()
                       : Help::tr("%1 is not one of %2.")
                             .arg(quoted(QString::fromStdString(value)),
                                  CLI::detail::join(names, ", ").c_str())
                             .toStdString();
        })
        ->type_name(CLI::detail::join(names, "|"));
}

/// A whole number in decimal; CLI11's own reading would take 010 for 8.
template <class Number>
CLI::Option* addNumber(CLI::App& app, const std::string& name, Number& target, qint64 least,
                       qint64 most, const QString& help)
{
    const auto read = [](const std::string& value) {
        return QString::fromStdString(value).toLongLong();
    };
    return app
        .add_option_function<std::string>(
            name,
            [=, &target](const std::string& value) { target = static_cast<int>(read(value)); },
            help.toStdString())
        ->check([=](const std::string& value) {
            const bool isNumber = !value.empty() && value.size() < 12 &&
                                  value.find_first_not_of("0123456789") == std::string::npos;
            return isNumber && read(value) >= least && read(value) <= most
                       ? std::string()
                       : Help::tr("%1 is not a whole number from %2 to %3.")
                             .arg(quoted(QString::fromStdString(value)), formatCount(least),
                                  formatCount(most))
                             .toStdString();
        })
        ->type_name("N");
}

void addFlag(CLI::App& app, const std::string& name, bool& target, const QString& help)
{
    app.add_flag(name, target, help.toStdString());
}

void addInput(CLI::App& app, Options& options)
{
    addText(app, "FILE", "", options.file,
            Help::tr("A message in a file, - for standard input, or a .huffviz lesson"));
    app.option_defaults()->group(Help::tr("Input").toStdString());
    addText(app, "--text", "TEXT", options.text, Help::tr("A message"));
    addText(app, "--weights", "TABLE", options.weights,
            Help::tr(R"(A table of weights, such as "a:5 b:9" or "x=1/3, y=2/3")"));
    addText(app, "--table", "FILE", options.table,
            Help::tr("A table in a file: CSV, TSV, columns, Markdown or JSON"));
    addText(app, "--example", "NAME", options.example,
            Help::tr("A built-in example; see huffviz examples"));

    addNumber(app, "--slide", options.slide, 1, 1'000'000,
              Help::tr("The slide of a lesson, from 1"));

    Counting& counting = options.counting;
    addChoice(app, "--unit", counting.unit, names::units(),
              Help::tr("What a symbol of a message is"));
    addFlag(app, "--ignore-spaces", counting.ignoresSpaces, Help::tr("Leave out all white space"));
    addFlag(app, "--ignore-case", counting.ignoresCase, Help::tr("Fold to lower case"));
    addFlag(app, "--end-marker", counting.hasEndMarker,
            Help::tr("End the message with one more symbol, EOF"));

    addNumber(app, "--block", counting.block, 1, 100'000,
              Help::tr("Code so many symbols at a time"))
        ->each([&options](const std::string&) { options.hasBlock = true; });

    addText(app, "--encoding", "NAME", options.encoding,
            Help::tr("The encoding of the file, where the guess is wrong"));
    addText(app, "--column", "NAME", options.column,
            Help::tr("The column of values, by heading or number, or a part of the JSON"));
    addText(app, "--symbol-column", "NAME", options.symbolColumn,
            Help::tr("The column of symbols, or none"));
    addText(app, "--skip-lines", "LINES", options.skippedLines,
            Help::tr("Lines that are no part of the table, such as 1,4-6"));
    addText(app, "--keep-lines", "LINES", options.keptLines,
            Help::tr("Lines that are symbols, not titles or notes"));
    Reading& reading = options.reading;
    addChoice(app, "--separator", reading.cut, names::cuts(), Help::tr("What parts the cells"));
    addChoice(app, "--shape", reading.shape, names::shapes(), Help::tr("How the symbols lie"));
    addChoice(app, "--decimal", reading.decimalMark, names::decimalMarks(),
              Help::tr("The table's decimal mark, where it does not show"));
    addChoice(app, "--first-line", reading.firstLine, names::firstLines(),
              Help::tr("What the table's first number is, where it could count the rows"));
}

void addRules(CLI::App& app, Options& options)
{
    Rules& rules = options.rules;
    app.option_defaults()->group(Help::tr("Rules (the first choice is the default)").toStdString());
    addChoice(app, "--queue", rules.structure, names::structures(),
              Help::tr("What holds the waiting trees"));
    for (CLI::Option* shaping : {addChoice(app, "--ties", rules.ties, names::ties(),
                                           Help::tr("Which of two equal weights goes first")),
                                 addChoice(app, "--order", rules.order, names::orders(),
                                           Help::tr("Which of two equal leaves is the older")),
                                 addChoice(app, "--left", rules.left, names::sides(),
                                           Help::tr("Which tree of a merge goes left")),
                                 addChoice(app, "--left-bit", rules.leftBit, {{"0", 0}, {"1", 1}},
                                           Help::tr("The label of a left edge")),
                                 addNumber(app, "--radix", rules.radix, 2, largestRadix,
                                           Help::tr("The children of a node, from 2 to 10"))}) {
        shaping->each([&options](const std::string&) { options.hasOwnRules = true; });
    }
    addFlag(app, "--canonical", rules.isCanonical,
            Help::tr("Keep the lengths, and number the words: shorter first, then by code point"));
    addNumber(app, "--max-length", rules.maxLength, 1, 100'000,
              Help::tr("The best canonical code with no longer word"));
    addText(app, "--match", "CODES", options.match,
            Help::tr(R"(Take the ties and sides that end in this code, such as "a:0 b:10 c:11")"))
        ->excludes(addText(app, "--match-file", "FILE", options.matchFile,
                           Help::tr("The same, with the code in a file")));
}

void addInputAndRules(CLI::App& app, Options& options)
{
    const std::string usualGroup = app.option_defaults()->get_group();
    addInput(app, options);
    addRules(app, options);
    app.option_defaults()->group(usualGroup);
}

void addCodes(CLI::App& app, Options& options, const QString& help)
{
    addText(app, "--codes", "CODES", options.codes, help)
        ->excludes(addText(app, "--codes-file", "FILE", options.codesFile,
                           Help::tr("The same, in a file")));
}

CLI::App& addCommand(CLI::App& app, Options& options, const std::string& name,
                     ExitCode (*command)(const Options&), const QString& help,
                     const QString& example)
{
    CLI::App& subcommand = *app.add_subcommand(name, help.toStdString());
    subcommand.footer(
        Help::tr("Example:\n  huffviz %1 %2").arg(name.c_str(), example).trimmed().toStdString());
    addFlag(subcommand, "--json", options.json, Help::tr("Print one JSON object"));
    subcommand.final_callback([&options, command] { options.command = command; });
    return subcommand;
}

void addWorksheet(CLI::App& app, Options& options)
{
    CLI::App& sheet = addCommand(app, options, "worksheet", worksheetCommand,
                                 Help::tr("Make a different exercise for each student, and a key"),
                                 "--seed 4711 --count 30 -o sheet.pdf --key key.pdf");
    addNumber(sheet, "--seed", options.seed, 0, largestSeed,
              Help::tr("The number of the first exercise"))
        ->required();
    addNumber(sheet, "--count", options.count, 1, 1000, Help::tr("How many; 1 by default"));
    addChoice(sheet, "--level", options.shape,
              {{"medium", shapeOf(Level::Medium)},
               {"easy", shapeOf(Level::Easy)},
               {"hard", shapeOf(Level::Hard)}},
              Help::tr("As in the window's Practice"));
    addNumber(sheet, "--symbols", options.symbols, 2, mostExerciseSymbols,
              Help::tr("How many symbols, in place of the level's"));
    addFlag(sheet, "--no-ties", options.hasNoTies,
            Help::tr("No two waiting trees ever weigh the same"));
    addText(sheet, "-o,--output", "SHEET.pdf", options.output,
            Help::tr("Write a page for each exercise; - is standard output"));
    addText(sheet, "--key", "KEY.pdf", options.key, Help::tr("Write the trees, codes and totals"));
}

void addExport(CLI::App& app, Options& options)
{
    CLI::App& command = addCommand(app, options, "export", exportCommand,
                                   Help::tr("Write a picture, slides, source, a table or a lesson"),
                                   "--example six-letters -o slides.pdf --step all");
    addInputAndRules(command, options);
    addText(command, "-o,--output", "FILE", options.output,
            Help::tr("Ends in .svg, .png, .pdf, .gif, .tex, .dot, .mmd, .csv, .md or .huffviz"))
        ->required();
    addText(command, "--step", "N|all", options.step,
            Help::tr("A step as the window counts them, in place of the finished tree. Outside "
                     "Watch: a click"));
    addChoice(command, "--theme", options.isDark, {{"light", false}, {"dark", true}},
              Help::tr("The colours of a picture"));
    addFlag(command, "--handout", options.isHandout,
            Help::tr("The key steps six to a page, with code tables, as a PDF to print"));
    addChoice(command, "--paper", options.isOnLetter,
              {{"local", {}}, {"a4", false}, {"letter", true}}, Help::tr("The paper of a handout"));
    addFlag(command, "--yes", options.isSure, Help::tr("Export even thousands of steps"));
}

void addFileCommands(CLI::App& app, Options& options)
{
    CLI::App& compress = addCommand(app, options, "compress", compressCommand,
                                    Help::tr("Write a gzip file that uses Huffman coding alone"),
                                    "novel.txt -o novel.txt.gz");
    addText(compress, "FILE", "", options.file, Help::tr("Any file, or - for standard input"))
        ->required();
    addText(compress, "-o,--output", "FILE.gz", options.output,
            Help::tr("The file to write, or - for standard output"))
        ->required();
    addText(addCommand(app, options, "inspect", inspectCommand,
                       Help::tr("List the Huffman tables inside a gzip, ZIP, PNG or JPEG file"),
                       "photo.jpg"),
            "FILE", "", options.file, Help::tr("The file, or - for standard input"))
        ->required();
}

void addCommands(CLI::App& app, Options& options)
{
    CLI::App& codes =
        addCommand(app, options, "codes", codesCommand,
                   Help::tr("Print the code table and the sizes"), "--text \"feed me more food\"");
    addInputAndRules(codes, options);

    CLI::App& trace = addCommand(app, options, "trace", traceCommand,
                                 Help::tr("Print the steps of the algorithm"),
                                 "--weights \"a:5 b:9 c:12\" --state");
    addInputAndRules(trace, options);
    addChoice(trace, "--detail", options.showsSwaps, {{"event", false}, {"swap", true}},
              Help::tr("Whether the heap's swaps are steps too"));
    addFlag(trace, "--state", options.showsState,
            Help::tr("Add the waiting trees after each step"));

    CLI::App& encode =
        addCommand(app, options, "encode", encodeCommand, Help::tr("Print the bits of a message"),
                   "--example six-letters --message face");
    addInputAndRules(encode, options);
    addText(encode, "--message", "TEXT", options.message,
            Help::tr("Encode this message with the input's code"));

    CLI::App& decode = addCommand(app, options, "decode", decodeCommand,
                                  Help::tr("Print the message that some bits stand for"),
                                  "--example six-letters --bits \"0 1100 100 111\"");
    addInputAndRules(decode, options);
    addText(decode, "--bits", "BITS", options.bits,
            Help::tr("The bits; white space, | and commas are skipped"))
        ->excludes(addText(decode, "--bits-file", "FILE", options.bitsFile,
                           Help::tr("The bits in a file, or - for standard input")));

    addCodes(decode, options, Help::tr("Decode with this code, in place of an input's"));

    CLI::App& check =
        addCommand(app, options, "check", checkCommand, Help::tr("Judge a code table, and say why"),
                   "--weights \"a:5 b:9 c:12\" --codes \"a:11 b:10 c:0\"");
    addInputAndRules(check, options);
    addCodes(check, options, Help::tr(R"(The code to judge, such as "a:0 b:10 space:11")"));

    addInputAndRules(
        addCommand(app, options, "compare", compareCommand,
                   Help::tr("Set fixed-length, Shannon-Fano and Huffman codes side by side"),
                   "--weights \"A:15 B:7 C:6 D:6 E:5\""),
        options);
    addWorksheet(app, options);
    addExport(app, options);
    addFileCommands(app, options);

    addCommand(app, options, "examples", examplesCommand, Help::tr("List the built-in examples"),
               "");
}

/// Newer versions of CLI11 would break the examples into new lines, and drop their indent.
std::string helpOf(CLI::App& app)
{
    CLI::App& asked = app.get_subcommands().empty() ? app : *app.get_subcommands().front();
    const std::string examples = asked.get_footer();
    asked.footer(std::string());
    return QString::fromStdString(app.help()).trimmed().toStdString() + "\n\n" + examples + '\n';
}

bool takesValue(const CLI::App& app, const std::string& flag)
{
    std::vector<const CLI::App*> commands = app.get_subcommands({});
    commands.push_back(&app);
    return std::ranges::any_of(commands, [&](const CLI::App* command) {
        const CLI::Option* option = command->get_option_no_throw(flag);
        return option != nullptr && option->get_items_expected_min() > 0;
    });
}

/// CLI11 reads --text= as --text, and so takes the next argument for its value. This gives the
/// arguments with each --flag= as the flag and an empty argument.
std::vector<std::string> withEmptyValues(const std::vector<std::string>& arguments,
                                         const CLI::App& app)
{
    std::vector<std::string> result;
    bool isValue = false;
    bool flagsHaveEnded = false;
    for (const std::string& argument : arguments) {
        const bool isFlag = !isValue && !flagsHaveEnded && argument.starts_with('-');
        const std::string name = argument.substr(0, argument.size() - 1);
        if (isFlag && name.starts_with("--") && argument.ends_with('=') && takesValue(app, name)) {
            result.insert(result.end(), {name, ""});
        } else {
            result.push_back(argument);
        }
        flagsHaveEnded = flagsHaveEnded || (isFlag && argument == "--");
        isValue = isFlag && takesValue(app, argument);
    }
    return result;
}

/// CLI11 lists left-over arguments backwards.
QString causeOf(const CLI::ParseError& error, const CLI::App& app)
{
    QStringList leftOver;
    for (const std::string& argument : app.remaining(true)) {
        leftOver << QString::fromStdString(argument);
    }
    if (leftOver.isEmpty()) {
        return QString::fromUtf8(error.what());
    }
    return (leftOver.front().startsWith(u'-')
                ? Help::tr("Not expected: %1")
                : Help::tr("Not expected: %1. Put a value that has spaces in quotes."))
        .arg(leftOver.join(u' '));
}

} // namespace

std::variant<Options, ExitCode> parseCommandLine(std::vector<std::string> arguments)
{
    Options options;
    if (arguments.empty()) {
        return options; // Describing every flag would only delay the window.
    }
    CLI::App app(
        Help::tr("Watch Huffman coding happen. Without a command, huffviz opens its window.")
            .toStdString(),
        "huffviz");
    app.allow_windows_style_options(false); // Otherwise /x is an option on Windows.
    app.set_version_flag("--version", "huffviz " HUFFVIZ_VERSION);
    app.require_subcommand(0, 1);
    addCommands(app, options);
    addFlag(app, "--present", options.presents, Help::tr("Start presenting at once"));
    addInputAndRules(app, options);
    app.footer(Help::tr("Examples:\n  huffviz --text \"feed me more food\"\n  huffviz codes "
                        "--weights \"a:5 b:9 c:12\"")
                   .toStdString());
    try {
        arguments = withEmptyValues(arguments, app);
        std::ranges::reverse(arguments); // CLI11 takes them from the back.
        app.parse(arguments);
    } catch (const CLI::CallForVersion& version) {
        printLine(version.what());
        return Done;
    } catch (const CLI::CallForHelp&) {
        print(helpOf(app));
        return Done;
    } catch (const CLI::ParseError& error) {
        const std::vector<CLI::App*> command = app.get_subcommands();
        printError(Help::tr("%1\nSee huffviz %2--help.")
                       .arg(causeOf(error, app),
                            command.empty() ? "" : (command[0]->get_name() + ' ').c_str()));
        return BadInput;
    }
    return options;
}

} // namespace huffviz
