#include "core/input/tables/sheet.h"

#include "core/input/tables/cells.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <map>

namespace huffviz {

int Row::filledCount() const
{
    return static_cast<int>(cells.size() - std::ranges::count_if(cells, isBlank));
}

int Row::usedWidth() const
{
    auto width = static_cast<int>(cells.size());
    while (width > 0 && isBlank(cells[width - 1])) {
        --width;
    }
    return width;
}

int Row::numberCount() const
{
    return static_cast<int>(std::ranges::count_if(cells, isNumber));
}

QString Row::quotation() const
{
    QStringList shown = cells.mid(0, 12);
    shown.removeIf(isBlank);
    return quoted(shown.join(u' ').left(200));
}

QString Sheet::nameOf(Places places, int place)
{
    return (places == Places::Lines     ? Tr::tr("line %1")
            : places == Places::Columns ? Tr::tr("column %1")
                                        : Tr::tr("entry %1"))
        .arg(formatCount(place));
}

int Sheet::width() const
{
    qsizetype widest = 0;
    for (const Row& row : rows) {
        widest = std::max(widest, row.cells.size());
    }
    return static_cast<int>(widest);
}

std::span<const Row> Sheet::sample() const
{
    return std::span(rows).first(std::min<std::size_t>(rows.size(), 300));
}

void Sheet::noteSkipped(std::span<const Row> skipped, const QString& as)
{
    if (skipped.empty()) {
        return;
    }
    const QString first = nameOf(places, skipped.front().place);
    notes << (skipped.size() == 1
                  ? Tr::tr("Skipped %1: %2, at %3.").arg(as, skipped.front().quotation(), first)
                  : Tr::tr("Skipped %1: %2 and more, from %3 to %4.")
                        .arg(as, skipped.front().quotation(), first,
                             nameOf(places, skipped.back().place)));
}

bool hasNumber(const Row& row)
{
    return std::ranges::any_of(row.cells, isNumber);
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
