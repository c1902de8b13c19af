// The decoding of the first symbols of a DEFLATE block, a code word at a time.
#pragma once

#include "core/formats/files/file_table.h"
#include "core/steps/narration.h"

namespace huffviz {

struct BlockStep {
    /// The table in which the word is looked up, and what it finds.
    TableKind kind;
    int value;
    /// In the order in which they are read.
    std::string word;
    std::string extraBits;
    /// What it adds to the output, a sign for each byte.
    QString written;
    Narration narration;
};

/// Throws InputError.
std::vector<BlockStep> firstSteps(QIODevice& file, const Inspection& inspection,
                                  const TablePlace& table);

} // namespace huffviz
