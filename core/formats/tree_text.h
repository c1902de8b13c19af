// The trees of a step as source for Graphviz, Mermaid and TikZ.
#pragma once

#include "core/steps/snapshot.h"

namespace huffviz {

/// By symbol: its colour, as "#RRGGBB".
using Colouring = std::function<QString(SymbolId)>;

QString graphvizOf(const Run& run, const Snapshot& snapshot, const Colouring& colourOf);
QString mermaidOf(const Run& run, const Snapshot& snapshot, const Colouring& colourOf);
/// Why Mermaid will refuse `source` unless its limits are raised; empty if it will not.
QString mermaidWarning(const QString& source);
/// A whole document. Throws InputError where the tree is more than TeX can hold.
QString tikzOf(const Run& run, const Snapshot& snapshot, const Colouring& colourOf);

} // namespace huffviz
