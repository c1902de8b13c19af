// Reads the arguments.
#pragma once

#include "app/options.h"

#include <variant>

namespace huffviz {

/// An exit code where all is done already: help was printed, or a mistake in the usage.
std::variant<Options, ExitCode> parseCommandLine(int argc, char** argv);

} // namespace huffviz
