// Cutting lines that a program or a person has written to one pattern, such as "a: 5 (20%)".
#include "core/input/tables/cells.h"
#include "core/input/tables/cuts.h"

#include <QSet>

namespace huffviz {
namespace {

/// Matching stays quick within these.
constexpr qsizetype longestLine = 400;
constexpr qsizetype mostSlots = 12;

/// A line as a regular expression, in which these two stand for its texts and numbers.
constexpr QChar textSlot = u'T';
constexpr QChar numberSlot = u'N';

struct SampleLine {
    QString text;
    std::vector<Cell> tokens;

    QString gapBefore(std::size_t index) const
    {
        const TextSpan last = index == 0 ? TextSpan() : tokens[index - 1].span;
        const qsizetype start = last.start + last.length;
        return text.sliced(start, (index < tokens.size() ? tokens[index].span.start : text.size()) -
                                      start);
    }

    bool continuesPhrase(std::size_t index) const
    {
        return index > 0 && index < tokens.size() && !tokens[index].isNumber &&
               !tokens[index - 1].isNumber && gapBefore(index) == u' ';
    }
};

/// "of the 120" has a symbol of two words, but "Letter a occurs 5 times" has one of one letter.
bool hasPhrases(const std::vector<SampleLine>& lines)
{
    std::map<std::size_t, QSet<QString>> loneLetters;
    for (const SampleLine& line : lines) {
        std::vector<std::size_t> letters;
        for (std::size_t index = 0; index < line.tokens.size(); ++index) {
            if ((line.continuesPhrase(index) || line.continuesPhrase(index + 1)) &&
                isOneCharacter(unquoted(line.tokens[index].text))) {
                letters.push_back(index);
            }
        }
        if (letters.size() == 1) {
            loneLetters[letters.front()] << line.tokens[letters.front()].text;
        }
    }
    return std::ranges::none_of(loneLetters, [&](const auto& found) {
        return 3 * found.second.size() > 2 * std::ssize(lines);
    });
}

/// Dashes and dots may come in any number, and white space anywhere.
QString gapPattern(const QString& gap, bool isAtEdge)
{
    static const QRegularExpression piece(R"(([-–—]+)|(\.+)|\S)");
    QString pattern;
    for (const QRegularExpressionMatch& match : piece.globalMatch(gap)) {
        pattern +=
            R"(\h*)" + (match.hasCaptured(1)   ? "(?<![-–—])[-–—]+"
                        : match.hasCaptured(2) ? R"(\.+)"
                                               : QRegularExpression::escape(match.captured()));
    }
    return pattern + (pattern.isEmpty() && !isAtEdge ? R"(\h+)" : R"(\h*)");
}

QString shapeOf(const SampleLine& line, bool joinsPhrases)
{
    const bool hasText = !std::ranges::all_of(line.tokens, &Cell::isNumber);
    QString shape;
    for (std::size_t index = 0; index < line.tokens.size(); ++index) {
        if (!joinsPhrases || !line.continuesPhrase(index)) {
            // Where the symbols are mostly digits, some may be letters.
            const bool isText = hasText ? !line.tokens[index].isNumber : index == 0;
            shape +=
                gapPattern(line.gapBefore(index), index == 0) + (isText ? textSlot : numberSlot);
        }
    }
    // The last line of a list lacks its comma.
    static const QRegularExpression comma(R"([,;]\s*$)");
    const QString end = gapPattern(line.gapBefore(line.tokens.size()).remove(comma), true);
    return shape + end + (shape.endsWith(numberSlot) || end != R"(\h*)" ? R"([,;]?\h*)" : "");
}

QString commonestShape(const QString& text, Commas commas)
{
    std::vector<SampleLine> lines;
    forEachLine(text.left(50 * longestLine), [&](const Row&, const QString& line) {
        std::vector<Cell> tokens = tokensOf(line.left(longestLine), commas);
        if (tokens.size() > 1 && std::ssize(tokens) <= mostSlots &&
            std::ranges::any_of(tokens, &Cell::isNumber)) {
            lines.push_back({line.left(longestLine), std::move(tokens)});
        }
    });
    const bool joinsPhrases = hasPhrases(lines);
    std::map<QString, int> counts;
    for (const SampleLine& line : lines) {
        ++counts[shapeOf(line, joinsPhrases)];
    }
    const auto rank = [](const auto& shape) { return std::pair(shape.second, shape.first.size()); };
    return counts.empty() ? QString() : std::ranges::max_element(counts, {}, rank)->first;
}

QRegularExpression expressionOf(const QString& shape, const QString& number)
{
    QString source;
    for (const QChar c : shape) {
        source += c == textSlot     ? R"(("(?:""|[^"])+"|'[^']+'|.+?|))"
                  : c == numberSlot ? u'(' + number + u')'
                                    : QString(c);
    }
    return unicodePattern(u'^' + source + u'$');
}

/// The white space on both sides of `span`, and in it.
QString paddingOf(const QString& text, TextSpan span)
{
    const auto isPadding = [&](qsizetype at) {
        return at >= 0 && at < text.size() && text[at].isSpace() && text[at] != u'\n';
    };
    qsizetype start = span.start;
    qsizetype end = span.start + span.length;
    for (; isPadding(start - 1); --start) {
    }
    for (; isPadding(end); ++end) {
    }
    static const QRegularExpression ink = unicodePattern(R"(\S(?:.*\S)?)");
    return text.sliced(start, end - start).remove(ink);
}

/// A blank cell holds a space or a tab only where it has more white space than the others have
/// around them.
void findBlankSymbols(std::vector<Row>& rows, const QString& text, int column)
{
    QString usual = "  ";
    bool hasTabs = false;
    for (const Row& row : std::span(rows).first(std::min<std::size_t>(rows.size(), 300))) {
        if (!row.isMisfit && !isBlank(row.text(column))) {
            const QString padding = paddingOf(text, row.cell(column).span);
            usual = padding.size() < usual.size() ? padding : usual;
            hasTabs = hasTabs || padding.contains(u'\t');
        }
    }
    for (Row& row : rows) {
        if (!row.isMisfit && isBlank(row.text(column))) {
            const QString padding = paddingOf(text, row.cell(column).span);
            row.cells[column].text = padding.size() <= usual.size()        ? ""
                                     : padding.contains(u'\t') && !hasTabs ? "\t"
                                                                           : " ";
        }
    }
}

} // namespace

std::vector<Row> rowsByPattern(const QString& text, Commas commas)
{
    const QString shape = commonestShape(text, commas);
    if (shape.isEmpty()) {
        return {};
    }
    const bool partsAtCommas = shape.contains(R"(\,)") && !text.contains(", ");
    const QRegularExpression exact =
        expressionOf(shape, numberPattern(partsAtCommas ? Commas::Apart : commas));
    // A line of headings follows the pattern, but has no numbers.
    const QRegularExpression headings = expressionOf(shape, ".+?");
    static const QRegularExpression wideGap(R"(\h{2,}|\t)");

    std::vector<Row> rows;
    forEachLine(text, [&](Row row, const QString& line) {
        QRegularExpressionMatch match = exact.match(line.left(longestLine));
        row.isMisfit = !match.hasMatch() || line.size() > longestLine;
        const QStringList columns = line.trimmed().left(longestLine).split(wideGap);
        match = row.isMisfit ? headings.match(line.left(longestLine)) : match;
        for (int slot = 1; slot <= match.lastCapturedIndex(); ++slot) {
            row.cells.push_back(
                {match.captured(slot).trimmed(),
                 {row.span.start + match.capturedStart(slot), match.capturedLength(slot)}});
        }
        if (row.isMisfit && columns.size() > 1 && !hasDigit(line)) {
            row.cells.assign(columns.size(), {});
            std::ranges::transform(columns, row.cells.begin(),
                                   [](const QString& column) { return Cell{column}; });
        } else if (row.cells.empty()) {
            row.cells = tokensOf(line.left(longestLine), commas, row.span.start);
        }
        rows.push_back(std::move(row));
    });
    for (int column = 0; column < exact.captureCount(); ++column) {
        findBlankSymbols(rows, text, column);
    }
    return rows;
}

} // namespace huffviz
