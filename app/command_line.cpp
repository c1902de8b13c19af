// Reads the arguments.
#include "app/flags.h"
#include "app/output.h"

namespace huffviz {
namespace {

CLI::App& askedOf(CLI::App& app)
{
    return app.get_subcommands().empty() ? app : *app.get_subcommands().front();
}

/// Newer versions of CLI11 would break the examples into new lines, and drop their indent.
std::string helpOf(CLI::App& app)
{
    CLI::App& asked = askedOf(app);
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
    if (!app.get_subcommands().empty() && leftOver.front().startsWith("--") &&
        app.get_option_no_throw(leftOver.front().toStdString()) != nullptr) {
        return Help::tr("%1 does not apply to %2.")
            .arg(leftOver.front(), app.get_subcommands().front()->get_name().c_str());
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
    addAdaptive(app, options);
    addGivenCode(app, options);
    addRootBits(app, options, Help::tr("Decode by a table, which peeks at so many bits"));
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
    if (const QString conflict = conflictIn(askedOf(app), options); !conflict.isEmpty()) {
        printError(conflict);
        return BadInput;
    }
    for (const QString& note : notesOnIdleFlags(app, askedOf(app), options)) {
        printNote(note);
    }
    return options;
}

} // namespace huffviz
