#include "core/input/pasting.h"

#include "core/input/tables/cells.h"
#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

#include <QFileInfo>

namespace huffviz {
namespace {

constexpr qsizetype longestTried = 20'000;

qsizetype typedPairCount(const QString& text)
{
    if (!text.contains(u':') && !text.contains(u'=')) {
        return 0;
    }
    try {
        const Table table = readInlineTable(text.left(longestTried), Values::Weights);
        const auto isPair = [](const Entry& entry) { return isNumber(entry.value); };
        return std::ranges::all_of(table.entries, isPair) ? std::ssize(table.entries) : 0;
    } catch (const InputError&) {
        return 0;
    }
}

bool readsAsTable(const QString& text)
{
    try {
        return alphabetOf(readTable(cleanText(text), Values::Weights)).size() > 1;
    } catch (const Ambiguity&) {
        return true;
    } catch (const InputError&) {
        return false;
    }
}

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

bool looksLikeTypedTable(const QString& text)
{
    return text.size() <= 2000 && typedPairCount(text) > 1;
}

std::optional<Input> pastedInput(const QString& text, const Input& current, bool replacesAll)
{
    const bool isLong = text.size() > longestTried;
    const bool hasCells = text.trimmed().contains(u'\n') || text.contains(u'\t');
    const bool isTable = current.isTable()
                             ? isLong || (typedPairCount(text) == 0 &&
                                          (hasCells || (replacesAll && readsAsTable(text))))
                             : replacesAll && !isLong && isCells(text);
    if (!isTable && text.size() <= longestEditable) {
        return std::nullopt;
    }
    Input input{.kind = isTable ? Input::Kind::Table : Input::Kind::Text,
                .counting = current.counting};
    input.file = std::make_shared<const File>(
        File{isTable ? Tr::tr("Pasted cells") : Tr::tr("Pasted text"), {}, text.toUtf8()});
    return input;
}

} // namespace huffviz
