#include "core/input/tables/cuts.h"

#include "core/input/tables/cells.h"
#include "core/input/tables/inline_table.h"

namespace huffviz {
namespace {

/// Those of the cuts from Tab to Spaces.
constexpr QStringView delimiters = u"\t|;,:= ";

QChar delimiterOf(Cut cut)
{
    return delimiters[static_cast<int>(cut) - static_cast<int>(Cut::Tab)];
}

QString withoutLatex(QString text)
{
    return text
        .replace(QRegularExpression(R"(\\[dt]?frac(?|\{(\w+)\}\{(\w+)\}|(\d)(\d)))"), "\\1/\\2")
        .replace(QRegularExpression(R"(\\(?:text\w*|emph|math\w+)\{([^{}]*)\})"), "\\1")
        .remove(QRegularExpression(
            R"(\\(?:begin|end|caption|label|centering|hline|\w+rule)\b(?:\{[^{}]*\}|\[\w+\])*|\\\\|(?<!\\)[$_{}])"))
        .replace(QRegularExpression(R"((?<!\\)&)"), "\t")
        .remove(QRegularExpression(R"(\\(?=[%&$#_{}]))"));
}

QString withoutHtml(QString text)
{
    text.replace(QRegularExpression(R"(\s+)"), " ")
        .replace(QRegularExpression(R"((?i)<tr\b[^<>]*> ?<t[dh]\b[^<>]*>|</table>)"), "\n")
        .replace(QRegularExpression(R"((?i)<t[dh]\b[^<>]*>)"), "\t")
        .remove(QRegularExpression(R"(<[^<>]*>)"));
    for (const auto& [name, character] : {std::pair{"&lt;", "<"},
                                          {"&gt;", ">"},
                                          {"&quot;", "\""},
                                          {"&#39;", "'"},
                                          {"&nbsp;", " "},
                                          {"&amp;", "&"}}) {
        text.replace(name, character);
    }
    return text;
}

/// "[1, 0]" as "10", padded so that every place in the text stays where it was.
QString withoutBitLists(QString text)
{
    static const QRegularExpression list(
        R"([:=>,[]\s*\K\[ ?('?)\d\1(?:,? ?\1\d\1)* ?\](?=\h*(?:[,)\]}\n]|$)))");
    for (const QRegularExpressionMatch& match : list.globalMatch(QString(text))) {
        const QString word = match.captured().removeIf([](QChar c) { return !c.isDigit(); });
        text.replace(match.capturedStart(), match.capturedLength(),
                     word.leftJustified(match.capturedLength()));
    }
    return text;
}

/// Blanks out what is no part of a list though it stands in it: the size of an array, R's "[1]" and
/// "<- c", and the "and" before the last item.
QString withoutFillers(QString text)
{
    static const QRegularExpression filler(
        R"((?m)(?<=\w)\[\d+\](?=\h*=\h*[{[])|^\h*\[\d+\](?=\h+[-\d"])|<-\h*c(?=\()|)"
        R"(,[^,\n]{1,40}[\d%]\K\h(and|und|et|y|и)(?=\h+[\w'"])|\d,\K\hand(?=\h+\pL\S*\h*[:=→]?\h*\d))");
    for (const QRegularExpressionMatch& match : filler.globalMatch(QString(text))) {
        text.replace(
            match.capturedStart(), match.capturedLength(),
            QString(match.hasCaptured(1) ? "," : "").leftJustified(match.capturedLength()));
    }
    return text;
}

