#include "core/input/tables/columns.h"

#include "core/input/tables/cells.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QSet>

namespace huffviz {
namespace {

struct Column {
    int index;
    QString name;
    Heading heading;
    /// Of the first rows, without totals.
    QStringList cells;

    bool isNumeric() const
    {
        QStringList filled = cells;
        filled.removeIf(
            [](const QString& cell) { return isBlank(cell) || cell == u'-' || cell == u'–'; });
        return mostly(filled, isNumber);
    }

    bool isDistinct() const { return QSet(cells.begin(), cells.end()).size() == cells.size(); }

    bool numbersRows() const
    {
        const int first = rowNumberOf(cells.front());
        int expected = first;
        return (first == 0 || first == 1) && heading != Heading::Weights &&
               std::ranges::all_of(
                   cells, [&](const QString& cell) { return rowNumberOf(cell) == expected++; });
    }

    bool holdsOnly(QStringView digits) const
    {
        return mostly(cells, [&](const QString& cell) {
            return !cell.isEmpty() &&
                   std::ranges::all_of(cell, [&](QChar c) { return digits.contains(c); });
        });
    }

    bool holdsCodeWords() const
    {
        const auto hasLeadingZero = [](const QString& cell) { return cell.startsWith(u'0'); };
        return heading == Heading::CodeWords ||
               (heading == Heading::Unknown && holdsOnly(u"01") && isDistinct() &&
                std::ranges::any_of(cells, hasLeadingZero));
    }
};

using Candidates = std::vector<const Column*>;

template <class Predicate>
Candidates those(const Candidates& columns, const Predicate& isSo)
{
    Candidates kept;
    std::ranges::copy_if(columns, std::back_inserter(kept),
                         [&](const Column* column) { return std::invoke(isSo, *column); });
    return kept;
}

/// Narrows the choice, unless that would leave none.
template <class Predicate>
void prefer(Candidates& columns, const Predicate& isSo)
{
    if (Candidates kept = those(columns, isSo); !kept.empty()) {
        columns = std::move(kept);
    }
}

QStringList namesOf(const Candidates& columns)
{
    QStringList names;
    for (const Column* column : columns) {
        names << column->name;
    }
    return names;
}

QString listOf(const Candidates& columns)
{
    QStringList names = namesOf(columns);
    for (QString& name : names) {
        name = isolated(shortened(name, 30));
    }
    return shortListPhrase(names, 12);
}

/// Counts and their rounded percentages are one column of weights, written twice.
bool areProportional(const Column& first, const Column& second)
{
    const auto sharesOf = [](const Column& column) {
        std::vector<double> shares;
        double sum = 0;
        for (const QString& cell : column.cells) {
            shares.push_back(roughValue(cell));
            sum += shares.back();
        }
        std::ranges::for_each(shares, [&](double& share) { share /= sum; });
        return shares;
    };
    return std::ranges::equal(sharesOf(first), sharesOf(second), [&](double a, double b) {
        return std::abs(a - b) <= std::min(0.006, 0.1 / static_cast<double>(first.cells.size()));
    });
}

const Column* symbolColumn(Candidates columns, bool hasText)
{
    if (hasText) {
        prefer(columns, [](const Column& column) {
            return column.heading == Heading::Symbols || !column.isNumeric();
        });
        prefer(columns, [](const Column& column) {
            return !column.numbersRows() || column.heading == Heading::Symbols;
        });
    }
    prefer(columns, [](const Column& column) { return column.heading == Heading::Symbols; });
    prefer(columns, [](const Column& column) {
        return column.heading != Heading::Weights && column.heading != Heading::CodeWords;
    });
    prefer(columns, [](const Column& column) {
        return column.cells.size() - std::ranges::count_if(column.cells, isNumber) > 1;
    });
    prefer(columns, &Column::isDistinct);
    prefer(columns, [](const Column& column) {
        return !column.isNumeric() || column.holdsOnly(u"0123456789");
    });
    return columns.front();
}

const Column* columnNamed(const Candidates& columns, const QString& name)
{
    for (const auto& matches : std::array<std::function<bool(const Column&)>, 3>{
             [&](const Column& column) { return column.name == name; },
             [&](const Column& column) {
                 return column.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0;
             },
             [&](const Column& column) { return QString::number(column.index + 1) == name; }}) {
        if (const Candidates found = those(columns, matches); !found.empty()) {
            return found.front();
        }
    }
    throw InputError(Tr::tr("The table has no column %1 to read. It has %2.")
                         .arg(quoted(name), listOf(columns)));
}

const Column* valueColumn(Candidates columns, Values values, const Reading& reading)
{
    prefer(columns, [](const Column& column) { return !column.numbersRows(); });
    prefer(columns, [](const Column& column) { return column.heading != Heading::Other; });
    if (values == Values::CodeWords) {
        prefer(columns, &Column::holdsCodeWords);
        prefer(columns, [](const Column& column) { return column.heading != Heading::Weights; });
        prefer(columns, [](const Column& column) { return column.holdsOnly(u"01"); });
    } else {
        prefer(columns, [](const Column& column) { return !column.holdsCodeWords(); });
        prefer(columns, [](const Column& column) { return column.heading == Heading::Weights; });
        if (std::ranges::all_of(columns, [&](const Column* column) {
                return areProportional(*column, *columns.front());
            })) {
            prefer(columns, [](const Column& column) { return column.holdsOnly(u"0123456789"); });
            columns.resize(1);
        }
    }
    if (columns.size() == 1) {
        return columns.front();
    }
    std::vector<Ambiguity::Way> ways;
    for (const QString& name : namesOf(columns)) {
        ways.push_back({name, reading});
        ways.back().reading.column = name;
    }
    throw Ambiguity((values == Values::Weights
                         ? Tr::tr("The table has several columns of weights: %1.")
                         : Tr::tr("The table has several columns of code words: %1."))
                        .arg(listOf(columns)),
                    Ambiguity::Subject::Column, ways);
}

std::vector<Column> columnsOf(const Sheet& sheet, const QStringList& headings)
{
    constexpr int mostColumns = 1000;
    std::vector<Column> columns;
    QSet<QString> names;
    for (int index = 0; index < std::min(sheet.width(), mostColumns); ++index) {
        const QString heading = unquoted(headings.value(index)).simplified();
        const bool isNamed = !heading.isEmpty() && !names.contains(heading);
        names << heading;
        Column column{index, isNamed ? heading : Tr::tr("column %1").arg(index + 1),
                      headingOf(heading)};
        for (const Row& row : sheet.sample()) {
            if (sheet.rows.size() < 3 ||
                std::ranges::none_of(row.cells.mid(0, 3), [](const QString& cell) {
                    return isTotalWord(cell) || isSummaryWord(cell);
                })) {
                column.cells << row.cell(index);
            }
        }
        // A cell that sticks out of one row makes no column.
        if (2 * std::ranges::count(column.cells, QString()) <= column.cells.size() &&
            !column.cells.isEmpty()) {
            columns.push_back(std::move(column));
        }
    }
    return columns;
}

} // namespace

Columns chooseColumns(Sheet& sheet, const QStringList& headings, Values values,
                      const Reading& reading)
{
    const std::vector<Column> columns = columnsOf(sheet, headings);
    Candidates all;
    for (const Column& column : columns) {
        all.push_back(&column);
    }
    Candidates numeric = those(all, &Column::isNumeric);
    if (numeric.empty()) {
        numeric = those(
            all, [](const Column& column) { return std::ranges::any_of(column.cells, isNumber); });
    }
    if (numeric.empty()) {
        return {};
    }

    Candidates others = all;
    if (numeric.size() == 1) {
        std::erase(others, numeric.front());
    }
    const bool hasText = numeric.size() < all.size();
    const Column* symbols = others.empty() ? nullptr : symbolColumn(others, hasText);
    // Numbers beside numbers are symbols only where they could name something.
    if (symbols != nullptr && symbols->isNumeric() && symbols->heading != Heading::Symbols &&
        (symbols->heading == Heading::Weights || !symbols->holdsOnly(u"0123456789"))) {
        symbols = nullptr;
    }
    std::erase(numeric, symbols);

    const Column* chosen = reading.column.isEmpty() ? valueColumn(numeric, values, reading)
                                                    : columnNamed(numeric, reading.column);
    const Candidates unused =
        those(all, [&](const Column& column) { return &column != chosen && &column != symbols; });
    if (!unused.empty()) {
        sheet.notes << (values == Values::Weights
                            ? Tr::tr("The weights are those of %1; left out: %2.")
                            : Tr::tr("The code words are those of %1; left out: %2."))
                           .arg(listOf({chosen}), listOf(unused));
    } else if (symbols != nullptr && symbols->isNumeric() && symbols->heading != Heading::Symbols) {
        sheet.notes << Tr::tr("The numbers of %1 were read as the symbols.").arg(listOf({symbols}));
    }
    return {symbols == nullptr ? -1 : symbols->index, chosen->index, namesOf(numeric),
            chosen->name};
}

} // namespace huffviz
