// Cutting text into rows and cells at a given delimiter.
#pragma once

#include "core/input/tables/sheet.h"

namespace huffviz {

/// In the order of preference. None leaves each line as one cell.
enum class Delimiter {
    Tab,
    Bar,
    Semicolon,
    Arrow,
    Colon,
    Equals,
    Dash,
    Comma,
    Spaces,
    Hyphen,
    None
};

/// Blank lines and ruled ones give no row. Throws InputError past the limit of symbols.
std::vector<Row> splitRows(QStringView text, Delimiter delimiter);

} // namespace huffviz
