// The panels of Real files.
#pragma once

#include "core/formats/files/block_steps.h"
#include "core/formats/files/file_table.h"
#include "core/scene/panels.h"

namespace huffviz {

constexpr auto fileTablesId = "fileTables";
constexpr auto fileSymbolsId = "fileSymbols";

using SharedSymbols = std::shared_ptr<const std::vector<FileSymbol>>;

Panel tablesPanel(const std::shared_ptr<const Inspection>& found, int current);
Panel symbolsPanel(TableKind kind, const SharedSymbols& symbols, SymbolId lit);
/// Where the file's bytes go.
Panel bytesPanel(const Inspection& found);
/// A block's bits, as far as `done` of its steps have read them, and what those have written.
Panel blockBitsPanel(const std::vector<BlockStep>& steps, int done, bool lightsLast);
Panel outputPanel(const std::vector<BlockStep>& steps, int done);

} // namespace huffviz
