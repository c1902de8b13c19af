// The kinds of flag, and the flags that several commands share.
#pragma once

#include "app/options.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <CLI/CLI.hpp>

namespace huffviz {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

CLI::Option* addText(CLI::App& app, const std::string& name, const std::string& typeName,
                     Argument& target, const QString& help);
void addFlag(CLI::App& app, const std::string& name, bool& target, const QString& help);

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

void addInputAndRules(CLI::App& app, Options& options);
void addRootBits(CLI::App& app, Options& options, const QString& help);
void addAdaptive(CLI::App& app, Options& options);
/// For the command that was asked for, once it is parsed: the flag that contradicts another, and
/// why. Empty if there is none.
QString conflictIn(const CLI::App& command, const Options& options);
/// A note for each flag that is accepted, but changes nothing here.
QStringList notesOnIdleFlags(const CLI::App& app, const CLI::App& command, const Options& options);
void addCodes(CLI::App& app, Options& options, const QString& help);
void addGivenCode(CLI::App& app, Options& options);
/// All commands, each with its flags.
void addCommands(CLI::App& app, Options& options);

} // namespace huffviz
