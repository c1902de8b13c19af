// What the pieces of a header say, for whoever writes them and for whoever reads them.
#pragma once

#include "core/huffman/header.h"
#include "core/scene/panels.h"

namespace huffviz {

/// "Preorder".
QString schemeName(Scheme scheme);
/// What the scheme writes, in one sentence.
QString schemeSentence(const HeaderFormat& format);

// `name` is that of the piece's leaf, as it stands in a sentence.
Narration narrateWriting(const Header& header, const HeaderPiece& piece, const QString& name);
Narration narrateReading(const Header& header, const HeaderPiece& piece, const QString& name);

/// What stands for a piece that names no symbol.
QString signOf(const HeaderPiece& piece);

/// What a receiver knows of a tree, by node.
struct KnownTree {
    std::vector<bool> isHidden;
    /// A leaf whose symbol is still to come.
    std::vector<bool> isBlank;
};

/// After the first `count` pieces. `nodeOf` gives the node that a piece is about.
KnownTree knownAfter(const Header& header, qsizetype count, const Forest& forest,
                     const std::function<NodeId(const HeaderPiece&)>& nodeOf);

// After `done` pieces. With `isCurrent`, the line of the last one is lit.
Pseudocode writingCode(const Header& header, qsizetype done, bool isCurrent);
Pseudocode readingCode(const Header& header, qsizetype done, bool isCurrent);

} // namespace huffviz
