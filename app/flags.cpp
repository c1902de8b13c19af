#include "app/flags.h"

namespace huffviz {
namespace {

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
    addChoice(app, "--plain-bits", rules.plainBits, names::plainBits(),
              Help::tr("The bits of a plain byte; 7 is for ASCII alone"));
    addChoice(app, "--scheme", rules.scheme, names::schemes(),
              Help::tr("How the tree is written as a header, which the sizes then count"));
    addNumber(
        app, "--leaf-bits", rules.leafBits, 1, mostLeafBits,
        Help::tr("The bits of a symbol in that header; the plain bits, or as many as needed"));
    addText(app, "--match", "CODES", options.match,
            Help::tr(R"(Take the ties and sides that end in this code, such as "a:0 b:10 c:11")"))
        ->excludes(addText(app, "--match-file", "FILE", options.matchFile,
                           Help::tr("The same, with the code in a file")));
}

/// An example or a lesson has rules of its own.
bool mayBringRules(const Options& options)
{
    return options.example || isLessonFile(QString::fromStdString(options.file.value_or("")));
}

} // namespace

// CLI11 would read an empty value into an optional as no value at all.
CLI::Option* addText(CLI::App& app, const std::string& name, const std::string& typeName,
                     Argument& target, const QString& help)
{
    const auto store = [&target](const std::string& value) { target = value; };
    return app.add_option_function<std::string>(name, store, help.toStdString())
        ->type_name(typeName);
}

void addFlag(CLI::App& app, const std::string& name, bool& target, const QString& help)
{
    app.add_flag(name, target, help.toStdString());
}

void addInputAndRules(CLI::App& app, Options& options)
{
    const std::string usualGroup = app.option_defaults()->get_group();
    addInput(app, options);
    addRules(app, options);
    app.option_defaults()->group(usualGroup);
}

void addRootBits(CLI::App& app, Options& options, const QString& help)
{
    addNumber(app, "--root-bits", options.rules.rootBits, 1, mostRootBits, help);
}

void addAdaptive(CLI::App& app, Options& options)
{
    const std::string group = Help::tr("Adaptive coding").toStdString();
    const Names<Adaptive> methods = names::adaptives();
    addChoice(app, "--adaptive", options.rules.adaptive,
              Names<Adaptive>(methods.begin() + 1, methods.end()),
              Help::tr("Change the tree after every symbol, and send no table"))
        ->group(group);
    addChoice(app, "--escape", options.rules.escape, names::escapes(),
              Help::tr("How a new symbol is then sent"))
        ->group(group)
        ->each([&options](const std::string&) { options.hasEscape = true; });
}

QString conflictIn(const CLI::App& command, const Options& options)
{
    if (options.rules.rootBits > 0 && options.rules.radix != 2) {
        return Help::tr("Look-up tables are for bits, so --root-bits does not go with --radix %1.")
            .arg(options.rules.radix);
    }
    if (options.rules.adaptive == Adaptive::None) {
        return options.hasEscape && !mayBringRules(options)
                   ? Help::tr("--escape is for --adaptive.")
                   : QString();
    }
    if (command.get_option_no_throw("--adaptive") == nullptr) {
        return Help::tr("--adaptive does not apply to %1.").arg(command.get_name().c_str());
    }
    for (const char* flag :
         {"--queue", "--ties", "--order", "--left", "--left-bit", "--radix", "--canonical",
          "--max-length", "--package-merge", "--root-bits", "--scheme", "--leaf-bits", "--match",
          "--match-file", "--codes", "--codes-file", "--lengths"}) {
        if (const CLI::Option* option = command.get_option_no_throw(flag);
            option != nullptr && option->count() > 0) {
            return Help::
                tr("%1 does not apply to adaptive coding, which builds its own tree as it goes.")
                    .arg(flag);
        }
    }
    return {};
}

QStringList notesOnIdleFlags(const CLI::App& app, const CLI::App& command, const Options& options)
{
    const auto isGiven = [&](const char* flag) {
        return std::ranges::any_of(std::array{&app, &command}, [flag](const CLI::App* each) {
            const CLI::Option* option = each->get_option_no_throw(flag);
            return option != nullptr && option->count() > 0;
        });
    };
    QStringList notes;
    if (command.get_option_no_throw("--text") == nullptr) {
        // Such a command takes no input and no rules, but they are accepted in front of its name.
        for (const CLI::Option* option : app.get_options()) {
            if (option->count() > 0 && option->nonpositional() &&
                command.get_option_no_throw(option->get_name()) == nullptr) {
                notes << Help::tr("%1 does not apply to %2, and is ignored.")
                             .arg(option->get_name().c_str(), command.get_name().c_str());
            }
        }
        return notes;
    }
    const bool hasGivenCode =
        (options.codes || options.codesFile || options.lengths) && command.get_name() != "check";
    for (const char* flag :
         {"--queue", "--ties", "--order", "--left", "--left-bit", "--canonical", "--max-length"}) {
        if (hasGivenCode && isGiven(flag)) {
            notes << Help::tr("%1 does not change the words of a given code.").arg(flag);
        }
    }
    for (const auto& [flag, needed] :
         {std::pair{"--leaf-bits", "--scheme"}, {"--package-merge", "--max-length"}}) {
        if (isGiven(flag) && !isGiven(needed) && !mayBringRules(options) &&
            command.get_name() != "header") {
            notes << Help::tr("%1 does nothing without %2.").arg(flag, needed);
        }
    }
    return notes;
}

void addCodes(CLI::App& app, Options& options, const QString& help)
{
    CLI::Option* typed = addText(app, "--codes", "CODES", options.codes, help);
    CLI::Option* file =
        addText(app, "--codes-file", "FILE", options.codesFile, Help::tr("The same, in a file"))
            ->excludes(typed);
    addText(
        app, "--lengths", "LENGTHS", options.lengths,
        Help::tr(R"(The canonical code with these lengths, such as "2,2,3,3" or "a:1 b:2 c:2")"))
        ->excludes(typed, file);
}

void addGivenCode(CLI::App& app, Options& options)
{
    addCodes(app, options,
             Help::tr(R"(A code in place of an input, such as "E=0 T=10 A=110 N=111")"));
}

} // namespace huffviz
