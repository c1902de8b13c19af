// Where a file's blocks should end, and the code and table of each.
#pragma once

#include "core/input/counting.h"

namespace huffviz {

struct PlannedBlock {
    QByteArrayView bytes;
    ByteCounts counts;
};

/// A new block begins where a table of its own would save more than it costs.
std::vector<PlannedBlock> planBlocks(QByteArrayView bytes);

struct Bits {
    quint32 value;
    unsigned length;
};

struct BlockCode {
    explicit BlockCode(const ByteCounts& counts);

    /// By byte, and then the end of the block.
    std::vector<Bits> words;
    /// As the block's head sends it.
    std::vector<Bits> table;
    qint64 tableBits = 0;
    /// With the end of the block.
    qint64 messageBits = 0;
};

} // namespace huffviz
