// A worked solution or a table, for a report: as HTML, and as plain text for a program that takes
// none.
#pragma once

#include "core/study/worked_solution.h"

namespace huffviz {

/// One page that needs no other file. `treePng` is shown `treeWidth` pixels wide, or narrower.
QString htmlOf(const std::vector<ReportSection>& sections, const QByteArray& treePng,
               int treeWidth);
/// Its cells are marked as text, so that a spreadsheet keeps 010 as 010.
QString htmlOf(const ReportTable& table);

QString plainTextOf(const std::vector<ReportSection>& sections);
/// With tabs between its cells.
QString plainTextOf(const ReportTable& table);

} // namespace huffviz
