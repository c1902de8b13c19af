#include "core/input/tables/shapes.h"

#include "core/input/tables/cells.h"
#include "core/input/tables/table.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

void dropEmptyColumns(Sheet& sheet)
{
    std::vector<bool> isUsed(sheet.width());
    for (const Row& row : sheet.rows) {
        // A title may stand further left than the table.
        const bool isAlone = row.filledCount() == 1 && !hasNumber(row) &&
                             !isShort(row.cells.join(QString()).trimmed());
        for (qsizetype column = 0; column < row.cells.size() && !isAlone; ++column) {
            const QString& cell = row.cells[column];
            isUsed[column] = isUsed[column] || (sheet.isExact ? !cell.isEmpty() : !isBlank(cell));
        }
    }
    for (Row& row : sheet.rows) {
        QStringList kept;
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            if (isUsed[column] || !isBlank(row.cells[column])) {
                kept << row.cells[column];
            }
        }
        row.cells = kept;
    }
}

/// A sentence that spaces have cut into cells.
bool isTitle(const Row& row)
{
    return row.numberCount() <= 1 && row.cells.size() > 2 && row.cells.back().contains(u' ') &&
           !isShort(row.cells.back()) && !isShort(row.cell(0));
}

/// `rows` are as wide as each other, and few.
bool isSideways(std::span<const Row> rows)
{
    const Row& head = rows.front();
    const qsizetype width = head.cells.size();
    if (rows.size() == 1) {
        return width > 1 && mostly(head.cells.sliced(1), isNumber) &&
               (width > 2 || isNumber(head.cell(0))) &&
               (isNumber(head.cell(0)) || head.cell(0).size() > 2);
    }
    if (width < 2 || (width == 2 && hasNumber(head))) {
        return false;
    }
    const QStringList heads = head.cells.sliced(1);
    if (width > 3 && !hasNumber(head) && mostly(head.cells, isShort) &&
        rows[1].numberCount() == width) {
        return true;
    }
    if (std::ranges::any_of(heads, isLongHeading) &&
        !mostly(heads, [](const QString& cell) { return !isLongHeading(cell); })) {
        return false;
    }
    const std::span<const Row> below = rows.subspan(1);
    const auto isWeightLabel = [&](const Row& row) {
        const Heading heading = headingOf(row.cell(0));
        return (heading == Heading::Weights || heading == Heading::CodeWords) && hasNumber(row) &&
               (row.cell(0).size() > 2 || width > std::ssize(rows) + 1);
    };
    if (width > 2 && std::ranges::any_of(below, isWeightLabel)) {
        return true;
    }
    if (std::ranges::none_of(head.cells, isLongHeading) && isNumber(below.front().cell(0)) &&
        (rows.size() == 2 || width > std::ssize(rows)) && mostly(below.front().cells, isNumber)) {
        return !mostly(head.cells, isNumber) ? rows.size() == 2 || mostly(head.cells, isShort)
                                             : width > 3 && rows.size() == 2;
    }
    return width > std::ssize(rows) && !mostly(heads, isNumber) && mostly(heads, isShort) &&
           (width > 3 || !mostly(below, [](const Row& row) { return isShort(row.cell(0)); }));
}

/// Strips of `height` rows, of which only the first keeps its labels.
std::vector<Row> turned(std::span<const Row> block, std::ptrdiff_t height, int width)
{
    std::vector<Row> rows;
    for (std::ptrdiff_t top = 0; top < std::ssize(block); top += height) {
        for (int column = top > 0 && block[top].cell(0) == block[0].cell(0) ? 1 : 0; column < width;
             ++column) {
            Row upright{column + 1};
            for (const Row& row : block.subspan(top, height)) {
                upright.cells << row.cell(column);
            }
            if (upright.filledCount() > 0) {
                rows.push_back(std::move(upright));
            }
        }
    }
    return rows;
}

