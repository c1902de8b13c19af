// The ways in which symbols can lie among cells.
#pragma once

#include "core/input/tables/sheet.h"

namespace huffviz {

/// Pairs and patterns give a row for each symbol by themselves. Cutting at all punctuation could
/// lose a symbol such as ",", which only the other shapes would notice.
std::vector<Shape> shapesFor(Cut cut);

/// `sheet` with a row for each symbol, supposing that it has this shape: none where it cannot have
/// it, and several where it can in more ways than one.
std::vector<Sheet> reshaped(const Sheet& sheet, Shape shape);

} // namespace huffviz
