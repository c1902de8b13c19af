// Reads the arguments.
#pragma once

#include "app/options.h"

#include <string>
#include <variant>
#include <vector>

namespace huffviz {

/// An exit code where all is done already: help was printed, or a mistake in the usage.
std::variant<Options, ExitCode> parseCommandLine(std::vector<std::string> arguments);

} // namespace huffviz
