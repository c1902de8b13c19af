#include "core/input/tables/splitting.h"

#include "core/input/tables/cells.h"

namespace huffviz {
namespace {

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

} // namespace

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

} // namespace huffviz