void turnSideways(Sheet& sheet)
{
    constexpr std::size_t mostRows = 20;
    if (sheet.rows.empty() || sheet.rows.size() > mostRows) {
        return;
    }
    std::vector<int> widths;
    for (const Row& row : sheet.rows) {
        if (hasNumber(row)) {
            widths.push_back(static_cast<int>(row.cells.size()));
        }
    }
    const int usual = commonest(widths);
    const auto isWide = [&](const Row& row) {
        return 2 * row.filledCount() > usual && !isTitle(row);
    };
    const auto first = std::ranges::find_if(sheet.rows, isWide);
    const auto end = std::find_if_not(first, sheet.rows.end(), isWide);
    std::vector<Row> block(first, end);
    for (Row& row : block) {
        row.cells.resize(std::max<qsizetype>(usual, row.cells.size()));
    }
    const auto isUprightEntry = [](const Row& row) {
        return row.numberCount() == 1 && row.cells.size() > 1 &&
               std::ranges::all_of(
                   row.cells, [](const QString& cell) { return isShort(cell) || isNumber(cell); });
    };
    if (block.empty() || !isSideways(block) ||
        std::any_of(sheet.rows.begin(), first, isUprightEntry) ||
        std::any_of(end, sheet.rows.end(), isUprightEntry)) {
        return;
    }
    const int width = sheet.width();
    // A second strip of symbols may follow the first, under the same labels.
    const auto repeat = std::find_if(block.begin() + 1, block.end(), [&](const Row& row) {
        return !hasNumber(row) || row.cell(0) == block.front().cell(0);
    });
    const auto height =
        isNumber(block.front().cell(0)) ? std::ssize(block) : repeat - block.begin();
    for (const Row& row : std::span(end, sheet.rows.end())) {
        if (row.numberCount() > 1 || row.cell(0) == block.front().cell(0) ||
            std::ranges::all_of(row.cells, isShort)) {
            block.push_back(row);
        } else {
            sheet.noteSkipped({&row, 1}, Tr::tr("a note"));
        }
    }
    sheet.noteSkipped({sheet.rows.begin(), first}, Tr::tr("a title"));
    if (std::ssize(block) % height != 0) {
        refuseAt(Sheet::nameOf(sheet.places, block.back().place),
                 Tr::tr("the table runs sideways, and this row does not fit it"));
    }

    sheet.rows = turned(block, height, width);
    if (sheet.places == Sheet::Places::Lines && height > 1) {
        sheet.notes << Tr::tr("The table was read sideways, a symbol in each column.");
    }
    sheet.places = Sheet::Places::Columns;
}

/// Whether the columns repeat after `period`, in kind and in heading.
bool repeatsAfter(const Sheet& sheet, int period)
{
    const int width = sheet.width();
    const auto first = std::ranges::find_if(sheet.rows, hasNumber);
    if (width < 2 * period || width % period != 0 || first == sheet.rows.end() ||
        first->numberCount() != width / period * (period - 1)) {
        return false;
    }
    const Row* head =
        first == sheet.rows.begin() || (first - 1)->filledCount() < 2 ? nullptr : &*(first - 1);
    for (int column = period; column < width; ++column) {
        if (isNumber(first->cell(column)) != isNumber(first->cell(column - period)) ||
            (head != nullptr && head->cell(column) != head->cell(column - period))) {
            return false;
        }
    }
    return true;
}

void stackHalves(Sheet& sheet, int period)
{
    std::vector<Row> stacked;
    std::vector<Row> below;
    const int width = sheet.width();
    const bool isOneLine = sheet.rows.size() == 1;
    for (int left = 0; left < width; left += period) {
        bool hasBegun = false;
        for (const Row& row : sheet.rows) {
            const Row part{row.place, row.cells.mid(left, period), row.followsGap};
            hasBegun = hasBegun || hasNumber(row);
            if (hasNumber(row) && part.filledCount() > 0) {
                stacked.push_back(part);
            } else if (!hasNumber(row) && left == 0) {
                (hasBegun ? below : stacked).push_back(part);
            }
        }
    }
    sheet.rows = std::move(stacked);
    sheet.rows.insert(sheet.rows.end(), below.begin(), below.end());
    if (!isOneLine) {
        sheet.notes
            << Tr::tr("The table was read as %1 parts, set side by side.").arg(width / period);
    }
}

} // namespace

void setUpright(Sheet& sheet)
{
    dropEmptyColumns(sheet);
    for (const int period : {2, 3}) {
        if (repeatsAfter(sheet, period)) {
            stackHalves(sheet, period);
            return;
        }
    }
    turnSideways(sheet);
}

} // namespace huffviz