/// A cell in CSV's quotes or else a bare one, and then what ends it.
QRegularExpression cellPattern(QChar delimiter)
{
    const QString mark = delimiter == u' '   ? R"([ \t]+)"
                         : delimiter == u'|' ? R"((?:(?<!\\)\||\|(?=\d)|│))"
                                             : QRegularExpression::escape(QString(delimiter));
    // A quote mark is a symbol where nothing closes it, or a number follows in the next cell. And
    // a line that ends in a number is a row, whatever quote is open.
    const QString inQuotes = R"re(%2"(?!%2%1%2\d)((?:[^"\n]|""|(?<!\d)\n)++|"|)"%2)re";
    return QRegularExpression(
        QString(R"((?:)" + inQuotes + R"(|(%2'[^'\n]+'%2|(?:(?!%1).)*+))(%1|\n|\z))")
            .arg(mark, delimiter == u' ' ? "" : " *"));
}

/// A space stands for any run of spaces and tabs. Blank lines and ruled ones give no row. Throws
/// InputError past the limit of symbols.
std::vector<Row> splitRows(const QString& text, QChar delimiter)
{
    // Only a spreadsheet's quotes are sure to be no part of the symbol.
    const QString quote = QStringView(u",;\t").contains(delimiter) ? "" : "\"";
    // Markdown puts a backslash before a sign that it would otherwise read as markup.
    static const QRegularExpression escape(R"(^\\(?=[[:punct:]]$))");
    std::vector<Row> rows;
    Row row{.place = {1}};
    for (const QRegularExpressionMatch& match : cellPattern(delimiter).globalMatch(text)) {
        QString cell = match.hasCaptured(1)
                           ? quote + match.captured(1).replace("\"\"", "\"") + quote
                       : isBlank(match.captured(2)) ? match.captured(2)
                                                    : match.captured(2).trimmed();
        if (delimiter != u' ' || !cell.isEmpty()) {
            row.cells.push_back(
                {delimiter == u'|' ? cell.remove(escape) : cell,
                 {match.capturedStart(), match.capturedStart(3) - match.capturedStart()}});
        }
        checkRowCount(std::max<qsizetype>(row.width(), std::ssize(rows)));
        if (match.capturedLength(3) == 0 || match.capturedView(3) == u"\n") {
            row.span.length = match.capturedStart(3) - row.span.start;
            const QStringView line = QStringView(text).sliced(row.span.start, row.span.length);
            const bool isGap = row.filledCount() == 0 && !line.contains(u"\" \"");
            Row next{.place = {row.place.number + 1 + static_cast<int>(line.count(u'\n'))},
                     .span = {match.capturedEnd()},
                     .followsGap = isGap};
            if (!isGap && !isRuledLine(line)) {
                rows.push_back(std::move(row));
            }
            row = std::move(next);
        }
    }
    return rows;
}

std::vector<Row> rowsOfTokens(const QString& text, Commas commas)
{
    std::vector<Row> rows;
    forEachLine(text, [&](Row row, const QString& line) {
        row.cells = tokensOf(line, commas, row.span.start);
        if (!row.cells.empty()) {
            rows.push_back(std::move(row));
        }
    });
    return rows;
}

std::vector<Row> rowsOf(const QString& text, Cut cut, const TableRequest& request)
{
    if (cut == Cut::Pairs) {
        return rowsOfPairs(text, request.reading.isLiteral);
    }
    if (cut < Cut::Pattern) {
        return splitRows(text, delimiterOf(cut));
    }
    // One number is no table, so "100,200,300" is three.
    static const QRegularExpression loneNumber(R"(^\D*+\d++(?:,\d++){2,}+\D*+$)");
    const Commas commas =
        !request.wantsWeights() || text.contains(loneNumber) ? Commas::Apart : Commas::InNumbers;
    return cut == Cut::Pattern ? rowsByPattern(text, commas) : rowsOfTokens(text, commas);
}

/// The outer bars of Markdown and the margin of a spreadsheet make no columns.
void dropEmptyColumns(std::vector<Row>& rows)
{
    std::vector<bool> isUsed;
    for (const Row& row : rows) {
        isUsed.resize(std::max(isUsed.size(), row.cells.size()));
        // A title may stand further left than the table.
        const bool isTitle = row.filledCount() == 1 && row.numberCount() == 0;
        for (int column = 0; column < row.width() && !isTitle; ++column) {
            isUsed[column] = isUsed[column] || !isBlank(row.text(column)) ||
                             (row.cell(column).form != Cell::Form::Bare && row.text(column) != "");
        }
    }
    const Row usual = rows.empty() ? Row() : rows[rows.size() / 2];
    for (Row& row : rows) {
        // The delimiter as a symbol without quotes leaves a blank cell too many: ",,3".
        row.isMisfit = row.width() > usual.width() && row.filledCount() < usual.filledCount() &&
                       row.numberCount() > 0;
        std::vector<Cell> kept;
        for (int column = 0; column < row.width(); ++column) {
            if (isUsed[column] || !isBlank(row.text(column))) {
                kept.push_back(std::move(row.cells[column]));
            }
        }
        row.cells = std::move(kept);
    }
}

} // namespace

QString withoutMarkup(QString text, Values values)
{
    static const QRegularExpression latexRow(R"((?m)&[^\n]*\\\\\h*(?:$|\\[a-z]))");
    static const QRegularExpression htmlRow(R"((?i)<tr\b[^<>]*>\s*<t[dh]\b)");
    const QString head = looksLikeJson(text) ? QString() : text.left(4000);
    text = head.contains(htmlRow)    ? withoutHtml(text)
           : head.contains(latexRow) ? withoutLatex(text)
           : head.isEmpty() && text.contains(u'"') && !text.startsWith("[1]")
               ? text
               : withoutFillers(text);
    return values == Values::CodeWords ? withoutBitLists(text) : text;
}

std::vector<Cut> cutsFor(const QString& text)
{
    // Where there is no tab, cutting at tabs leaves each line as one cell.
    std::vector cuts{Cut::Pairs, Cut::Tab};
    for (const Cut cut : {Cut::Bar, Cut::Semicolon, Cut::Comma, Cut::Colon, Cut::Equals}) {
        if (text.contains(delimiterOf(cut)) || (cut == Cut::Bar && text.contains(u'│'))) {
            cuts.push_back(cut);
        }
    }
    static const QRegularExpression commaAfterNumber(R"(\d[,;] )");
    if (!text.contains(commaAfterNumber)) {
        cuts.push_back(Cut::Spaces);
    }
    cuts.insert(cuts.end(), {Cut::Pattern, Cut::Any});
    return cuts;
}

Sheet cutText(const QString& text, Cut cut, TableRequest& request)
{
    Sheet sheet = cut == Cut::Json ? sheetOfJson(text, request)
                                   : Sheet{text, cut, Shape::Rows, rowsOf(text, cut, request)};
    for (Row& row : sheet.rows) {
        for (Cell& cell : row.cells) {
            cell.isNumber = isNumber(request.wantsWeights() ? cell.text : bareCodeWord(cell.text));
        }
    }
    if (sheet.hasClearCells()) {
        dropEmptyColumns(sheet.rows);
    }
    return sheet;
}

} // namespace huffviz
