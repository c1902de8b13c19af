#include "core/activities/files/file_panels.h"

#include "core/huffman/statistics.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <numeric>
#include <span>

namespace huffviz {
namespace {

bool isLiteral(const BlockStep& step)
{
    return step.kind == TableKind::Literals && step.value < deflate::endOfBlock;
}

/// The symbol of the literal that brought `byte` into the block. A copy of it has the same colour.
SymbolId symbolOfByte(int byte, const std::vector<BlockStep>& steps)
{
    const auto literal = std::ranges::find_if(
        steps, [byte](const BlockStep& step) { return isLiteral(step) && step.value == byte; });
    return literal == steps.end() ? noSymbol : literal->symbol;
}

bool writesText(const std::vector<BlockStep>& steps)
{
    const auto others = std::ranges::count_if(steps, [](const BlockStep& step) {
        return isLiteral(step) && !isPrintableByte(step.value);
    });
    return others <= std::ssize(steps) / 5;
}

QString signOfByte(int byte, bool isOfText)
{
    if (isOfText || byte == unknownByte) {
        return isPrintableByte(byte) ? QString(QChar(byte)) : "·";
    }
    return hexOf(byte, 2);
}

Panel blockPanel(const QString& id, const QString& title, StripPanel strip,
                 std::vector<StripPanel::Cell> cells)
{
    strip.count = std::ssize(cells);
    strip.cellAt = [cells = std::move(cells)](qsizetype index) { return cells[index]; };
    strip.isCompact = true;
    return stepPanel(id, title, std::move(strip));
}

} // namespace

Panel tablesPanel(const std::shared_ptr<const Inspection>& found, int current)
{
    constexpr int longestPartName = 16;
    const auto count = static_cast<int>(found->tables.size());
    const QString title = Tr::tr("%1 Huffman table(s)", nullptr, count).arg(formatCount(count));
    return {fileTablesId, title,
            TablePanel{.source = found,
                       .columns = {{title, TablePanel::Kind::Text}},
                       .rowCount = count,
                       .rowAt =
                           [found](int row) {
                               return TablePanel::Row{
                                   {nameOf(*found, found->tables[row], longestPartName)}};
                           },
                       .currentRow = current,
                       .picking = TablePanel::Picking::BySelection}};
}

Panel symbolsPanel(TableKind kind, const SharedSymbols& symbols, SymbolId lit)
{
    std::size_t longest = 1;
    for (const FileSymbol& symbol : *symbols) {
        longest = std::max(longest, symbol.word.size());
    }
    const auto rowAt = [kind, symbols](SymbolId row) {
        const FileSymbol& symbol = (*symbols)[row];
        return TablePanel::Row{
            {meaningOf(kind, symbol.value).name, QString::fromStdString(symbol.word)}, row};
    };
    return {fileSymbolsId, Tr::tr("Symbols and their words"),
            TablePanel{.source = symbols,
                       .columns = {{Tr::tr("Symbol"), TablePanel::Kind::Text},
                                   {Tr::tr("Code"), TablePanel::Kind::Word,
                                    QString(static_cast<qsizetype>(longest), u'0')}},
                       .rowCount = static_cast<int>(symbols->size()),
                       .rowAt = rowAt,
                       .currentRow = lit,
                       .picking = TablePanel::Picking::BySelection}};
}

Panel bytesPanel(const Inspection& found)
{
    const deflate::Breakdown& bits = found.bits;
    const auto bar = [](const QString& name, qint64 count, Tint tint = Tint::Quiet) {
        const double bytes = static_cast<double>(count) / 8;
        return BarsPanel::Bar{
            name,
            bytes,
            {bytes < 1000 ? formatRounded(bytes, 1) : formatCount(qRound64(bytes))},
            tint};
    };
    const QString footnote =
        !found.isAllUnpacked
            ? Tr::tr("Entries that cannot be unpacked count as message.")
            : Tr::tr("Unpacked: %1 bytes. Textbook Huffman, with no table and no copies: %2.")
                  .arg(formatCount(std::reduce(found.counts.begin(), found.counts.end())),
                       bar({}, huffmanBits(found.counts)).figures.front());
    return {"bytes", Tr::tr("Where its %1 bytes go").arg(formatCount(bits.bytes())),
            BarsPanel{{bar(Tr::tr("Header"), bits.header), bar(Tr::tr("Table"), bits.tables),
                       bar(Tr::tr("Message"), bits.message, Tint::Accent),
                       bar(Tr::tr("Padding"), bits.padding)},
                      {},
                      footnote}};
}

Panel blockBitsPanel(const std::vector<BlockStep>& steps, int done, bool lightsLast)
{
    std::vector<StripPanel::Cell> cells;
    for (const BlockStep& step : steps) {
        const bool isDone = std::ssize(cells) < done;
        const bool isCurrent = lightsLast && std::ssize(cells) == done - 1;
        const QString bits = QString::fromStdString(step.word + step.extraBits);
        cells.push_back({.tile = {meaningOf(step.kind, step.value).sign,
                                  step.kind == TableKind::Literals ? step.symbol : noSymbol},
                         .look = isDone ? StripPanel::Look::Filled : StripPanel::Look::None,
                         .bits = bits,
                         .doneBits = isDone ? bits.size() : 0,
                         .tint = isCurrent ? Tint::Hot : Tint::Plain,
                         .isCurrent = isCurrent,
                         .isNew = isCurrent,
                         .extraBits = std::ssize(step.extraBits)});
    }
    return blockPanel("blockBits", Tr::tr("The block’s bits"),
                      {.form = StripPanel::Form::Reading,
                       .current = std::max(0, done - 1),
                       .tilesName = Tr::tr("Symbol"),
                       .bitsName = Tr::tr("Bits")},
                      std::move(cells));
}

Panel outputPanel(const std::vector<BlockStep>& steps, int done)
{
    const bool isOfText = writesText(steps);
    std::vector<StripPanel::Cell> cells;
    for (const BlockStep& step : std::span(steps).first(done)) {
        const bool isLast = &step == &steps[done - 1];
        for (const int byte : step.written) {
            cells.push_back({.tile = {signOfByte(byte, isOfText), symbolOfByte(byte, steps)},
                             .isCurrent = isLast,
                             .isNew = isLast});
        }
    }
    const qsizetype last = std::max<qsizetype>(0, std::ssize(cells) - 1);
    return blockPanel("output", Tr::tr("The block’s output"),
                      {.current = last, .tilesName = Tr::tr("Output")}, std::move(cells));
}

} // namespace huffviz
