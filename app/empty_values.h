// CLI11 reads --text= as --text, and so takes the next argument for its value.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace huffviz {

/// The arguments, with each --flag= as the flag and an empty argument.
std::vector<std::string> withEmptyValues(const std::vector<std::string>& arguments,
                                         const std::function<bool(const std::string&)>& takesValue);

} // namespace huffviz
