// Other texts in place of some of a tree's code words.
#pragma once

#include "core/scene/tree.h"

#include <map>

namespace huffviz {

/// An empty text hides the node's code word.
using Captions = std::map<NodeId, QString>;

Tree withCaptions(Tree tree, Captions captions);

} // namespace huffviz
