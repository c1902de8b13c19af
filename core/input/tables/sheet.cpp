#include "core/input/tables/sheet.h"

#include "core/input/limits.h"
#include "core/input/tables/cells.h"
#include "core/text/symbol_names.h"

namespace huffviz {

const Cell& Row::cell(int column) const
{
    static const Cell none;
    return column >= 0 && column < width() ? cells[column] : none;
}

QStringList Row::texts() const
{
    QStringList all;
    for (const Cell& cell : cells) {
        all << cell.text;
    }
    return all;
}

int Row::filledCount() const
{
    return width() - static_cast<int>(std::ranges::count_if(cells, isBlank, &Cell::text));
}

int Row::usedWidth() const
{
    int used = width();
    while (used > 0 && isBlank(text(used - 1))) {
        --used;
    }
    return used;
}

int Row::numberCount() const
{
    return static_cast<int>(std::ranges::count(cells, true, &Cell::isNumber));
}

std::span<const Row> Sheet::sample() const
{
    return std::span(rows).first(std::min<std::size_t>(rows.size(), 300));
}

QString Sheet::textOf(const Row& row) const
{
    constexpr qsizetype longest = 400;
    return (row.isWholeLine() ? source.mid(row.span.start, std::min(longest, row.span.length))
                              : row.texts().join(u' ').left(longest))
        .trimmed();
}

QString Sheet::gapBetween(TextSpan first, TextSpan second) const
{
    const qsizetype start = first.start + first.length;
    return source.mid(start, std::max<qsizetype>(0, second.start - start)).simplified();
}

QString Sheet::quotation(const Row& row) const
{
    QStringList filled = row.texts().mid(0, 12);
    filled.removeIf(isBlank);
    return quoted(!row.isMisfit && (hasClearCells() || filled.size() == 1)
                      ? filled.join(u' ').left(200)
                      : textOf(row).simplified());
}

QString nameOf(RowPlace place)
{
    return (place.kind == RowPlace::Kind::Line     ? Tr::tr("line %1")
            : place.kind == RowPlace::Kind::Column ? Tr::tr("column %1")
                                                   : Tr::tr("entry %1"))
        .arg(formatCount(place.number));
}

TextSpan spanOver(TextSpan first, TextSpan last)
{
    if (first.length == 0 || last.length == 0) {
        return first.length == 0 ? last : first;
    }
    const qsizetype start = std::min(first.start, last.start);
    return {start, std::max(first.start + first.length, last.start + last.length) - start};
}

void forEachLine(const QString& text, const std::function<void(Row, const QString& line)>& visit)
{
    int number = 0;
    int count = 0;
    bool followsGap = false;
    for (const QStringView line : QStringView(text).tokenize(u'\n')) {
        ++number;
        if (line.trimmed().isEmpty()) {
            followsGap = true;
        } else if (!isRuledLine(line)) {
            checkRowCount(++count);
            visit({.place = {number},
                   .span = {line.data() - text.data(), line.size()},
                   .followsGap = std::exchange(followsGap, false)},
                  line.toString());
        }
    }
}

void checkRowCount(qsizetype count)
{
    // A symbol may take two lines or cells, and titles and notes come on top.
    limits::checkSymbols(count / 2 - 100);
}

int commonest(const std::vector<int>& values)
{
    std::map<int, int, std::greater<>> counts;
    for (const int value : values) {
        ++counts[value];
    }
    return counts.empty()
               ? 0
               : std::ranges::max_element(counts, {}, &std::pair<const int, int>::second)->first;
}

} // namespace huffviz
