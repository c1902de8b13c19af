#include "core/input/tables/interpretation.h"

#include "core/input/tables/cells.h"
#include "core/input/tables/tokens.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

void ask(Interpretation& found, const std::optional<Ambiguity>& question)
{
    found.question = found.question ? found.question : question;
}

/// `cause` has a %1 for the row. Without one, reading the entry will say what is wrong.
void markFaulty(Interpretation& found, const Entry& entry, const QString& cause = {})
{
    Row& row = found.sheet.rows[entry.row];
    row.isFaulty = true;
    if (!found.fault && !cause.isEmpty()) {
        found.fault =
            faultAt(found.table.placeOf(entry), cause.arg(found.sheet.quotation(row)), entry.span);
    }
}

/// Contests and homework put the number of symbols on the first line.
void dropRowCount(Interpretation& found, const TableRequest& request)
{
    const Reading& reading = request.reading;
    auto rows =
        found.sheet.rows | std::views::filter([&](const Row& row) {
            return row.use == Row::Use::Data && !isTotalWord(row.text(found.columns.symbols));
        });
    if (rows.empty() || !rows.front().isWholeLine() ||
        rowNumberOf(found.sheet.textOf(rows.front())) < 2 ||
        rowNumberOf(found.sheet.textOf(rows.front())) != std::ranges::distance(rows) - 1 ||
        reading.firstLine == FirstLine::Weight || reading.rows.contains(rows.front().place)) {
        return;
    }
    // In a column of values it may be one of them.
    if (found.columns.symbols < 0 && found.sheet.shape == Shape::Rows &&
        reading.firstLine == FirstLine::Unknown) {
        if (request.isTyped || !request.wantsWeights() ||
            !found.columns.headings.join("").isEmpty()) {
            return;
        }
        ask(found,
            Ambiguity(
                Tr::tr("At %1: %2 could be the number of rows that follow, or a weight.")
                    .arg(nameOf(rows.front().place), rows.front().text(0)),
                {{Tr::tr("The number of rows"),
                  settled(reading, &Reading::firstLine, FirstLine::RowCount)},
                 {Tr::tr("A weight"), settled(reading, &Reading::firstLine, FirstLine::Weight)}}));
    }
    rows.front().use = Row::Use::Count;
}

/// A row must have a value in its place, and no number elsewhere: "a,1,234" is not 1.
void collectEntries(Interpretation& found, const Body& body, const TableRequest& request)
{
    const Sheet& sheet = found.sheet;
    const int width = std::max(body.width, static_cast<int>(body.headings.size()));
    const bool isAligned =
        sheet.hasClearCells() && (sheet.shape == Shape::Rows || sheet.shape == Shape::Sideways);
    for (int index = 0; index < std::ssize(sheet.rows); ++index) {
        const Row& row = sheet.rows[index];
        if (row.use != Row::Use::Data) {
            continue;
        }
        const Cell& symbol = row.cell(found.columns.symbols);
        const Cell& value = row.cell(found.columns.values);
        const Entry entry{symbol.text, value.text.trimmed(),
                          row.place,   row.isMisfit ? row.span : spanOver(symbol.span, value.span),
                          value.span,  symbol.form,
                          index};
        const bool hasTypo = row.width() == width && !entry.value.isEmpty() && !value.isNumber;
        const bool isUneven =
            row.isMisfit ||
            (entry.value.isEmpty() && row.width() == 1 && !row.cell(0).isNumber &&
             sheet.shape == Shape::Rows) ||
            (row.usedWidth() > width &&
             (row.cell(width).isNumber || row.cells.back().isNumber ||
              (!isAligned && (row.usedWidth() > width + 1 || isShort(row.text(width)))))) ||
            (!isAligned && row.width() < body.width && !entry.value.isEmpty() &&
             request.reading.column.isEmpty());
        if (isUneven && !hasTypo && hasDigit(sheet.textOf(row))) {
            markFaulty(found, entry, Tr::tr("%1 is not written like the other symbols"));
        } else if (entry.value.isEmpty() || (isUneven && !hasTypo)) {
            markFaulty(found, entry, lackOfValue(request.values));
        } else {
            found.table.entries.push_back(entry);
            if (!request.isValue(value)) {
                markFaulty(found, entry);
            }
        }
    }
}

/// "k (120", but not "s1", "01" or "Room 101".
bool holdsNumber(const QString& symbol)
{
    return hasDigit(symbol) &&
           !std::ranges::all_of(symbol, [](QChar c) { return c.isLetterOrNumber(); }) &&
           !isInteger(symbol) && !isName(symbol) &&
           std::ranges::any_of(tokensOf(symbol.left(100)), &Cell::isNumber);
}

