// Which column of a table holds the symbols, and which their values.
#include "core/input/tables/cells.h"
#include "core/input/tables/interpretation.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

struct Column {
    int index;
    QString name;
    Heading heading;
    /// Of the first rows, without totals.
    QStringList cells;
    qsizetype numberCount = 0;
    qsizetype valueCount = 0;
    /// Its numbers are the code points or the lengths of what another column holds.
    bool describesOther = false;
    bool hasHeading = false;

    qsizetype distinctCount() const { return QSet(cells.begin(), cells.end()).size(); }
    bool isDistinct() const { return distinctCount() == cells.size(); }
    bool isNumeric() const { return 2 * numberCount > cells.size() - cells.count(""); }
    /// The same word in every row says what comes next: "Count: 5".
    bool isLabel() const { return cells.size() > 1 && numberCount == 0 && distinctCount() == 1; }
    bool isWhole() const { return mostly(cells, isInteger); }
    /// "1." or "#1".
    bool isMarked() const { return unquoted(cells[0]) != QString::number(rowNumberOf(cells[0])); }

    /// Whether each is a whole number, above the one before by at most `step`.
    bool rises(int step = std::numeric_limits<int>::max()) const
    {
        const auto breaks = [&](int a, int b) { return b <= a || b - a > step; };
        return rowNumberOf(cells[0]) >= 0 &&
               std::ranges::adjacent_find(cells, breaks, rowNumberOf) == cells.end();
    }

    bool numbersRows() const
    {
        return heading != Heading::Weights && heading != Heading::CodeWords &&
               rowNumberOf(cells[0]) <= 1 && rises(1);
    }
    bool isPlainlyOther() const
    {
        return numbersRows() || heading == Heading::Other || describesOther;
    }

    /// No weight is written as -1 or 01.
    bool holdsLabels() const
    {
        return !cells.filter(QRegularExpression(R"(^[-−0]\d+$)")).isEmpty();
    }

    Columns::Numbers kindOfNumbers() const
    {
        using enum Columns::Numbers;
        return holdsLabels() || (cells.size() > 2 && rises(1)) ? Counting
               : rises()                                       ? Rising
                                                               : Other;
    }

    bool holdsCodeWords() const
    {
        return heading == Heading::CodeWords ||
               (heading == Heading::Unknown && isDistinct() &&
                !cells.filter(QRegularExpression("^0")).isEmpty() &&
                2 * cells.filter(QRegularExpression("^[01]+$")).size() > cells.size());
    }
};

using Candidates = std::vector<const Column*>;

auto headed(Heading heading)
{
    return [heading](const Column* column) { return column->heading == heading; };
}

QStringList namesOf(const Candidates& columns)
{
    QStringList names;
    std::ranges::transform(columns, std::back_inserter(names), &Column::name);
    return names;
}

QString listOf(QStringList names)
{
    for (QString& name : names) {
        name = isolated(shortened(name, 30));
    }
    return shortListPhrase(names, 12);
}

/// Counts and their rounded percentages are one column of weights, written twice.
bool areProportional(const Column& first, const Column& second)
{
    const auto sumOf = [](const QStringList& cells) {
        return std::transform_reduce(cells.begin(), cells.end(), 0.0, std::plus(), roughValue);
    };
    const double slack = std::min(0.006, 0.1 / static_cast<double>(first.cells.size()));
    const auto isNear = [&, sums = std::pair(sumOf(first.cells), sumOf(second.cells))](double a,
                                                                                       double b) {
        return std::abs(a / sums.first - b / sums.second) <= slack;
    };
    return std::ranges::equal(first.cells, second.cells, isNear, roughValue, roughValue);
}

bool describes(const Column& column, const Column& other)
{
    qsizetype codePoints = 0;
    qsizetype lengths = 0;
    for (qsizetype row = 0; row < column.cells.size(); ++row) {
        const QString text = unquoted(other.cells[row]);
        codePoints +=
            text.size() == 1 && text[0].unicode() == rowNumberOf(column.cells[row]) ? 1 : 0;
        lengths += text.size() == rowNumberOf(column.cells[row]) ? 1 : 0;
    }
    return 2 * codePoints > column.cells.size() ||
           (lengths == column.cells.size() && other.holdsCodeWords());
}

void fillColumn(Column& column, const Sheet& sheet, const TableRequest& request)
{
    for (const Row& row : sheet.sample()) {
        const bool isTotal =
            sheet.rows.size() > 2 && (isTotalWord(row.text(0)) || isTotalWord(row.text(1)));
        if (row.use == Row::Use::Data && !row.isMisfit && !isTotal && row.numberCount() > 0) {
            const Cell& cell = row.cell(column.index);
            column.cells << cell.text;
            column.numberCount += cell.isNumber ? 1 : 0;
            column.valueCount += request.isValue(cell) ? 1 : 0;
        }
    }
}

