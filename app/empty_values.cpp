#include "app/empty_values.h"

namespace huffviz {

std::vector<std::string> withEmptyValues(const std::vector<std::string>& arguments,
                                         const std::function<bool(const std::string&)>& takesValue)
{
    std::vector<std::string> result;
    bool isValue = false;
    bool flagsHaveEnded = false;
    for (const std::string& argument : arguments) {
        const bool isFlag = !isValue && !flagsHaveEnded && argument.starts_with('-');
        const std::string name = argument.substr(0, argument.size() - 1);
        if (isFlag && name.starts_with("--") && argument.ends_with('=') && takesValue(name)) {
            result.insert(result.end(), {name, ""});
        } else {
            result.push_back(argument);
        }
        flagsHaveEnded = flagsHaveEnded || (isFlag && argument == "--");
        isValue = isFlag && takesValue(argument);
    }
    return result;
}

} // namespace huffviz
