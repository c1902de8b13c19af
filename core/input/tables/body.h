// Tells the rows of symbols from the titles, headings and notes around them.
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

/// Sets the use of each row that is plainly no symbol's. A row that looks like data stays data,
/// whatever is wrong with it.
Body findBody(Sheet& sheet, const TableRequest& request);

} // namespace huffviz
