// The decoding of the first symbols of a DEFLATE block, a code word at a time.
#pragma once

#include "core/formats/files/file_table.h"
#include "core/scene/marks.h"

namespace huffviz {

/// In place of a byte that is copied from an earlier block.
constexpr int unknownByte = -1;

struct BlockStep {
    /// The table in which the word is looked up, and what it finds.
    TableKind kind;
    int value;
    /// Its place among the table's symbols, as symbolsOf() lists them.
    SymbolId symbol;
    /// In the order in which they are read.
    std::string word;
    std::string extraBits;
    /// The bytes that it adds to the output.
    std::vector<int> written;
    Narration narration;
};

/// Throws InputError.
std::vector<BlockStep> firstSteps(QIODevice& file, const Inspection& inspection,
                                  const TablePlace& table);

} // namespace huffviz
