// The list of a file's fields, and its bits.
#include "core/activities/assignment/file_walk.h"
#include "core/formats/assignments/explanations.h"
#include "core/formats/assignments/tree_reader.h"
#include "core/huffman/header.h"
#include "core/steps/header_steps.h"
#include "core/text/language.h"

namespace huffviz {

Panel FileWalk::listPanel(const Step* step) const
{
    using enum TablePanel::Kind;
    // After a mistake that has no name, nothing can be said of the fields that follow.
    const bool isUndone = m_found->hasSlipIn(Slip::Reach::Bytes);
    bool isInDoubt = isUndone;
    std::vector<TablePanel::Row> rows;
    int current = -1;
    for (const Row& row : m_rows) {
        const bool isTree = row.field.kind == LayoutField::Kind::Tree;
        const QString title = isTree ? Tr::tr("Tree: %1")
                                           .arg(schemeName(contents().tree.leaves.empty()
                                                               ? m_found->layout.tree.scheme
                                                               : contents().tree.format.scheme)
                                                    .toLower())
                                     : row.field.title();
        const bool isUnknown = isInDoubt || row.index < 0;
        current =
            step != nullptr && step->field == row.index ? static_cast<int>(rows.size()) : current;
        rows.push_back(
            {{row.isWrong ? "✗"
              : isUnknown ? "○"
                          : "✓",
              title,
              row.index < 0 ? QString() : formatCount(contents().fields[row.index].bitCount)}});
        const bool isExplained =
            m_found->hasSlipIn(Slip::Reach::Head) || m_found->verdict == FileVerdict::Suboptimal;
        isInDoubt = isInDoubt || (row.isWrong && !isExplained);
    }
    const auto wrong = std::ranges::find_if(m_rows, &Row::isWrong);
    const int rowToShow =
        step == nullptr && wrong != m_rows.end() ? static_cast<int>(wrong - m_rows.begin()) : -1;
    const QString title = Tr::tr("What the file holds");
    return {fileFieldsId, title,
            TablePanel{.source = m_found,
                       .columns = {{{}, Marks, "00"},
                                   {title, Text},
                                   {Tr::tr("Bits"), Number,
                                    formatCount(10 * contents().fields.back().endBit())}},
                       .rowCount = static_cast<int>(rows.size()),
                       .rowAt = [rows](int row) { return rows[row]; },
                       .currentRow = current,
                       .nearRows = {rowToShow},
                       .picking = TablePanel::Picking::BySelection}};
}

Panel FileWalk::bitsPanel(const Step* step) const
{
    constexpr qsizetype longestExcerpt = 60;
    FieldsPanel panel;
    for (const Row& row : m_rows) {
        FieldsPanel::Field field = shownField(row, step);
        const bool followsNumber = &row != m_rows.data() && (&row - 1)->field.isNumber();
        field.sharesLine =
            row.field.isNumber() ? followsNumber : row.field.kind > LayoutField::Kind::Message;
        if (!field.pieces.empty() || !field.note.isEmpty()) {
            panel.fields.push_back(std::move(field));
        }
    }
    const bool isUndone = m_found->hasSlipIn(Slip::Reach::Bytes);
    return {.id = fileBitsId,
            .title = isUndone ? Tr::tr("Its bits, read with that mistake undone")
                     : m_found->layout.fillsFromLowestBit
                         ? Tr::tr("Its bits, from the lowest of each byte")
                         : Tr::tr("Its bits"),
            .content = std::move(panel),
            .place = Panel::Place::Below,
            .isMain = true,
            .note =
                step != nullptr || contents().start.isEmpty()
                    ? QString()
                    : Tr::tr("The message: “%1”").arg(messageExcerpt(contents(), longestExcerpt))};
}

FieldsPanel::Field FileWalk::shownField(const Row& row, const Step* step) const
{
    FieldsPanel::Field field{
        .name = row.field.title(), .note = noteOn(row), .isWrong = row.isWrong};
    if (row.index < 0) {
        return field;
    }
    const FileField& part = contents().fields[row.index];
    const bool isCompared = row.isWrong && row.right != nullptr && row.field.isNumber();
    const std::string right = isCompared
                                  ? bitsOf(row.field.inByteOrder(row.right->value), row.field.bits)
                                  : std::string();
    qint64 end = part.firstBit;
    for (int index = 0; index < std::ssize(part.pieces); ++index) {
        const FilePiece& piece = part.pieces[index];
        if (piece.bits.empty()) {
            continue;
        }
        if (piece.firstBit > end) {
            field.pieces.emplace_back();
        }
        end = piece.firstBit + std::ssize(piece.bits);
        const Step here{
            row.index, step != nullptr && step->field == row.index && step->piece < 0 ? -1 : index};
        const bool hasWrongBit = showsWrongBit() && piece.firstBit <= m_found->firstWrongBit &&
                                 m_found->firstWrongBit < end;
        const bool differs = isCompared && right.compare(piece.firstBit - part.firstBit,
                                                         piece.bits.size(), piece.bits) != 0;
        field.pieces.push_back(
            {.tile = piece.leaf < 0 ? Tile()
                                    : Tile{signOfNumber(contents().tree.leaves[piece.leaf].number),
                                           piece.leaf},
             .bits = QString::fromStdString(piece.bits),
             .isWaiting = step != nullptr && here > *step,
             .isCurrent = step != nullptr && here == *step,
             .isWrong = hasWrongBit || differs,
             .wrongBit = static_cast<qsizetype>(
                 hasWrongBit ? m_found->firstWrongBit - piece.firstBit : -1)});
    }
    if (end < part.endBit()) {
        field.pieces.emplace_back();
    }
    return field;
}

QString FileWalk::noteOn(const Row& row) const
{
    if (row.index < 0) {
        return row.isWrong ? Tr::tr("missing") : QString();
    }
    const FileField& part = contents().fields[row.index];
    if (row.field.isNumber() && part.bitCount == row.field.bits) {
        const std::string bits = bitsOf(part.field.inByteOrder(part.value), part.field.bits);
        return row.isWrong && row.right != nullptr && numberIn(bits, row.field) != row.right->value
                   ? misreading(*row.right, bits)
                   : part.field.format(part.value);
    }
    if (row.isWrong && row.right != nullptr && showsWrongBit() && part.bitCount > 0 &&
        m_found->firstWrongBit >= part.endBit()) {
        return Tr::tr("the rest is missing");
    }
    const bool isEmpty = part.bitCount == 0 && row.field.kind != LayoutField::Kind::Padding;
    return !isEmpty ? QString() : part.fault.isEmpty() ? Tr::tr("no bits") : Tr::tr("missing");
}

} // namespace huffviz
