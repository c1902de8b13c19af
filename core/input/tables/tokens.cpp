#include "core/input/tables/tokens.h"

#include "core/input/tables/cells.h"

namespace huffviz {
namespace {

constexpr auto punctuation = R"(\s,;:=|()[\]{}<>→⇒⟶↦–—，；：＝、。（）│•)";

/// A hyphen parts "a-5", "a - 5" and "a->5", but not "e-mail" or ", -5".
QString separatorPattern()
{
    return QString(
               R"((?:[%1]|-+(?=>|\s|$)|(?<=[\w'"’”)])-+(?=\.?\d)|(?<=\d)-(?=[\pL"'])|\.\.+|^\h*\*\h))")
        .arg(punctuation);
}

QRegularExpression tokenPattern(Commas commas)
{
    return unicodePattern(
        QString(
            R"(%1++|((?:"(?:""|\\"|[^"])++"|"\\"|'(?:\\.|.)[^']*'|“[^“]+?”|‘[^‘]+?’|%2)(?=%1|$)|(?:(?!%1).)++))")
            .arg(separatorPattern(), numberPattern(commas)));
}

} // namespace

QString numberPattern(Commas commas)
{
    // "4,11" may be one number, but not as a part of "4,11,6".
    const QString withCommas =
        R"((?<!\d,)(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d{3})*,\d+)(?![,.]?\d)|)";
    return QString(R"((?:[-−]?(?:%1\d+ ?/ ?\d+|[\d.]*\d(?:[\x{a0}\x{202f}]\d{3})*))"
                   R"((?:[eE][-+]?\d+)?(?:\h?%)?\.?|[^%2-]*\p{N}[^%2-]*))")
        .arg(commas == Commas::InNumbers ? withCommas : QString(), punctuation);
}

std::vector<Cell> tokensOf(const QString& line, Commas commas, qsizetype offset)
{
    static const std::array patterns{tokenPattern(Commas::InNumbers), tokenPattern(Commas::Apart)};
    std::vector<Cell> tokens;
    for (const auto& match : patterns[static_cast<int>(commas)].globalMatch(line)) {
        if (match.hasCaptured(1)) {
            tokens.push_back({match.captured(),
                              {offset + match.capturedStart(), match.capturedLength()},
                              Cell::Form::Bare,
                              isNumber(match.captured())});
            checkRowCount(std::ssize(tokens));
        }
    }
    return tokens;
}

} // namespace huffviz
