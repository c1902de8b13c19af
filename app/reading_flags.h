// The flags that say how a table is to be read.
#pragma once

#include "app/options.h"

namespace huffviz {

Names<std::optional<Cut>> cutNames();
Names<std::optional<Shape>> shapeNames();
Names<DecimalMark> decimalMarkNames();
Names<FirstLine> firstLineNames();

/// Throws InputError.
Reading readingOf(const Options& options);

/// The flags to add to `given`, so that the ambiguity is settled.
QString remedyFor(const Ambiguity& ambiguity, const Reading& given);

} // namespace huffviz
