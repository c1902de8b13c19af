#include "core/input/tables/body.h"

#include "core/input/tables/cells.h"
#include "core/text/language.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

/// Tells the rows of symbols from those around them.
class BodyFinder {
public:
    explicit BodyFinder(const Sheet& sheet) : m_rows(sheet.rows)
    {
        std::vector<const Row*> entries;
        std::vector<int> widths;
        for (const Row& row : sheet.sample()) {
            if (hasNumber(row)) {
                entries.push_back(&row);
                widths.push_back(row.filledCount());
            }
        }
        m_width = commonest(widths);
        for (int column = std::min(sheet.width(), 20) - 1; column >= 0; --column) {
            if (!mostly(entries, [&](const Row* row) {
                    return isNumber(row->cell(column)) || rowNumberOf(row->cell(column)) >= 0;
                })) {
                m_symbolColumn = column;
            } else {
                m_numberColumns.push_back(column);
            }
        }
        m_hasShortSymbols =
            mostly(entries, [&](const Row* row) { return isShort(row->cell(m_symbolColumn)); });
        m_hasPhrases = mostly(
            entries, [&](const Row* row) { return row->cell(m_symbolColumn).contains(u' '); });
    }

    /// The first row of the body.
    int start() const
    {
        constexpr int mostTitles = 12;
        int start = 0;
        for (int index = 0; index < std::min(size() - 1, mostTitles + start); ++index) {
            if (hasNumber(m_rows[index]) && isShortEntry(index) && !isProse(index, false) &&
                !isHeadingOfNumbers(index)) {
                break;
            }
            const bool isAbove =
                hasNumber(m_rows[index])
                    ? isProse(index, m_rows[index + 1].followsGap) || isHeadingOfNumbers(index)
                    : index == start || isHeading(index) || m_rows[index].followsGap;
            start = isAbove ? index + 1 : start;
        }
        while (start > 0 && !hasNumber(m_rows[start - 1]) &&
               isFaultyEntry(start - 1, start > 1 && isHeading(start - 2))) {
            --start;
        }
        return start;
    }

    /// The row after the body.
    int end(int start) const
    {
        int end = size();
        const auto isBelow = [&](int index) {
            const bool isApart =
                m_rows[index].followsGap || isTotalWord(m_rows[index - 1].cell(m_symbolColumn));
            return hasNumber(m_rows[index])
                       ? isProse(index, isApart) && !isTotalWord(m_rows[index].cell(m_symbolColumn))
                       : !isFaultyEntry(index, !isApart && hasNumber(m_rows[index - 1]));
        };
        while (end > start + 1 && isBelow(end - 1)) {
            --end;
        }
        return end;
    }

    bool holdsHeadings(int index) const
    {
        const Row& row = m_rows[index];
        return row.filledCount() >= std::min(2, m_width) ||
               (isHeading(index) && isBlank(row.cell(0)));
    }

private:
    int size() const { return static_cast<int>(m_rows.size()); }

    bool isShortEntry(int index) const
    {
        return isShort(m_rows[index].cell(m_symbolColumn)) &&
               m_rows[index].filledCount() == m_width;
    }

    bool isHeading(int index) const
    {
        const Row& row = m_rows[index];
        // "f" and "p" are headings only beside a symbol's column, never in it.
        for (int column = 0; column < row.cells.size(); ++column) {
            if (headingOf(row.cell(column)) != Heading::Unknown &&
                (column != m_symbolColumn || m_width == 1 || row.cell(column).size() > 2) &&
                (m_hasShortSymbols || column != m_symbolColumn)) {
                return true;
            }
        }
        return false;
    }

    /// "Letter, 2019, 2020".
    bool isHeadingOfNumbers(int index) const
    {
        // A data frame's columns are numbered where they have no names.
        const QStringList& cells = m_rows[index].cells;
        if (index == 0 && (cells == QStringList{"", "0"} || cells == QStringList{"", "0", "1"})) {
            return true;
        }
        return (m_hasShortSymbols &&
                headingOf(m_rows[index].cell(m_symbolColumn)) == Heading::Symbols) ||
               (m_rows[index].numberCount() < m_rows[index + 1].numberCount() && isHeading(index));
    }

    /// A title or note with a number in it: "Exercise 4", "Source: Lewand 2000".
    bool isProse(int index, bool standsApart) const
    {
        const Row& row = m_rows[index];
        const QString symbol = row.cell(m_symbolColumn);
        if ((standsApart && row.cell(0).size() > 1 && row.cell(0).startsWith(u'[') &&
             row.cells.back().endsWith(u']')) ||
            (isTitleWord(row.cell(0)) && (m_hasShortSymbols || standsApart)) ||
            (standsApart && row.filledCount() > m_width &&
             row.numberCount() < row.filledCount() - 1)) {
            return true;
        }
        if (row.filledCount() == 1 && m_width > 1) {
            return index == 0 && (row.cells.size() == 1 || isNumber(symbol));
        }
        if (!isShort(row.cell(0)) && std::ranges::none_of(m_numberColumns, [&](int column) {
                return hasDigit(row.cell(column));
            })) {
            return true;
        }
        if (isShort(symbol)) {
            return row.filledCount() > m_width && row.filledCount() - row.numberCount() > 1 &&
                   !symbol.isEmpty() && !symbol.front().isLetterOrNumber();
        }
        return symbol.contains(u':') || row.filledCount() > m_width + 1 ||
               (standsApart && m_hasShortSymbols) ||
               (symbol.contains(u' ') && !m_hasPhrases && (standsApart || symbol.count(u' ') > 1));
    }

