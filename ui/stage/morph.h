// Lets the tree of one run glide into that of another run on the same symbols.
#pragma once

#include "core/huffman/forest.h"
#include "ui/stage/frame.h"

namespace huffviz {

/// A frame of forest `from`, with its nodes numbered as in `to`.
Frame renumbered(const Frame& frame, const Forest& from, const Forest& to);

} // namespace huffviz
