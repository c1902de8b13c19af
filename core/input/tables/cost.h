// How badly an interpretation accounts for its text.
#pragma once

#include "core/input/tables/interpretation.h"

namespace huffviz {

/// Roughly, the number of things that it leaves unexplained: a column that it leaves out costs 1,
/// and so does a skipped line with a number in it. Known headings and symbols lower the cost.
double costOf(const Interpretation& found, const TableRequest& request);

/// Whether it seems to have misread numbers: symbols as values, or values as parts of symbols. Then
/// the user must be asked, even if no other interpretation is better.
bool isDoubtful(const Interpretation& found, const TableRequest& request);

} // namespace huffviz
