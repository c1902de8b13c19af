// The tree of a packed file, whose symbols are bytes and perhaps the end marker.
#pragma once

#include "core/formats/assignments/layout.h"
#include "core/input/progress.h"

class QIODevice;

namespace huffviz {

/// Its leaves. The word of a leaf that is the whole tree is empty.
using ByteTree = std::vector<HeaderLeaf>;

/// A file that is to be packed, or was.
struct Original {
    /// It is read from its start each time, so it must be able to seek.
    explicit Original(QIODevice& device, const ProgressCallback& onProgress = {});

    /// The end marker occurs once.
    qint64 countOf(qint64 number) const { return number == endMarkerNumber ? 1 : counts[number]; }

    QIODevice& file;
    qint64 size = 0;
    std::array<qint64, 256> counts{};
    /// The bytes that occur, as they first do.
    std::vector<int> firstSeen;
};

/// Calls `visit` with each piece of `file` from its start, until that returns false.
void forEachPieceOf(QIODevice& file, qint64 pieceSize,
                    const std::function<bool(QByteArrayView)>& visit,
                    const ProgressCallback& onProgress = {});

/// Gives `leaves`, the oldest first, the words that the layout's rules lead to.
ByteTree withWords(ByteTree leaves, const Layout& layout);
/// The layout's own tree. It is empty where there is no symbol at all.
ByteTree treeFor(const Original& original, const Layout& layout);

/// Null where the tree has no such leaf.
const HeaderLeaf* leafOf(const ByteTree& tree, qint64 number);
/// Why `tree` cannot code the original; empty where it can.
QString gapIn(const ByteTree& tree, const Original& original, const Layout& layout);
/// The bits of the message and of any end marker, with a tree that has no gap.
qint64 costOf(const ByteTree& tree, const Original& original, const Layout& layout);

/// "A", or "0xC3" for a byte that is no character by itself.
QString signOfNumber(qint64 number);
/// As it stands in a sentence.
QString nameOfNumber(qint64 number);

/// Reads the scheme List. `name` is the file's. Throws InputError.
ByteTree treeInList(const QByteArray& bytes, const QString& name);
QByteArray listBytes(const ByteTree& tree);

} // namespace huffviz
