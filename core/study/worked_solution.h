// A run written out as a student would hand it in: counts, merges, tree, table and sums.
#pragma once

#include "core/scene/panels.h"
#include "core/steps/run.h"

namespace huffviz {

struct ReportTable {
    /// A spreadsheet must keep a symbol or a code word exactly as it is written.
    enum class Kind { Symbol, Word, Text, Number };

    struct Column {
        QString heading;
        Kind kind;
    };

    std::vector<Column> columns;
    /// A cell of the kind Symbol holds the symbol itself.
    std::vector<QStringList> rows;
};

struct ReportSection {
    QString title;
    QStringList paragraphs;
    std::optional<ReportTable> table;
    /// The picture of the finished tree belongs here.
    bool hasTree = false;
};

/// Each symbol with its weight and its word.
ReportTable codeTableOf(const Run& run);

/// `run` is Huffman's own. `message` is encoded in place of the input's.
std::vector<ReportSection> workedSolutionOf(const Run& run, const std::optional<Message>& message);

} // namespace huffviz