    /// "d 13" among rows such as "c,12".
    bool lacksDelimiter(const Row& row) const
    {
        static const QRegularExpression delimiter("[\\s,;:=]+");
        const QStringList words = row.cell(0).left(100).split(delimiter);
        if (row.filledCount() > 1 || words.size() != m_width ||
            std::ranges::none_of(words, isNumber)) {
            return false;
        }
        const QString& symbol = words[std::min(m_symbolColumn, m_width - 1)];
        return m_hasShortSymbols ? isShort(symbol)
                                 : !isTitleWord(symbol) && !row.cell(0).contains(u':');
    }

    /// A row without a number that is still a symbol's: "c,l2", "d,".
    bool isFaultyEntry(int index, bool isInLine) const
    {
        const Row& row = m_rows[index];
        const QString symbol = row.cell(m_symbolColumn);
        if (m_width == 1) {
            return hasDigit(symbol) && !symbol.contains(u' ') && symbol.size() < 12 &&
                   !symbol.contains(u':');
        }
        if (lacksDelimiter(row)) {
            return true;
        }
        if (isHeading(index) || symbol.isEmpty() || (symbol.endsWith(u':') && symbol.size() > 2)) {
            return false;
        }
        const bool isMark =
            QStringView(u"*†‡¹²³").contains(symbol.front()) && row.cells.join(u' ').size() > 8;
        const bool hasTypo = row.filledCount() == m_width && !symbol.contains(u' ') &&
                             std::ranges::any_of(row.cells, [&](const QString& cell) {
                                 return cell != symbol && hasDigit(cell) && isShort(cell);
                             });
        // "x, y" on top are headings, however short.
        const bool isLettered = index == 0 && row.filledCount() == m_width &&
                                std::ranges::none_of(row.cells, hasDigit) &&
                                (m_width > 2 || row.cells.join(QString()).size() <= 3);
        return !isMark && !isLettered &&
               (hasTypo || (isShort(symbol) && m_hasShortSymbols) ||
                (isInLine && !m_hasShortSymbols && !symbol.contains(u' ') &&
                 !symbol.contains(u':')));
    }

    const std::vector<Row>& m_rows;
    int m_width = 0;
    int m_symbolColumn = 0;
    std::vector<int> m_numberColumns;
    bool m_hasShortSymbols = false;
    bool m_hasPhrases = false;
};

void dropRowCount(Sheet& sheet, const Reading& reading)
{
    const Row first = sheet.rows.front();
    const bool couldCount = sheet.width() == 1 && sheet.places == Sheet::Places::Lines &&
                            sheet.rows.size() > 2 &&
                            first.cell(0) == QString::number(sheet.rows.size() - 1);
    if (!couldCount || reading.firstLine == FirstLine::Weight) {
        return;
    }
    if (reading.firstLine == FirstLine::Unknown) {
        std::vector<Ambiguity::Way> ways{{Tr::tr("The number of rows"), reading},
                                         {Tr::tr("A weight"), reading}};
        ways[0].reading.firstLine = FirstLine::RowCount;
        ways[1].reading.firstLine = FirstLine::Weight;
        throw Ambiguity(
            Tr::tr("At line %1: %2 could be the number of rows that follow, or a weight.")
                .arg(formatCount(first.place), first.cell(0)),
            Ambiguity::Subject::FirstLine, ways);
    }
    sheet.noteSkipped({&first, 1}, Tr::tr("the number of rows"));
    sheet.rows.erase(sheet.rows.begin());
}

} // namespace

QStringList keepBody(Sheet& sheet, const Reading& reading)
{
    const BodyFinder finder(sheet);
    const int start = finder.start();
    const int end = finder.end(start);
    const bool hasHeadings = start > 0 && finder.holdsHeadings(start - 1);
    QStringList headings = hasHeadings ? sheet.rows[start - 1].cells : QStringList();
    // R, and a heading that spans two lines, leave out the one over the symbols.
    if (hasHeadings && headings.size() == sheet.rows[start].usedWidth() - 1 &&
        headingOf(headings.front()) != Heading::Symbols && !isNumber(sheet.rows[start].cell(0))) {
        headings.prepend({});
    }

    const std::span<const Row> rows = sheet.rows;
    const int firstTitle =
        start > 0 && rows[0].cell(0).startsWith("sep=") ? 1 : 0; // Excel names its delimiter so.
    sheet.noteSkipped(
        rows.first(std::max(firstTitle, hasHeadings ? start - 1 : start)).subspan(firstTitle),
        Tr::tr("a title"));
    if (hasHeadings && !sheet.isExact &&
        (std::ranges::none_of(headings, isLongHeading) || hasNumber(rows[start - 1]))) {
        sheet.noteSkipped(rows.subspan(start - 1, 1), Tr::tr("the headings"));
    }
    sheet.noteSkipped(rows.subspan(end), Tr::tr("a note"));
    sheet.rows.erase(sheet.rows.begin() + end, sheet.rows.end());
    sheet.rows.erase(sheet.rows.begin(), sheet.rows.begin() + start);

    std::vector<Row> repeats;
    std::ranges::copy_if(sheet.rows, std::back_inserter(repeats),
                         [&](const Row& row) { return row.cells == headings; });
    sheet.noteSkipped(repeats, Tr::tr("the headings again"));
    std::erase_if(sheet.rows, [&](const Row& row) { return row.cells == headings; });
    if (!hasHeadings && !sheet.rows.empty()) {
        dropRowCount(sheet, reading);
    }
    return headings;
}

} // namespace huffviz
