// One way to read a sheet: what each of its rows and columns is, and the table that results.
#pragma once

#include "core/input/tables/columns.h"

namespace huffviz {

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

} // namespace huffviz
