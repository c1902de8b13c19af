#include "core/input/source/pasting.h"

#include "core/input/tables/cells.h"
#include "core/input/tables/table_reader.h"
#include "core/input/tables/tokens.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

#include <QFileInfo>

namespace huffviz {
namespace {

constexpr qsizetype longestTried = 20'000;

/// A spreadsheet puts a tab into every line.
bool isCells(const QString& text)
{
    const QStringList lines = text.split(u'\n', Qt::SkipEmptyParts);
    return lines.size() > 1 &&
           std::ranges::all_of(lines, [](const QString& line) { return line.contains(u'\t'); }) &&
           readsAsTable(text);
}

} // namespace

Input::Kind kindOfFile(const QString& path)
{
    const QStringList tables{"csv", "tsv", "tab", "json", "xls", "xlsx", "xlsm", "ods", "numbers"};
    return tables.contains(QFileInfo(path).suffix().toLower()) ? Input::Kind::Table
                                                               : Input::Kind::Text;
}

bool couldBeWeights(const QString& text)
{
    constexpr qsizetype longest = 2000;
    if (text.size() > longest || !hasDigit(text)) {
        return false;
    }
    const std::vector<Cell> tokens = tokensOf(text, Commas::Apart);
    return tokens.size() > 1 &&
           4 * std::ranges::count(tokens, true, &Cell::isNumber) >= std::ssize(tokens);
}

bool readsAsTable(const QString& text)
{
    const Interpretation found = interpretTable(cleanText(text), {.isTyped = true});
    return !found.fault && (found.table.entries.size() > 1 || found.question);
}

bool looksLikeTypedTable(const QString& text)
{
    // Digits alone, such as "1 0 1 1", are as likely a message.
    static const QRegularExpression mark(R"([^\d\s])");
    return couldBeWeights(text) && text.contains(mark) && readsAsTable(text);
}

bool hasSeveralPairs(const QString& text)
{
    static const QRegularExpression pairs(R"(\S[:=]\s*[\d.]+\W+\S+[:=]\s*[\d.])");
    return text.contains(pairs);
}

std::optional<Input> pastedInput(const QString& text, const Input& current, bool replacesAll)
{
    const bool isLong = text.size() > longestTried;
    const bool hasCells = text.trimmed().contains(u'\n') || text.contains(u'\t');
    const auto addsPairs = [&] {
        const Interpretation found =
            interpretTable(cleanText(text), {.reading = {.cut = Cut::Pairs}});
        return !replacesAll && !found.isFaulty();
    };
    const bool isTable = !current.isMessage() ? isLong || (hasCells && !addsPairs())
                                              : replacesAll && !isLong && isCells(text);
    if (!isTable && text.size() <= longestEditable) {
        return std::nullopt;
    }
    const Input::Kind ofTable = current.isCode() ? current.kind : Input::Kind::Table;
    Input input{.kind = isTable ? ofTable : Input::Kind::Text, .counting = current.counting};
    input.file = std::make_shared<const File>(
        File{isTable ? Tr::tr("Pasted cells") : Tr::tr("Pasted text"), {}, text.toUtf8()});
    return input;
}

} // namespace huffviz
