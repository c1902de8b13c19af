// One way to read a sheet: what each of its rows and columns is, and the table that results.
#pragma once

#include "core/input/tables/table.h"

namespace huffviz {

struct Body {
    /// Empty where there are none.
    QStringList headings;
    /// The cells that a symbol's row has.
    int width = 0;
    /// The rows that are taken as symbols' and could as well be titles or notes.
    std::vector<int> doubtful;
};

struct Columns {
    /// Negative where the table has only values.
    int symbols = -1;
    /// Negative where it has no numbers.
    int values = -1;
    /// By column: its heading, or the label that stands before it in each row.
    QStringList headings;
    /// The columns that are neither used nor plainly explained, as ranks and percentages are.
    int unexplained = 0;
    /// The symbols are numbers: they count up by one or could be no weights, or only rise, or
    /// neither.
    enum class Numbers { None, Counting, Rising, Other } numbers = Numbers::None;
    /// Where other columns would do as well.
    std::optional<Ambiguity> question;
};

struct Interpretation {
    /// Each row says what it was used as.
    Sheet sheet;
    Columns columns;
    Table table;
    /// What is wrong with the first row that should be a symbol's and cannot be.
    std::optional<InputError> fault;
    /// A question that only the user can answer. Until then, the table follows the first answer.
    std::optional<Ambiguity> question;

    /// From 0 to 2: how far the symbols seem to hold separators, or even numbers.
    double oddSymbols = 0;
    /// See costOf().
    double cost = 0;

    bool isFaulty() const { return fault || std::ranges::any_of(sheet.rows, &Row::isFaulty); }
};

/// Its table is empty where the sheet has no values.
Interpretation interpret(Sheet given, const TableRequest& request);

/// Roughly, the number of things that it leaves unexplained: a column that it leaves out costs 1,
/// and so does a skipped line with a number in it. Known headings and symbols lower the cost.
double costOf(const Interpretation& found, const TableRequest& request);

/// Whether it seems to have misread numbers: symbols as values, or values as parts of symbols. Then
/// the user must be asked, even if no other interpretation is better.
bool isDoubtful(const Interpretation& found, const TableRequest& request);

/// Asks the user which of `names` to read. `sentence` has a %1 for them.
Ambiguity whichColumn(const QString& sentence, const QStringList& names, const Reading& reading);

// The steps of interpret(), in order. They are in body.cpp, columns.cpp and entries.cpp.

/// Sets the use of each row that is plainly no symbol's. A row that looks like data stays data,
/// whatever is wrong with it.
Body findBody(Sheet& sheet, const TableRequest& request);

/// Notes the columns that it leaves out. Throws InputError where the request names a column that
/// the table does not have.
Columns chooseColumns(Sheet& sheet, const Body& body, const TableRequest& request);

/// Returns a question for the user if no number shows which decimal mark is used.
std::optional<Ambiguity> readValues(Table& table, Cut cut, const TableRequest& request);

/// Takes out the entries that sum up the others, and marks their rows. The numbers have been read.
void dropTotals(Table& table, Sheet& sheet, const TableRequest& request);

/// `heading` is that of the symbols' column. A symbol that is missing stays empty.
void readSymbols(Table& table, const Sheet& sheet, const QString& heading,
                 const TableRequest& request);

} // namespace huffviz
