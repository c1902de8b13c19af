#include "core/input/tables/table_reader.h"

#include "core/input/limits.h"
#include "core/input/tables/body.h"
#include "core/input/tables/cells.h"
#include "core/input/tables/columns.h"
#include "core/input/tables/cuts.h"
#include "core/input/tables/entries.h"
#include "core/input/tables/inline_table.h"
#include "core/input/tables/json_sheet.h"
#include "core/input/tables/shapes.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

/// "a,1,234" among rows of two cells must not be read as 1.
void refuseWideRows(const Sheet& sheet, const QStringList& headings)
{
    std::vector<int> widths;
    for (const Row& row : sheet.sample()) {
        widths.push_back(-row.usedWidth()); // Negative, so that of two as common the narrower wins.
    }
    const auto width = static_cast<int>(std::max<qsizetype>(headings.size(), -commonest(widths)));
    for (const Row& row : sheet.rows) {
        if (isNumber(row.cell(width)) && isNumber(row.cell(width - 1))) {
            refuseAt(Sheet::nameOf(sheet.places, row.place),
                     Tr::tr("%1 has more numbers than the table has columns; a number with a comma "
                            "or a space in it needs quotes")
                         .arg(row.quotation()));
        }
    }
}

Table tableOf(const Sheet& sheet, const Columns& columns, Values values)
{
    Table table{.placeOf = [places = sheet.places](
                               const Entry& entry) { return Sheet::nameOf(places, entry.place); },
                .notes = sheet.notes,
                .columns = columns.choices,
                .column = columns.chosen};
    for (const Row& row : sheet.rows) {
        const Entry entry{row.cell(columns.symbols), row.cell(columns.values).trimmed(), row.place};
        if (entry.value.isEmpty() && isTotalWord(entry.symbol) && entry.symbol.size() > 1) {
            table.notes << Tr::tr("Skipped the total, at %1.").arg(table.placeOf(entry));
        } else if (entry.value.isEmpty()) {
            refuseAt(table.placeOf(entry),
                     (values == Values::Weights ? Tr::tr("%1 has no weight")
                                                : Tr::tr("%1 has no code word"))
                         .arg(row.quotation()));
        } else {
            table.entries.push_back(entry);
        }
    }
    return table;
}

} // namespace

Table readTable(const QString& text, Values values, const Reading& reading)
{
    if (!text.isValidUtf16()) {
        throw InputError(Tr::tr("The table holds a broken character."));
    }
    Sheet sheet = looksLikeJson(text) ? sheetOfJson(text) : sheetOfText(text, values, reading);
    if (std::ranges::none_of(sheet.sample(), hasNumber)) {
        return {};
    }
    const auto isWhole = [](const Row& row) {
        return row.cells.size() == 3 && isNumber(row.cell(1)) && isNumber(row.cell(2));
    };
    QStringList headings = sheet.rows.front().cells;
    if (sheet.isOurs && std::all_of(sheet.rows.begin() + 1, sheet.rows.end(), isWhole)) {
        sheet.rows.erase(sheet.rows.begin());
    } else {
        setUpright(sheet);
        headings = keepBody(sheet, reading);
    }
    limits::checkSymbols(std::ssize(sheet.rows) - 1); // One may be the total.
    refuseWideRows(sheet, headings);
    const Columns columns = sheet.isOurs && reading.column.isEmpty()
                                ? Columns{0, values == Values::Weights ? 1 : 2}
                                : chooseColumns(sheet, headings, values, reading);
    if (columns.values < 0) {
        return {};
    }

    Table table = tableOf(sheet, columns, values);
    if (table.entries.empty()) {
        return table;
    }
    if (values == Values::Weights) {
        readNumbers(table, sheet, reading);
    } else {
        for (Entry& entry : table.entries) {
            entry.value = unquoted(entry.value).remove(u' ');
        }
    }
    if (columns.symbols < 0) {
        nameSymbols(table);
        return table;
    }
    if (values == Values::Weights) {
        dropTotals(table, !sheet.isOurs);
    }
    readSymbols(table, sheet, headings.value(columns.symbols));
    return table;
}

CodeWords readCodeWords(const QString& text, int radix)
{
    if (looksLikeJson(text)) {
        return codeWordsOf(readTable(text, Values::CodeWords), radix);
    }
    Table table;
    try {
        table = readInlineTable(text, Values::CodeWords);
    } catch (const InputError&) {
        // A line of pairs keeps the fault that was found in it.
        const bool isPairs =
            text.contains(QRegularExpression("[:=]")) && !text.trimmed().contains(u'\n');
        table = isPairs ? Table() : readTable(text, Values::CodeWords);
        if (table.entries.empty()) {
            throw;
        }
    }
    return codeWordsOf(table, radix);
}

} // namespace huffviz
