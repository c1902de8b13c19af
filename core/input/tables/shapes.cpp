#include "core/input/tables/shapes.h"

#include "core/input/tables/cells.h"
#include "core/text/language.h"

#include <set>

namespace huffviz {
namespace {

Row misfit(Row row)
{
    row.isMisfit = true;
    return row;
}

Row partOf(const Row& row, int first, int count)
{
    const auto begin = row.cells.begin() + first;
    return {row.place, {begin, begin + std::clamp(count, 0, row.width() - first)}};
}

bool isShortCell(const Cell& cell)
{
    return isShort(cell.text);
}

/// The cells before the first one that meets the condition.
template <class Predicate>
int countBefore(const Row& row, const Predicate& isSo)
{
    return static_cast<int>(std::ranges::find_if(row.cells, isSo) - row.cells.begin());
}

/// `row` in parts of `width` cells, after any label, as in "Counts: a 5, b 9". None, where it has
/// too few numbers for that.
std::vector<Row> recordsIn(const Row& row, int width)
{
    const int words = countBefore(row, isShortCell);
    const int label = words < row.width() && !row.cell(words).isNumber ? words : 0;
    std::vector<Row> parts;
    if (row.width() < width || 2 * row.numberCount() * width <= row.width() - label) {
        return parts;
    }
    if (label > 0) {
        parts.push_back(misfit(partOf(row, 0, label)));
    }
    for (int left = label; left < row.usedWidth(); left += width) {
        parts.push_back(partOf(row, left, width));
        parts.back().span = row.width() == width ? row.span : TextSpan();
    }
    return parts;
}

/// Punctuation that differs from part to part may have been meant as a symbol.
void markOddGaps(std::vector<Row>& parts, const Sheet& sheet)
{
    const auto gapOf = [&](const Row& part) {
        return sheet.gapBetween(part.cell(0).span, part.cell(1).span);
    };
    const auto usual = std::ranges::find_if(
        parts, [](const Row& part) { return !part.isWholeLine() && part.numberCount() > 0; });
    for (Row& part : parts) {
        part.isMisfit = part.isMisfit || (usual != parts.end() && part.width() > 1 &&
                                          part.numberCount() > 0 && gapOf(part) != gapOf(*usual));
    }
}

/// Headings repeat with the parts that they stand over.
Row headingsOrMisfit(const Row& row, int width)
{
    if (row.width() < 2 * width || row.text(0) != row.text(width)) {
        return misfit(row);
    }
    Row headings = partOf(row, 0, width);
    headings.use = Row::Use::Headings;
    return headings;
}

/// Several symbols to a row, with `width` cells for each.
std::vector<Row> sideBySide(const Sheet& sheet, int width)
{
    const bool isSentence = sheet.cut == Cut::Any; // It is read from left to right, not downwards.
    const auto kindOf = [&](const Cell& cell) {
        return std::pair(cell.isNumber, isSentence || isLikeLetter(cell.text));
    };
    std::multimap<int, Row> ordered;
    std::array<std::set<std::pair<bool, bool>>, 2> kinds; // Of the first parts, and of the others.
    int rowCount = 0;
    for (const Row& row : sheet.rows) {
        const std::vector<Row> parts = recordsIn(row, width);
        int column = 0;
        for (const Row& part : parts) {
            ordered.emplace(isSentence ? 0 : column, part);
            if (!part.isMisfit) {
                kinds[std::min(column++, 1)].insert(kindOf(part.cell(0)));
            }
        }
        if (parts.empty()) {
            ordered.emplace(rowCount == 0 || isSentence ? 0 : std::numeric_limits<int>::max(),
                            headingsOrMisfit(row, width));
        }
        rowCount += std::min(column, 1);
    }
    // Letters in one column and words or numbers in another are two columns of one table.
    if (kinds[1].empty() ||
        (rowCount > 1 && std::ranges::find_first_of(kinds[0], kinds[1]) == kinds[0].end())) {
        return {};
    }
    std::vector<Row> rows;
    std::ranges::move(std::views::values(ordered), std::back_inserter(rows));
    if (isSentence) {
        markOddGaps(rows, sheet);
    }
    return rows;
}

/// Values after a label of at most one short word, with perhaps a fault among them.
bool isRowOfValues(const Row& row)
{
    const int label = countBefore(row, &Cell::isNumber);
    return 2 * row.numberCount() > std::max(0, row.usedWidth() - label) &&
           std::count_if(row.cells.begin(), row.cells.begin() + label, isShortCell) <=
               (headingOf(row.text(0)) == Heading::Symbols ? 0 : 1);
}

bool hasSeveralValues(const Row& row)
{
    return row.numberCount() > 1 && isRowOfValues(row);
}

/// Appends the columns of `strip` as rows. With `hasHeadings`, its labels become the first.
void turn(std::span<const Row> strip, bool hasHeadings, std::vector<Row>& rows)
{
    const Row& values = *std::ranges::find_if(strip, isRowOfValues);
    // Where the rows are equally wide, a second cell that is no number is a fault, not a label.
    const bool isEven = strip.size() > 1 && strip.front().width() == strip.back().width();
    const auto labelOf = [&](const Row& row) {
        return std::min(countBefore(row, &Cell::isNumber),
                        isEven && !isLongHeading(row.text(1)) ? 1 : row.width());
    };
    const int shift = labelOf(values);
    Row headings{.place = {shift, RowPlace::Kind::Column}, .use = Row::Use::Headings};
    std::vector<Row> turned;
    for (const Row& row : strip) {
        // A row of symbols has a label where it is wider than its values, or begins with a heading.
        const int spare = row.usedWidth() - (values.usedWidth() - shift);
        const bool isLabelled =
            (isLongHeading(row.text(0)) && (shift > 0 || row.text(0).front().isUpper())) ||
            (spare > 0 && (shift > 0 || !isShort(row.text(0))));
        const int label =
            isRowOfValues(row) ? labelOf(row)
            : isLabelled ? std::max(1, std::min(spare, countBefore(row, isShortCell) % row.width()))
                         : 0;
        for (int column = 0; column < row.usedWidth() - label; ++column) {
            if (column == std::ssize(turned)) {
                turned.push_back({{shift + column + 1, RowPlace::Kind::Column}});
            }
            turned[column].cells.resize(headings.cells.size());
            turned[column].cells.push_back(row.cell(label + column));
        }
        headings.cells.push_back({partOf(row, 0, label).texts().join(u' ').trimmed()});
    }
    // A label is no place for a number.
    static const QRegularExpression number(R"(\b\d)");
    if (headings.texts().join(u' ').contains(number)) {
        rows.push_back(
            {.place = values.place, .cells = headings.cells, .isMisfit = true, .isFaulty = true});
    } else if (hasHeadings && headings.filledCount() > 0) {
        rows.push_back(headings);
    }
    rows.insert(rows.end(), turned.begin(), turned.end());
}

/// A row of symbols and rows of values, perhaps again below for more symbols.
std::vector<Row> sideways(std::span<const Row> rows)
{
    constexpr int tallest = 20;
    const auto size = static_cast<int>(rows.size());
    const auto values =
        static_cast<int>(std::ranges::find_if(rows, hasSeveralValues) - rows.begin());
    if (values == size) {
        return {};
    }
    const bool hasSymbolsAbove =
        values > 0 && 2 * rows[values - 1].filledCount() > rows[values].numberCount() + 1 &&
        headingOf(rows[values].text(0)) != Heading::Symbols &&
        (!rows[values].followsGap || mostly(rows[values - 1].cells, isShortCell));
    const int top = hasSymbolsAbove ? values - 1 : values;
    const auto goesOn = [&](int index) {
        const bool beginsStrip = !isRowOfValues(rows[index]) && index + 1 < size &&
                                 isRowOfValues(rows[index + 1]) && top < values;
        return !rows[index].followsGap && !beginsStrip &&
               (hasSeveralValues(rows[index]) || rows[index].width() == rows[values].width());
    };
    int end = values + 1;
    while (end < size && goesOn(end)) {
        ++end;
    }
    const int height = end - top;
    // Headings such as "Name, Count" stand over an upright table.
    const auto headsValues = [&](const Row& row) {
        return row.width() == rows[values].width() && isLongHeading(row.text(1)) &&
               headingOf(row.text(1)) != Heading::Symbols;
    };
    if (height < 2 || height > tallest ||
        std::ranges::any_of(rows.first(height > 2 || (isShortCell(rows[values].cell(0)) &&
                                                      !rows[values].cell(0).isNumber)
                                           ? values
                                           : top),
                            headsValues)) {
        return {};
    }
    std::vector<Row> result;
    std::ranges::transform(rows.first(top), std::back_inserter(result), misfit);
    // Each strip has its numbers where the first has.
    const auto isStrip = [&](int first) {
        return first + height <= size && isRowOfValues(rows[first + values - top]) &&
               mostly(rows[first].cells, &Cell::isNumber) ==
                   mostly(rows[top].cells, &Cell::isNumber);
    };
    for (end = top; isStrip(end); end += height) {
        turn(rows.subspan(end, height), end == top, result);
    }
    std::ranges::transform(rows.subspan(end), std::back_inserter(result), misfit);
    return result;
}

/// All symbols and then all values, however the lines are broken: as two rows.
std::vector<Row> inHalves(const Sheet& sheet)
{
    Row all{sheet.rows.front().place};
    for (const Row& row : sheet.sample()) {
        all.cells.insert(all.cells.end(), row.cells.begin(), row.cells.end());
    }
    const int count = all.numberCount();
    int end = all.width() - count;
    if (count < 2 || end < count || countBefore(all, &Cell::isNumber) < end ||
        std::ssize(sheet.rows) > std::ssize(sheet.sample())) {
        return {};
    }
    // The values may have a label: some words, or one letter if the symbols have one too.
    while (end > count && !isShortCell(all.cell(end - 1))) {
        --end;
    }
    end -= end == count + 2 && sheet.source.contains(u'=') ? 1 : 0;
    return {partOf(all, 0, end), partOf(all, end, all.width())};
}

/// Only the first row of values may have a label.
std::vector<Row> listed(const Sheet& sheet)
{
    std::vector<Row> rows;
    bool hasBegun = false;
    for (const Row& row : sheet.rows) {
        const bool isBracketed = sheet.cut == Cut::Any && sheet.textOf(row).contains(u'[');
        const std::size_t first = rows.size();
        if (isRowOfValues(row) &&
            (hasBegun ? row.cell(0).isNumber : isBracketed || row.numberCount() > 1)) {
            turn({&row, 1}, !std::exchange(hasBegun, true), rows);
        } else {
            rows.push_back(row.width() == 1 ? row : misfit(row));
        }
        std::ranges::for_each(rows.begin() + first, rows.end(),
                              [&](Row& added) { added.place = row.place; });
    }
    // In "0,5, 0,3" only some commas part the values.
    static const QRegularExpression twoCommas(R"(\d,\d.*\d, |\d, .*\d,\d|\n\d+,\d+\n)");
    return hasBegun && (sheet.cut != Cut::Comma || !sheet.source.left(1000).contains(twoCommas))
               ? rows
               : std::vector<Row>();
}

/// Each symbol takes `height` lines, after the first `skipped` lines.
std::vector<Row> onLines(const Sheet& sheet, int height, int skipped)
{
    static const QRegularExpression prose(R"(\pL.* .*[\d:]|\pL.*[\d:].* )");
    std::vector<Row> rows;
    int count = -skipped;
    for (const Row& row : sheet.rows) {
        const bool isCell = row.width() == 1 && !row.text(0).left(100).contains(prose);
        if (!isCell || count < 0 || count % height == 0 || rows.back().isMisfit) {
            rows.push_back(!isCell || count < 0 ? misfit(row) : row);
        } else {
            rows.back().cells.push_back(row.cell(0));
            rows.back().span = spanOver(rows.back().span, row.span);
        }
        count += isCell ? 1 : 0;
    }
    return count >= 2 * height && count > std::ssize(sheet.rows) / 2 ? rows : std::vector<Row>();
}

} // namespace

std::vector<Shape> shapesFor(Cut cut)
{
    using enum Shape;
    if (cut == Cut::Json) {
        return {Rows, Sideways, Lines, List};
    }
    if (cut == Cut::Spaces || cut == Cut::Any) {
        return {cut == Cut::Any ? List : Rows, SideBySide, Sideways};
    }
    return cut == Cut::Pairs || cut > Cut::Comma
               ? std::vector{Rows}
               : std::vector{Rows, SideBySide, Sideways, Lines, List};
}

std::vector<Sheet> reshaped(const Sheet& sheet, Shape shape)
{
    std::vector<Sheet> sheets;
    const auto add = [&](std::vector<Row> rows, const QStringList& notes = {}) {
        if (!rows.empty()) {
            sheets.push_back(
                {sheet.source, sheet.cut, shape, std::move(rows), sheet.notes + notes});
        }
    };
    switch (shape) {
    case Shape::Rows:
        add(sheet.rows);
        break;
    case Shape::SideBySide:
        for (const int width : {2, 3, 4}) {
            add(sideBySide(sheet, width),
                sheet.cut == Cut::Any || sheet.rows.size() == 1
                    ? QStringList()
                    : QStringList{Tr::tr("The table was read as parts that stand side by side.")});
        }
        break;
    case Shape::Sideways:
        add(sideways(sheet.cut == Cut::Any && !sheet.rows.empty() &&
                             (sheet.rows.size() == 1 || sheet.rows.back().width() == 1)
                         ? inHalves(sheet)
                         : std::vector<Row>()));
        add(sideways(sheet.rows),
            {Tr::tr("The table was read sideways, a symbol in each column.")});
        break;
    case Shape::Lines:
        for (const auto& [height, skipped] : {std::pair{2, 0}, {2, 1}, {3, 0}, {3, 1}}) {
            add(onLines(sheet, height, skipped));
        }
        break;
    case Shape::List:
        add(listed(sheet));
    }
    return sheets;
}

} // namespace huffviz
