// How badly an interpretation accounts for its text.
#include "core/input/tables/cells.h"
#include "core/input/tables/interpretation.h"

namespace huffviz {
namespace {

namespace price {
/// A table of values alone, and one whose symbols are numbers, are equally likely.
constexpr double noSymbols = 2;
constexpr double loneSymbol = 2;
constexpr double oddSymbols = 1.5;
/// It is more likely that a few rows have faults than that a table is very odd.
constexpr double anyFault = 0.5;
constexpr double allFaulty = 4;
constexpr double knownSymbols = -3;
constexpr double hopeless = 100;
} // namespace price

/// Whether a list of values looks like a table with numbers for its symbols: every other one counts
/// up or is whole, or the gaps between them repeat as they do between the cells of rows.
bool hidesSymbols(const Sheet& sheet, std::span<const Entry> entries, bool isTyped)
{
    QStringList gaps;
    bool counts = entries.size() > 4;
    bool alternates = entries.size() > 3;
    for (int index = 0; index < std::min<int>(120, std::ssize(entries)); ++index) {
        const Entry& entry = entries[index];
        const Entry& last = entries[std::max(0, index - 1)];
        gaps << (entry.place == last.place ? sheet.gapBetween(last.span, entry.span) : "\n");
        const int number = rowNumberOf(entry.value);
        alternates = alternates && (number >= 0) == (index % 2 == 0);
        counts = counts && (index % 2 == 1 || number == rowNumberOf(entries[0].value) + index / 2);
    }
    gaps.removeFirst();
    qsizetype period = 1;
    while (period < gaps.size() && !std::equal(gaps.begin() + period, gaps.end(), gaps.begin())) {
        ++period;
    }
    const auto percents = std::ranges::count_if(
        entries, [](const Entry& entry) { return entry.value.endsWith(u'%'); });
    const bool hasSomePercents = percents > 0 && percents < std::ssize(entries);
    // A list may be typed or printed a few values to a line.
    const bool isWrapped =
        sheet.source.count(u'[') == 1 || (isTyped && period > 2 && gaps.contains("\n"));
    return (period > 1 && period < gaps.size() && entries.size() % period == 0 && !isWrapped) ||
           (hasSomePercents && gaps.contains("\n") && gaps.count("\n") < gaps.size()) ||
           (entries.size() % 2 == 0 && (alternates || (counts && gaps.contains("\n"))));
}

/// The more the numbers look like labels, the likelier it is that they are symbols.
double costOfNumbers(const Interpretation& found, bool isTyped)
{
    const Shape shape = found.sheet.shape;
    const bool counts = found.columns.numbers == Columns::Numbers::Counting;
    const bool rises = shape == Shape::Rows && found.columns.numbers == Columns::Numbers::Rising;
    if (shape == Shape::SideBySide || shape == Shape::Lines) {
        return price::noSymbols + (counts && shape == Shape::SideBySide ? 0.5 : 1);
    }
    if (counts || !found.columns.headings.value(found.columns.values).isEmpty() ||
        (rises && !isTyped)) {
        return counts ? 0 : 1;
    }
    return price::noSymbols +
           (rises || (shape == Shape::Rows && found.sheet.hasClearCells()) ? 0 : 1);
}

double costOfSymbols(const Interpretation& found, const TableRequest& request)
{
    const std::vector<Entry>& entries = found.table.entries;
    const DecimalMark mark = request.reading.decimalMark;
    const bool areNumbers = found.columns.numbers != Columns::Numbers::None;
    if (found.columns.symbols < 0) {
        // With a decimal mark given, the comma of "12,5" is plainly one thing or the other.
        const bool isDefied = mark == DecimalMark::Point && entries[0].value.contains(u'.') &&
                              !found.sheet.source.contains(u'.');
        return isDefied ||
                       (found.sheet.shape == Shape::List && !request.reading.column.isEmpty() &&
                        found.columns.headings.join("").isEmpty()) ||
                       (found.sheet.shape != Shape::Rows && found.sheet.shape != Shape::List)
                   ? price::hopeless
                   : price::noSymbols + (isDoubtful(found, request) ? 1 : 0);
    }
    const auto isKnown = [&](const Entry& entry) {
        return request.knownSymbols.contains(entry.symbol);
    };
    if (areNumbers ? std::ranges::all_of(entries, isKnown) : mostly(entries, isKnown)) {
        return price::knownSymbols;
    }
    return !areNumbers ? 0
           : mark == DecimalMark::Comma && found.sheet.cut == Cut::Comma
               ? price::hopeless
               : costOfNumbers(found, request.isTyped);
}

/// A heading that we know speaks for an interpretation, unless it is taken for a symbol. One that
/// looks like a symbol speaks against it, unless it names a list in brackets.
double costOfHeading(const Interpretation& found, const TableRequest& request)
{
    static const QRegularExpression bracket("[[{(]");
    const Heading wanted = request.wantsWeights() ? Heading::Weights : Heading::CodeWords;
    const QString heading = found.columns.headings.value(found.columns.values);
    const QString& first = found.table.entries[0].symbol;
    if (found.table.entries.size() < 4 && isLongHeading(first) && headingOf(first) == wanted &&
        (found.table.entries.size() == 1 || !first.front().isLower())) {
        return 2;
    }
    if (headingOf(heading) == wanted) {
        return isLongHeading(heading) && !found.isFaulty() ? -1 : 0;
    }
    const bool namesList = found.sheet.shape == Shape::List && found.sheet.source.contains(bracket);
    return !heading.isEmpty() && isShort(heading) && !namesList ? 1 : 0;
}

/// "01 10" is far likelier two code words than the one word of a symbol "01".
bool isWordForWord(const Interpretation& found, const TableRequest& request)
{
    static const QRegularExpression bits("^[01]+$");
    return !request.wantsWeights() && found.table.entries.size() == 1 &&
           found.sheet.cut != Cut::Pairs && found.table.entries[0].symbol.contains(bits);
}

} // namespace

bool isDoubtful(const Interpretation& found, const TableRequest& request)
{
    const std::span<const Entry> entries = found.table.entries;
    if (found.columns.symbols >= 0) {
        return found.oddSymbols > 1.01 &&
               found.columns.headings.value(found.columns.symbols).isEmpty();
    }
    // The first line may be the number of symbols.
    return hidesSymbols(found.sheet, entries, request.isTyped) ||
           (entries.size() > 1 && entries[0].place != entries[1].place &&
            hidesSymbols(found.sheet, entries.subspan(1), request.isTyped));
}

double costOf(const Interpretation& found, const TableRequest& request)
{
    if (found.table.entries.empty()) {
        return (found.fault ? 1 : 2) * price::hopeless;
    }
    double rows = 0;
    double faults = 0;
    double cost = found.columns.unexplained + price::oddSymbols * found.oddSymbols;
    for (const Row& row : found.sheet.rows) {
        const bool isProse = row.use == Row::Use::Title || row.use == Row::Use::Note;
        rows += row.use == Row::Use::Data ? 1 : 0;
        faults += row.isFaulty ? 1 : 0;
        cost += isProse && hasDigit(found.sheet.textOf(row)) ? 1 : 0;
    }
    cost += rows == 1 && found.sheet.cut != Cut::Pairs
                ? price::loneSymbol * (found.sheet.shape == Shape::Lines ? 2 : 1)
                : 0;
    cost += isWordForWord(found, request) ? price::loneSymbol : 0;
    cost += faults > 0 ? price::anyFault + price::allFaulty * faults / rows : 0;
    return cost + costOfHeading(found, request) + costOfSymbols(found, request);
}

} // namespace huffviz