/// A label becomes the heading of the column after it.
std::vector<Column> columnsOf(const Sheet& sheet, QStringList& headings,
                              const TableRequest& request)
{
    std::vector<Column> columns;
    for (int index = 0; index < headings.size(); ++index) {
        const bool followsLabel =
            headings[index].isEmpty() && index > 0 && columns.back().isLabel();
        const QString heading =
            unquoted(followsLabel ? columns.back().cells[0] : headings[index]).simplified();
        headings[index] = heading;
        const bool isNamed = !heading.isEmpty() && headings.indexOf(heading) == index;
        Column& column = columns.emplace_back(
            index, isNamed ? heading : Tr::tr("column %1").arg(index + 1), headingOf(heading));
        column.hasHeading = isNamed && sheet.shape == Shape::Rows;
        fillColumn(column, sheet, request);
    }
    for (Column& column : columns) {
        column.describesOther =
            columns.size() > 2 && columns.size() < 20 && column.heading != Heading::Weights &&
            std::ranges::any_of(
                columns,
                [&](const Column& other) { return &other != &column && describes(column, other); });
    }
    return columns;
}

const Column* columnNamed(const QString& name, Candidates columns)
{
    const QString all = listOf(namesOf(columns));
    std::erase_if(columns, [&](const Column* column) {
        return column->name.compare(name.trimmed(), Qt::CaseInsensitive) != 0 &&
               QString::number(column->index + 1) != name;
    });
    prefer(columns, [&](const Column* column) { return column->name == name; });
    if (columns.empty()) {
        throw InputError(
            Tr::tr("The table has no column %1 to read. It has %2.").arg(quoted(name), all));
    }
    return columns.front();
}

/// Null where there is none.
const Column* symbolColumn(Candidates columns, const TableRequest& request)
{
    const QString& name = request.reading.symbolColumn;
    if (columns.empty() || !name.isEmpty()) {
        return columns.empty() || name == noColumn ? nullptr : columnNamed(name, columns);
    }
    prefer(columns, [&](const Column* column) {
        return column->valueCount < column->cells.size() &&
               mostly(
                   column->cells,
                   [&](const QString& cell) {
                       return request.knownSymbols.contains(unquoted(cell));
                   });
    });
    prefer(columns, headed(Heading::Symbols));
    prefer(columns, [&](const Column* column) {
        return !column->numbersRows() ||
               !(column->isMarked() ||
                 (columns.size() > 2 && column == columns[0] && columns[1]->rises(1)));
    });
    prefer(columns, std::not_fn(&Column::isNumeric));
    prefer(columns, std::not_fn(headed(Heading::Weights)));
    prefer(columns, std::not_fn(headed(Heading::CodeWords)));
    prefer(columns, &Column::isDistinct);
    prefer(columns, [](const Column* column) { return !column->isNumeric() || column->isWhole(); });
    // Numbers are symbols only where they could name something, as JPEG's "0/1" does.
    const Column& found = *columns.front();
    const bool couldName = found.isWhole() || (!request.wantsWeights() && found.isDistinct() &&
                                               found.cells[0].contains(u'/'));
    return !found.isNumeric() || found.heading == Heading::Symbols ||
                   (couldName && found.heading != Heading::Weights)
               ? &found
               : nullptr;
}

/// Those that are equally likely.
Candidates valueColumns(Candidates columns, const TableRequest& request)
{
    if (!request.wantsWeights()) {
        prefer(columns, headed(Heading::CodeWords));
        prefer(columns, std::not_fn(headed(Heading::Weights)));
        const auto most = std::ranges::max(columns, {}, &Column::valueCount)->valueCount;
        prefer(columns, [&](const Column* column) { return column->valueCount == most; });
        prefer(columns, std::not_fn(&Column::isPlainlyOther));
        prefer(columns, &Column::holdsCodeWords);
        return columns;
    }
    prefer(columns, std::not_fn(&Column::isPlainlyOther));
    prefer(columns, std::not_fn(&Column::holdsCodeWords));
    prefer(columns, headed(Heading::Weights));
    if (std::ranges::all_of(
            columns, [&](const Column* column) { return areProportional(*column, *columns[0]); })) {
        prefer(columns, &Column::isWhole);
        columns.resize(1);
    }
    return columns;
}

