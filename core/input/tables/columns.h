// Which column of a table holds the symbols, and which their values.
#pragma once

#include "core/input/reading.h"
#include "core/input/tables/sheet.h"
#include "core/input/tables/table.h"

namespace huffviz {

struct Columns {
    /// Negative where the table has only values.
    int symbols = -1;
    int values = -1;
    /// The names of all that could hold the values, and of the one that does.
    QStringList choices;
    QString chosen;
};

/// Notes the columns that it leaves out. Throws InputError or Ambiguity.
Columns chooseColumns(Sheet& sheet, const QStringList& headings, Values values,
                      const Reading& reading);

} // namespace huffviz
