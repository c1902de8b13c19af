#include "app/json.h"

#include "app/output.h"

namespace huffviz {
namespace {

// The JSON library's numbers end at 64 bits. A longer one is stored as a string under this key,
// which no user's text can equal, and is printed as a bare number.
constexpr std::string_view digitsKey = "#digits";

} // namespace

Json jsonWeight(const Weight& weight, const WeightScale& scale)
{
    if (weight % scale.denominator == 0) {
        return {{digitsKey, exactWeight(weight / scale.denominator, {})}};
    }
    if (scale.asFraction) {
        return ratio(weight, scale.denominator);
    }
    return {{digitsKey, exactWeight(weight, scale)}};
}

Json jsonSymbols(const Alphabet& alphabet, const Code& code)
{
    Json symbols = Json::array();
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        symbols.push_back({{"symbol", alphabet.symbols[symbol].text},
                           {"weight", jsonWeight(alphabet.symbols[symbol].weight, alphabet.scale)},
                           {"code", code[symbol]}});
    }
    return symbols;
}

void printJson(const Json& json)
{
    const std::string text = json.dump();
    const std::string opening = "{\"" + std::string(digitsKey) + "\":\"";
    std::string_view rest = text;
    for (auto at = rest.find(opening); at != std::string_view::npos; at = rest.find(opening)) {
        print(rest.substr(0, at));
        rest.remove_prefix(at + opening.size());
        const auto end = rest.find('"');
        print(rest.substr(0, end));
        rest.remove_prefix(end + std::string_view("\"}").size());
    }
    print(rest);
    print("\n");
}

} // namespace huffviz