/// Only in a cell of its own may a symbol hold a number or a separator, and even there it is odd.
void checkSymbols(Interpretation& found)
{
    static const QRegularExpression separator(
        R"([,;:=|()[\]{}<>→：–—]$|^[([{<]|^[-*•]\s|\s-|[,;] |\.\.)");
    static const QRegularExpression gap(R"([\s,;:=|])");
    const Sheet& sheet = found.sheet;
    QSet<QString> seen;
    for (const Entry& entry : found.table.entries) {
        const bool isBare = entry.form == Cell::Form::Bare && entry.symbol.size() > 1 &&
                            (sheet.cut != Cut::Pairs || sheet.rows[entry.row].isWholeLine());
        const bool hasNumber = isBare && holdsNumber(entry.symbol);
        const bool isOdd = hasNumber || (isBare && entry.symbol.contains(separator));
        const bool isMiscut =
            sheet.shape == Shape::Rows
                ? sheet.cut >= Cut::Spaces && hasNumber && entry.symbol.contains(gap)
                : hasNumber || (isOdd && sheet.cut == Cut::Spaces);
        found.oddSymbols +=
            (isOdd ? 1.0 : 0.0) *
            ((hasNumber && sheet.cut != Cut::Pairs) || sheet.cut == Cut::Spaces ? 2 : 1) /
            static_cast<double>(found.table.entries.size());
        if (entry.symbol.isEmpty()) {
            markFaulty(found, entry,
                       Tr::tr("%1 has no symbol; for a blank one, write “space” or “newline”"));
        } else if (isMiscut) {
            markFaulty(found, entry, Tr::tr("%1 is not written like the other symbols"));
        } else if (seen.contains(entry.symbol)) {
            markFaulty(found, entry);
        }
        seen << entry.symbol;
    }
}

/// No other row shows what the rest of a lone row is. A lone number may be a symbol.
void checkLoneRow(Interpretation& found, const TableRequest& request)
{
    const Entry& entry = found.table.entries.front();
    if (found.columns.symbols < 0 && request.isTyped && request.wantsWeights()) {
        markFaulty(found, entry, lackOfValue(request.values));
    } else if (found.columns.unexplained > 0 ||
               (entry.symbol.count(u' ') > 2 && !found.sheet.hasClearCells())) {
        markFaulty(found, entry,
                   Tr::tr("%1 is neither pairs such as a:5 b:9 nor a list of numbers"));
    }
}

/// One question for them all, so that one answer settles it.
void askAboutRows(Interpretation& found, std::vector<int> doubtful, const Reading& reading)
{
    const Sheet& sheet = found.sheet;
    std::erase_if(doubtful, [&](int index) { return sheet.rows[index].use != Row::Use::Data; });
    if (doubtful.empty()) {
        return;
    }
    std::vector<Ambiguity::Way> ways{{Tr::tr("A symbol"), reading}, {Tr::tr("Skip it"), reading}};
    for (const int index : doubtful) {
        ways[0].reading.rows[sheet.rows[index].place] = true;
        ways[1].reading.rows[sheet.rows[index].place] = false;
    }
    const Row& row = sheet.rows[std::ranges::min(doubtful)];
    const QString more = doubtful.size() > 1 ? Tr::tr(" So could %n more line(s).", nullptr,
                                                      static_cast<int>(doubtful.size()) - 1)
                                             : QString();
    ask(found, Ambiguity(Tr::tr("At %1: %2 could be a symbol and its value, or a title or note.")
                                 .arg(nameOf(row.place), sheet.quotation(row)) +
                             more,
                         ways, row.span));
}

void noteSkippedRows(Interpretation& found)
{
    using Use = Row::Use;
    Sheet& sheet = found.sheet;
    const std::map<Use, QString> names{{Use::Headings, Tr::tr("the headings")},
                                       {Use::Title, Tr::tr("a title")},
                                       {Use::Note, Tr::tr("a note")},
                                       {Use::Count, Tr::tr("the number of rows")},
                                       {Use::Skipped, Tr::tr("as asked")}};
    for (auto first = sheet.rows.begin(), end = first; first != sheet.rows.end(); first = end) {
        end = std::find_if(first, sheet.rows.end(),
                           [&](const Row& row) { return row.use != first->use; });
        // Skipping a known heading needs no note.
        const bool isKnown =
            first->use == Use::Headings && !hasDigit(sheet.textOf(*first)) &&
            (sheet.cut == Cut::Json || std::ranges::any_of(first->texts(), isLongHeading));
        if (names.contains(first->use) && !isKnown) {
            const QString place = nameOf(first->place);
            sheet.notes << Tr::tr("Skipped %1: %2%3.")
                               .arg(names.at(first->use), sheet.quotation(*first),
                                    end - first == 1 ? Tr::tr(", at %1").arg(place)
                                                     : Tr::tr(" and more, from %1 to %2")
                                                           .arg(place, nameOf((end - 1)->place)));
        }
    }
    found.table.notes = sheet.notes + found.table.notes;
}

} // namespace

Interpretation interpret(Sheet given, const TableRequest& request)
{
    Interpretation found{std::move(given)};
    Sheet& sheet = found.sheet;
    Table& table = found.table;
    const bool isByCharacter =
        request.isTyped || !QStringView(sheet.source).trimmed().contains(u'\n');
    table.placeOf = [isByCharacter, text = sheet.source](const Entry& entry) {
        return isByCharacter && entry.span.length > 0 ? placeIn(text, entry.span.start)
                                                      : nameOf(entry.place);
    };
    const Body body = findBody(sheet, request);
    try {
        found.columns = chooseColumns(sheet, body, request);
    } catch (const InputError& error) {
        found.fault = error;
    }
    if (found.columns.values < 0) {
        return found;
    }
    found.question = found.columns.question;
    dropRowCount(found, request);
    collectEntries(found, body, request);
    ask(found, readValues(table, sheet.cut, request));
    if (found.columns.symbols < 0) {
        nameSymbols(table);
    } else {
        dropTotals(table, sheet, request);
        readSymbols(table, sheet, found.columns.headings.value(found.columns.symbols), request);
    }
    checkSymbols(found);
    if (table.entries.size() == 1 && body.headings.isEmpty() && request.reading.column.isEmpty()) {
        checkLoneRow(found, request);
    }
    askAboutRows(found, body.doubtful, request.reading);
    noteSkippedRows(found);
    return found;
}

} // namespace huffviz
