// Which column of a table holds the symbols, and which their values.
#pragma once

#include "core/input/tables/body.h"

namespace huffviz {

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

/// Notes the columns that it leaves out. Throws InputError where the request names a column that
/// the table does not have.
Columns chooseColumns(Sheet& sheet, const Body& body, const TableRequest& request);

/// Asks the user which of `names` to read. `sentence` has a %1 for them.
Ambiguity whichColumn(const QString& sentence, const QStringList& names, const Reading& reading);

} // namespace huffviz