/// 1, 2, 3 may be weights, but hardly if written as "1.", under "Rank", or in a long column before
/// the symbols. Where all cells are whole numbers, `uniq -c` puts the counts first, and most other
/// programs put the symbols first.
std::optional<Ambiguity> doubtWeights(const Column& values, const Column& symbols, Cut cut,
                                      const Reading& reading)
{
    if (values.heading == Heading::Other || (values.numbersRows() && values.index < symbols.index &&
                                             (values.cells.size() > 4 || values.isMarked()))) {
        return whichColumn(
            Tr::tr("The table has no weights: the numbers of %1 look like ranks or lengths."),
            {values.name}, reading);
    }
    const bool isLong = symbols.cells.size() > 2;
    if (symbols.isNumeric() && !(isLong && symbols.rises(1)) && symbols.heading == values.heading &&
        !symbols.holdsLabels() && values.isWhole() && values.isDistinct() && cut != Cut::Json &&
        reading.symbolColumn.isEmpty() &&
        ((cut >= Cut::Spaces && !symbols.rises()) || (isLong && values.rises(1)))) {
        return whichColumn(
            Tr::tr("All cells are whole numbers, so the weights could be either of %1."),
            cut >= Cut::Spaces ? QStringList{symbols.name, values.name}
                               : QStringList{values.name, symbols.name},
            reading);
    }
    return std::nullopt;
}

/// Notes the columns that are left out, and counts those that are not plainly explained.
int accountFor(const Candidates& others, const Column& values, const TableRequest& request,
               QStringList& notes)
{
    int unexplained = 0;
    for (const Column* column : others) {
        const bool isExplained =
            isLongHeading(column->name) || (isLongHeading(values.name) && column->hasHeading) ||
            (column->cells.size() > 1 &&
             (column->isPlainlyOther() || (request.wantsWeights() && column->holdsCodeWords()) ||
              (column->cells.size() > 2 && areProportional(*column, values))));
        // A number is not explained by standing in a cell of text.
        const bool hidesNumbers = !column->isNumeric() && mostly(column->cells, hasDigit);
        unexplained += isExplained ? 0 : hidesNumbers ? 2 : 1;
    }
    if (!others.empty()) {
        notes << (request.wantsWeights() ? Tr::tr("The weights are those of %1; left out: %2.")
                                         : Tr::tr("The code words are those of %1; left out: %2."))
                     .arg(listOf({values.name}), listOf(namesOf(others)));
    }
    return unexplained;
}

} // namespace

Columns chooseColumns(Sheet& sheet, const Body& body, const TableRequest& request)
{
    constexpr qsizetype mostColumns = 1000;
    const Reading& reading = request.reading;
    Columns result{.headings = body.headings};
    result.headings.resize(std::clamp<qsizetype>(
        body.width, std::min(body.headings.size(), mostColumns), mostColumns));
    if (sheet.cut == Cut::Pairs && reading.column.isEmpty() && reading.symbolColumn.isEmpty()) {
        return {0, 1, result.headings};
    }
    const std::vector<Column> columns = columnsOf(sheet, result.headings, request);
    Candidates others;
    for (const Column& column : columns) {
        // At spaces, nothing sets a label apart from the symbol: "of the", "in the".
        if ((!column.isLabel() || sheet.cut == Cut::Spaces) && !column.cells.join("").isEmpty()) {
            others.push_back(&column);
        }
    }
    Candidates values = others;
    std::erase_if(values, [](const Column* column) { return column->numberCount == 0; });
    if (values.empty()) {
        return result;
    }
    values = reading.column.isEmpty() ? values : Candidates{columnNamed(reading.column, values)};
    // One typing mistake must not cause another column to be chosen.
    prefer(values, [](const Column* column) {
        const int most = column->heading == Heading::Weights ? 3 : 2;
        return most * column->numberCount >= column->cells.size() - column->cells.count("");
    });
    std::erase(others, values.size() == 1 ? values[0] : nullptr);
    const Column* symbols = symbolColumn(others, request);
    std::erase(values, symbols);
    values = valueColumns(values, request);
    std::erase_if(others,
                  [&](const Column* column) { return column == symbols || column == values[0]; });

    result.symbols = symbols == nullptr ? -1 : symbols->index;
    result.values = values[0]->index;
    if (values.size() > 1) {
        result.question = whichColumn(
            request.wantsWeights() ? Tr::tr("The table has several columns of weights: %1.")
                                   : Tr::tr("The table has several columns of code words: %1."),
            namesOf(values), reading);
    } else if (request.wantsWeights() && reading.column.isEmpty() && symbols != nullptr &&
               (sheet.shape == Shape::Rows || !symbols->isNumeric())) {
        result.question = doubtWeights(*values[0], *symbols, sheet.cut, reading);
    }
    if (symbols != nullptr && symbols->isNumeric() && symbols->heading != Heading::Symbols) {
        result.numbers = symbols->kindOfNumbers();
        sheet.notes
            << Tr::tr("The numbers of %1 were read as the symbols.").arg(listOf({symbols->name}));
    }
    result.unexplained = accountFor(others, *values[0], request, sheet.notes);
    return result;
}

Ambiguity whichColumn(const QString& sentence, const QStringList& names, const Reading& reading)
{
    std::vector<Ambiguity::Way> ways;
    for (const QString& name : names) {
        ways.push_back({name, settled(reading, &Reading::column, name)});
    }
    return {sentence.arg(listOf(names)), ways};
}

} // namespace huffviz
