#include "core/input/tables/cuts.h"

#include "core/input/limits.h"
#include "core/input/tables/cells.h"
#include "core/input/tables/inline_table.h"
#include "core/input/tables/splitting.h"
#include "core/text/symbol_names.h"

#include <QRegularExpression>
#include <QSet>

#include <map>

namespace huffviz {
namespace {

QString sampleOf(const QString& text)
{
    constexpr qsizetype length = 16'000;
    const qsizetype end = text.lastIndexOf(u'\n', length);
    return text.size() <= length ? text : text.first(end > length / 2 ? end : length);
}

bool isEntry(const Row& row)
{
    return row.cells.size() - row.cells.count(QString()) >= 2 && hasNumber(row);
}

/// In "12,5" on every line, the comma may part a symbol from its weight or be a decimal mark.
bool commasPartCells(const std::vector<Row>& rows, const Reading& reading, QStringList& notes)
{
    if (!rows.empty() && rows.front().filledCount() >= 2 &&
        (rows.size() == 1 || !isEntry(rows.front()))) {
        return true;
    }
    if (reading.decimalMark != DecimalMark::Unknown) {
        return reading.decimalMark == DecimalMark::Point;
    }
    std::vector<int> firsts;
    for (const Row& row : rows) {
        if (row.numberCount() > 0) {
            firsts.push_back(row.filledCount() == 2 ? rowNumberOf(row.cell(0)) : -1);
        }
    }
    if (std::ranges::count(firsts, -1) > 0 ||
        QSet(firsts.begin(), firsts.end()).size() < std::ssize(firsts)) {
        return false;
    }
    const Row& example = *std::ranges::find_if(rows, isEntry);
    if (std::ranges::is_sorted(firsts)) {
        notes << Tr::tr("%1 was read as a symbol and its weight.")
                     .arg(quoted(example.cells.join(u',')));
        return true;
    }
    std::vector<Ambiguity::Way> ways{{Tr::tr("Symbol and weight"), reading},
                                     {Tr::tr("Decimal comma"), reading}};
    ways[0].reading.decimalMark = DecimalMark::Point;
    ways[1].reading.decimalMark = DecimalMark::Comma;
    throw Ambiguity(
        Tr::tr(
            "At line %1: %2 could be a symbol and its weight, or one weight with a decimal comma.")
            .arg(formatCount(example.place), quoted(example.cells.join(u','))),
        Ambiguity::Subject::DecimalMark, ways);
}

Delimiter delimiterOf(const QString& text, Values values, const Reading& reading,
                      QStringList& notes)
{
    const QString sample = sampleOf(text);
    std::map<Delimiter, std::ptrdiff_t> scores;
    std::ptrdiff_t best = 0;
    for (int index = 0; index < static_cast<int>(Delimiter::None); ++index) {
        const auto delimiter = static_cast<Delimiter>(index);
        scores[delimiter] = std::ranges::count_if(splitRows(sample, delimiter), isEntry);
        best = std::max(best, scores[delimiter]);
    }
    const Delimiter first = std::ranges::find_if(scores, [&](const auto& score) {
                                return 2 * score.second >= best + (best > 3 ? 1 : 0);
                            })->first;

    const std::vector<Row> lines = splitRows(sample, Delimiter::None);
    const auto loneNumbers =
        std::ranges::count_if(lines, [](const Row& line) { return line.numberCount() > 0; });
    if (values == Values::Weights && loneNumbers >= best && loneNumbers > (best > 0 ? 1 : 0)) {
        return first == Delimiter::Comma && best > 0 &&
                       commasPartCells(splitRows(sample, first), reading, notes)
                   ? first
                   : Delimiter::None;
    }
    // In "a 0,05" the commas are all inside numbers.
    static const QRegularExpression partingComma(R"((?<!\d),|,(?!\d))");
    const bool commasAreDecimal =
        first == Delimiter::Comma && scores[Delimiter::Spaces] >= scores[first] &&
        !mostly(lines, [](const Row& line) { return line.cell(0).contains(partingComma); });
    return best == 0 ? Delimiter::None : commasAreDecimal ? Delimiter::Spaces : first;
}

int usualWidth(const Sheet& sheet, int (*widthOf)(const Row&))
{
    std::vector<int> widths;
    for (const Row& row : sheet.sample()) {
        if (isEntry(row)) {
            widths.push_back(widthOf(row));
        }
    }
    return commonest(widths);
}

int filledWidth(const Row& row)
{
    return row.filledCount();
}

int fullWidth(const Row& row)
{
    return static_cast<int>(row.cells.size());
}

/// Joins the cell at `index` to the one before it.
void join(Row& row, qsizetype index)
{
    const QString cell = row.cells.takeAt(index);
    row.cells[index - 1] += u' ' + cell;
}

/// Spaces also stand inside cells: before a percent sign or a footnote mark, and between words.
void joinMarksAndLabels(Row& row, bool hasPercents)
{
    static const QRegularExpression mark(R"(^([*†‡]+|\[\w+\])$)");
    const bool isLabelled = row.cell(0).size() > 2 && headingOf(row.cell(0)) == Heading::Weights &&
                            row.numberCount() > 1;
    while (isLabelled && !isNumber(row.cell(1))) {
        join(row, 1);
    }
    for (qsizetype index = std::min<qsizetype>(row.cells.size(), 1000) - 1; index > 0; --index) {
        // In "12 %" or "12 *" alone, the sign is the symbol.
        const bool isSuffix = row.cells[index] == u'%'
                                  ? hasPercents
                                  : row.cells[index].contains(mark) &&
                                        !isNumber(row.cell(index + 1)) && row.filledCount() > 2;
        if (isSuffix && isNumber(row.cells[index - 1]) && !row.cells[index - 1].endsWith(u'%')) {
            join(row, index);
        }
    }
}

QString firstWord(const Row& row)
{
    return row.cell(row.cell(0).isEmpty() ? 1 : 0);
}

void tidySpacedColumns(Sheet& sheet)
{
    const bool hasPercents =
        2 * std::ranges::count_if(
                sheet.sample(),
                [](const Row& row) { return row.cells.indexOf("%") > 0 && hasNumber(row); }) >
        std::ranges::count_if(sheet.sample(), hasNumber);
    for (Row& row : sheet.rows) {
        joinMarksAndLabels(row, hasPercents);
    }
    const int width = usualWidth(sheet, filledWidth);
    const bool numbersLead = mostly(sheet.sample(), [](const Row& row) {
        return isNumber(firstWord(row)) && row.numberCount() == 1;
    });
    const bool isNumbered = width > 2 && mostly(sheet.sample(), [](const Row& row) {
                                return rowNumberOf(firstWord(row)) >= 0;
                            });
    for (Row& row : sheet.rows) {
        const bool isIndented = row.cells.front().isEmpty() || (isNumbered && !hasNumber(row));
        const bool isPadded = row.cells.back().isEmpty();
        row.cells.removeAll(QString());
        // A row that is one cell short has a space for its symbol, or no heading over the symbols.
        if (row.cells.size() == width - 1 && (numbersLead ? isPadded : isIndented)) {
            row.cells.insert(numbersLead ? row.cells.size() : 0, " ");
        }
        for (qsizetype index = row.cells.size() - 1; index > 0 && row.cells.size() > width;
             --index) {
            if (!isNumber(row.cells[index]) && !isNumber(row.cells[index - 1])) {
                join(row, index);
            }
        }
    }
}

/// Tabs that only line the columns up leave empty cells, and some lines have spaces in their place.
void tidyTabs(Sheet& sheet)
{
    const int width = usualWidth(sheet, filledWidth);
    QSet<qsizetype> lastFilled;
    for (Row& row : sheet.rows) {
        if (const QStringList words = row.cell(0).split(u' ', Qt::SkipEmptyParts);
            row.cells.size() == 1 && words.size() == width && isShort(words.front())) {
            row.cells = words;
        }
        if (row.filledCount() == width) {
            lastFilled << row.usedWidth();
        }
    }
    for (Row& row : sheet.rows) {
        if (lastFilled.size() > 1 && row.filledCount() == width) {
            row.cells.removeIf(isBlank);
        }
    }
}

/// The delimiter as a symbol without quotes leaves two blank cells where one is due: ",,3".
void restoreDelimiter(Sheet& sheet)
{
    const int width = usualWidth(sheet, fullWidth);
    const int filled = usualWidth(sheet, filledWidth);
    for (Row& row : sheet.rows) {
        if (row.cells.size() != width + 1 || row.filledCount() != filled - 1 ||
            row.numberCount() == 0) {
            continue;
        }
        // A Markdown row also has a blank cell outside each of its outer bars.
        const qsizetype first =
            width > filled && isBlank(row.cell(0)) && isBlank(row.cells.back()) ? 1 : 0;
        for (qsizetype index = first; index + 1 < row.cells.size(); ++index) {
            if (isBlank(row.cells[index]) && isBlank(row.cells[index + 1])) {
                row.cells.removeAt(index);
                row.cells[index] = sheet.delimiter;
                break;
            }
        }
    }
}

void dropComments(Sheet& sheet)
{
    const int width = usualWidth(sheet, filledWidth);
    std::vector<Row> comments;
    std::erase_if(sheet.rows, [&](const Row& row) {
        const QString first = row.cell(0);
        const bool isRemark =
            (first.startsWith(u'#') || first.startsWith("//") || first.startsWith("```")) &&
            (row.filledCount() != width
                 ? first.size() > 1 || (row.filledCount() > width && !isNumber(row.cell(1)))
                 : first.size() > 1 && row.numberCount() == 0 && !isShort(first));
        if (isRemark) {
            comments.push_back(row);
        }
        return isRemark;
    });
    sheet.noteSkipped(comments, Tr::tr("a comment"));
}

/// The rows of a tabular, with tabs between their cells. Any other text stays as it is.
QString withoutLatex(QString text)
{
    static const QRegularExpression row(R"(&[^\n]*\\\\)");
    if (!text.left(2000).contains(row)) {
        return text;
    }
    return text
        .replace(QRegularExpression(R"(\\[dt]?frac(?|\{(\w+)\}\{(\w+)\}|(\d)(\d)))"), "\\1/\\2")
        .replace(QRegularExpression(R"(\\(?:text\w*|emph|math\w+)\{([^{}]*)\})"), "\\1")
        .remove(QRegularExpression(
            R"(\\(?:begin|end|caption|label|centering|hline|\w+rule)\b(?:\{[^{}]*\}|\[\w+\])*|\\\\|(?<!\\)[$_{}])"))
        .replace(QRegularExpression(R"((?<!\\)&)"), "\t")
        .remove(QRegularExpression(R"(\\(?=[%&$#_{}]))"));
}

/// Nothing, unless the lines hold several pairs each, as a typed table does.
std::optional<Sheet> sheetOfPairs(const QString& text, Values values)
{
    static const QRegularExpression twoPairs(
        R"([:=]\h*[-\d.][^\s:=]*?[\h,;|]+[^\n]*?\S\h*[:=]\h*[-\d.])");
    const QStringList sample = sampleOf(text).split(u'\n', Qt::SkipEmptyParts);
    const auto hasPairs = [](const QString& line) { return line.left(400).contains(twoPairs); };
    if (3 * std::ranges::count_if(sample, hasPairs) < std::max<qsizetype>(1, sample.size())) {
        return std::nullopt;
    }
    Sheet sheet{.places =
                    text.trimmed().contains(u'\n') ? Sheet::Places::Lines : Sheet::Places::Entries,
                .isExact = true};
    int number = 0;
    for (const QStringView view : QStringView(text).tokenize(u'\n')) {
        const QString line = view.toString();
        ++number;
        try {
            for (const Entry& entry : readInlineTable(line, values).entries) {
                const int place = sheet.places == Sheet::Places::Lines
                                      ? number
                                      : static_cast<int>(sheet.rows.size()) + 1;
                sheet.rows.push_back({place, {entry.symbol, entry.value}});
            }
        } catch (const InputError&) {
            if (hasPairs(line)) {
                // Again with the lines before it left blank, for the fault's place in the whole
                // text.
                readInlineTable(text.first(view.begin() - text.constData())
                                        .replace(QRegularExpression("[^\n]"), " ") +
                                    line,
                                values);
            }
            sheet.rows.push_back({number, {line.trimmed()}});
        }
        limits::checkSymbols(std::ssize(sheet.rows) - 100);
    }
    return sheet;
}

} // namespace

Sheet sheetOfText(const QString& source, Values values, const Reading& reading)
{
    if (source.startsWith(QString(ownCsvHeadings) + u'\n') && !source.contains("\n,")) {
        return {.rows = splitRows(source, Delimiter::Comma), .delimiter = u',', .isOurs = true};
    }
    const QString text = withoutLatex(source);
    if (std::optional<Sheet> pairs = sheetOfPairs(text, values)) {
        return std::move(*pairs);
    }
    Sheet sheet;
    const Delimiter delimiter = delimiterOf(text, values, reading, sheet.notes);
    sheet.rows = splitRows(text, delimiter);
    // By Delimiter; the blanks are those that are no single character.
    sheet.delimiter = QStringView(u"\t|; := , - ")[static_cast<int>(delimiter)];

    dropComments(sheet);
    if (delimiter == Delimiter::Spaces) {
        tidySpacedColumns(sheet);
    } else if (delimiter == Delimiter::Tab) {
        tidyTabs(sheet);
    } else if (sheet.delimiter != u' ') {
        restoreDelimiter(sheet);
    }
    return sheet;
}

} // namespace huffviz
