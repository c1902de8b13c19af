// What the chapters that go through a message share.
#pragma once

#include "core/chapters/chapter.h"

namespace huffviz {

/// A cell with its symbol alone, filled if `progress` has reached it.
StripPanel::Cell cellOf(const Alphabet& alphabet, const CompactMessage& message, qsizetype index,
                        const Progress& progress);
/// The cell that a step is at.
qsizetype currentCell(const Progress& progress);
Panel messagePanel(const QString& title, StripPanel strip);
/// The message with the code words that have been written.
Panel encodingPanel(const SharedMessages& messages, const Progress& progress);

/// A loop over the symbols of a message, with its first line, its body and its last line.
Pseudocode eachSymbolCode(const Progress& progress, const QString& start, const QString& body,
                          const QString& end);

} // namespace huffviz
