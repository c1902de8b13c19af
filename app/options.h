// What the command line asked for.
#pragma once

#include "core/input/input.h"
#include "core/steps/run.h"

#include <optional>
#include <string>

namespace huffviz {

enum ExitCode { Done = 0, AnswerIsNo = 1, BadInput = 2 };

/// An argument as the system passed it, if it was given.
using Argument = std::optional<std::string>;

struct Options {
    /// Null where the window is to open.
    ExitCode (*command)(const Options&) = nullptr;

    Argument text;
    Argument file;
    Argument weights;
    Argument example;
    Argument encoding;
    Rules rules;
    bool json = false;

    bool showsSwaps = false;
    bool showsState = false;
    Argument message;
    Argument bits;
    Argument bitsFile;
};

/// Throws InputError where the argument is not UTF-8.
QString textOf(const Argument& argument);

/// Nothing, where no input was given. Throws InputError.
std::optional<Input> inputOf(const Options& options);

/// Runs the algorithm and prints the notes on the input. Throws InputError.
Run runOf(const Options& options);

} // namespace huffviz
