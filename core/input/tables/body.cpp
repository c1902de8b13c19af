// Tells the rows of symbols from the titles, headings and notes around them.
#include "core/input/tables/cells.h"
#include "core/input/tables/interpretation.h"
#include "core/input/tables/tokens.h"

namespace huffviz {
namespace {

using Use = Row::Use;

/// What a line is made of. Whatever is short counts as a letter.
struct Makeup {
    int numbers = 0;
    int letters = 0;
    int words = 0;
    bool beginsWithLetter = false;

    explicit Makeup(const QString& line)
    {
        for (const Cell& token : tokensOf(line)) {
            ++(hasDigit(token.text) ? numbers : isShort(token.text) ? letters : words);
            beginsWithLetter =
                size() == 1 ? !token.isNumber && isShort(token.text) : beginsWithLetter;
        }
    }

    int size() const { return numbers + letters + words; }
};

/// Works from the top down, and from the bottom up, until it meets a row that is surely data.
class BodyFinder {
public:
    BodyFinder(Sheet& sheet, const TableRequest& request)
        : m_sheet(sheet), m_rows(sheet.rows), m_request(request)
    {
        surveyColumns();
        surveySymbols();
    }

    Body find()
    {
        const auto size = static_cast<int>(m_rows.size());
        int start = 0;
        while (start < size && passes(start, true)) {
            ++start;
        }
        for (int last = size - 1; last > start && passes(last, false);) {
            --last;
        }
        findHeadings();
        for (Row& row : m_rows) {
            const bool isRepeat = !fits(row) && row.width() > 0 && row.texts() == m_body.headings;
            if (row.use == Use::Data && !isKept(row) && (isRepeat || isComment(row))) {
                row.use = isRepeat ? Use::Headings : Use::Note;
            }
        }
        return m_body;
    }

private:
    enum class Verdict { Data, Doubtful, Remark };

    QString symbolOf(const Row& row) const { return unquoted(row.text(m_symbolColumn)); }
    bool isKept(const Row& row) const { return m_request.reading.rows.contains(row.place); }
    bool standsApart(int index) const { return index < m_first || index > m_last; }

    /// A first guess; the columns are chosen once the body is known.
    void surveyColumns()
    {
        std::vector<const Row*> numbered;
        std::vector<int> widths; // Negative, so that of two as common the narrower wins.
        for (const Row& row : m_sheet.sample()) {
            if (row.use == Use::Data && !row.isMisfit && row.numberCount() > 0) {
                numbered.push_back(&row);
                widths.push_back(m_sheet.hasClearCells() ? -row.usedWidth() : -row.width());
            }
        }
        m_body.width = m_sheet.cut == Cut::Pairs ? 2 : -commonest(widths);
        for (int column = std::min(m_body.width, 20) - 1; column >= 0; --column) {
            if (!mostly(numbered, [&](const Row* row) { return !row->cell(column).isNumber; })) {
                m_valueColumns.push_back(column);
            } else if (m_symbolColumn < 0 ||
                       numbered.front()->text(column) != numbered.back()->text(column)) {
                m_symbolColumn = column;
            }
        }
        if (m_symbolColumn < 0 && m_valueColumns.size() > 1) {
            m_symbolColumn = m_valueColumns.back();
            m_valueColumns.pop_back();
        }
    }

    /// The body lies in the stretches between blank lines that have a letter's row, or two words'.
    void surveySymbols()
    {
        QStringList symbols;
        std::optional<int> first;
        for (int index = 0, start = 0, count = 0; index < std::ssize(m_rows); ++index) {
            const Row& row = m_rows[index];
            start = row.followsGap ? index : start;
            count = row.followsGap ? 0 : count;
            if (fits(row) && (count < 2 || symbols.size() < 100)) {
                count += isShort(symbolOf(row)) ? 2 : 1;
                symbols << symbolOf(row);
            }
            first = count > 1 ? first.value_or(start) : first;
            m_last = count > 1 || !first ? index : m_last;
        }
        m_first = first.value_or(0);
        symbols.removeIf(
            [](const QString& symbol) { return !isShort(symbol) && isRemark(symbol); });
        m_hasShortSymbols = mostly(symbols, isShort);
        m_hasLetters = symbols.size() > 2 && mostly(symbols, isLikeLetter);
        m_hasKnownSymbols = mostly(symbols, [&](const QString& symbol) {
            return m_request.knownSymbols.contains(symbol);
        });
    }

    /// Whether it is written as a symbol's row is.
    bool fits(const Row& row) const
    {
        return !row.isMisfit && (row.usedWidth() <= m_body.width || isShort(symbolOf(row))) &&
               std::ranges::any_of(m_valueColumns,
                                   [&](int column) { return row.cell(column).isNumber; });
    }

    bool isComment(const Row& row) const
    {
        static const QRegularExpression mark =
            unicodePattern(R"(^(?:```|(?:>+|#) \pL\W*(?:\pL|$)|(?:#+|//|[%*†‡¹²³]|--)\h*\pL\pL))");
        const QString text = row.isWholeLine() ? m_sheet.textOf(row) : QString();
        return (!fits(row) || text.startsWith("# ")) && text.contains(mark);
    }

    /// "f" and "p" are headings only beside a symbol's column, never in it.
    bool hasHeading(const Row& row) const
    {
        return std::ranges::any_of(row.texts().mid(0, 20), [&](const QString& text) {
            return headingOf(text) != Heading::Unknown &&
                   (text.size() > 2 || text != row.text(m_symbolColumn));
        });
    }

    static bool headsSymbols(const Row& row)
    {
        return row.width() > 3 &&
               (headingOf(row.text(0)) == Heading::Symbols || isLongHeading(row.text(1)));
    }

    /// Whether the search goes on past the row.
    bool passes(int index, bool isAbove)
    {
        Row& row = m_rows[index];
        // Whether it is the total depends on the other weights.
        if (row.use != Use::Data ||
            (!isAbove && m_request.wantsWeights() && fits(row) && isTotalWord(symbolOf(row)))) {
            return true;
        }
        // A row that reshaping made was not a line of the text, so it cannot be a title.
        const bool isPart =
            m_sheet.shape == Shape::Lines
                ? std::ranges::any_of(row.cells, isShort, &Cell::text) || row.numberCount() > 0
                : !row.isWholeLine() && !row.isMisfit && (index > 0 || m_sheet.cut != Cut::Json);
        const Verdict verdict = isKept(row) || row.isFaulty || isPart ? Verdict::Data
                                : fits(row)                           ? judgeEntry(index, isAbove)
                                                                      : judgeMisfit(index, isAbove);
        if (verdict == Verdict::Doubtful) {
            m_body.doubtful.push_back(index);
        } else if (verdict == Verdict::Remark) {
            row.use = isAbove ? Use::Title : Use::Note;
            m_isUnderHeadings = isAbove && hasHeading(row) && row.filledCount() == m_body.width;
        }
        // The number of rows may stand above the headings.
        return verdict != Verdict::Data || (index == 0 && row.width() == 1 && !fits(row));
    }

    /// Among rows of single letters, a row with a word may be a title or a note, even if it has the
    /// same form.
    Verdict judgeEntry(int index, bool isAbove) const
    {
        const Row& row = m_rows[index];
        const QString symbol = symbolOf(row);
        if (!isAbove && !m_request.reading.isLiteral && isClosing(index)) {
            return m_request.wantsWeights() ? Verdict::Doubtful : Verdict::Remark;
        }
        if (isShort(symbol) || m_request.knownSymbols.contains(symbol) ||
            (isAbove && m_isUnderHeadings) ||
            row.cell(m_symbolColumn).form == Cell::Form::Literal || m_request.reading.isLiteral) {
            // A data frame numbers its columns where they have no names.
            const bool isFrame =
                index == 0 && m_symbolColumn == 0 && symbol.isEmpty() && row.text(1) == u'0';
            return isFrame ? Verdict::Remark : Verdict::Data;
        }
        return judgeWord(symbol, index, isAbove);
    }

    Verdict judgeWord(const QString& symbol, int index, bool isAbove) const
    {
        // A longer word such as "the" is a likely symbol among "of" and "to".
        const bool isLabel = hasDigit(symbol) && !symbol.contains(u' ');
        const bool standsOut =
            !isLabel && (m_hasLetters || (m_hasShortSymbols && !symbol.front().isLower()));
        const bool isNamed = isRemark(symbol) || (isAbove && headingOf(symbol) == Heading::Symbols);
        const bool isOdd = standsOut || standsApart(index) || (isNamed && symbol.contains(u' '));
        if (m_hasKnownSymbols || (isNamed && isOdd) ||
            (isAbove && standsOut && standsApart(index))) {
            return Verdict::Remark;
        }
        const bool isMeant =
            m_sheet.cut <= Cut::Comma && (m_sheet.cut != Cut::Pairs || m_request.isTyped);
        return standsApart(index) || (!isMeant && (isOdd || (isNamed && symbol.front().isUpper())))
                   ? Verdict::Doubtful
                   : Verdict::Data;
    }

    /// "c,l2" and "d 13" among rows such as "a,5" are data, if faulty.
    Verdict judgeMisfit(int index, bool isAbove) const
    {
        const Row& row = m_rows[index];
        const QString text = m_sheet.textOf(row);
        const Makeup line(m_sheet.hasClearCells() ? row.texts().join(u' ').left(400) : text);
        if (isComment(row) || (line.size() == 0 && !text.contains("..")) ||
            (!isAbove && isClosing(index))) {
            return Verdict::Remark;
        }
        const bool isFull = row.filledCount() == m_body.width && m_body.width > 1 &&
                            line.size() <= m_body.width + 1;
        const bool beginsAsEntry =
            line.beginsWithLetter && (line.numbers > 0 ? isAbove || !isRemark(text)
                                                       : isFull && !(isAbove && hasHeading(row)));
        if (isLeftByShape(index, line) || isFaultyWord(index, line, isAbove)) {
            return Verdict::Data;
        }
        if (isAbove && couldBeHeadings(row, line, beginsAsEntry)) {
            return Verdict::Remark;
        }
        const bool isProse = standsApart(index) || isRemark(text) ||
                             (isAbove && m_hasShortSymbols && !m_isUnderHeadings);
        const bool lacksValue = isAbove ? m_isUnderHeadings && isFull
                                        : !m_hasShortSymbols && (line.words == 1 || isFull);
        const bool isLikeEntry = !isProse && (line.numbers > 0 ? line.words <= 3 : lacksValue);
        return line.words == 0 || beginsAsEntry || isLikeEntry ||
                       line.numbers > 2 + (m_symbolColumn < 0 ? 0 : line.words)
                   ? Verdict::Data
                   : Verdict::Remark;
    }

    /// The symbols of a list, or a row that a shape has no place for.
    bool isLeftByShape(int index, const Makeup& line) const
    {
        return m_sheet.shape != Shape::Rows &&
               (std::max(line.letters, line.numbers) > std::max(1, line.words) ||
                (line.numbers == 0 && !standsApart(index) && headsSymbols(m_rows[index])));
    }

    /// Among words, "count" may be one of them, though it could begin a heading or a note.
    bool isFaultyWord(int index, const Makeup& line, bool isAbove) const
    {
        static const QRegularExpression word = unicodePattern(R"(^(?!dtype)\p{Ll}+$)");
        const Row& row = m_rows[index];
        return !m_hasLetters && m_symbolColumn >= 0 && symbolOf(row).contains(word) &&
               !standsApart(index) && line.words <= 2 &&
               (!isAbove || m_isUnderHeadings || line.numbers > 0);
    }

    /// "x, y" on top are headings, and "p =" names a list, however short they are.
    bool couldBeHeadings(const Row& row, const Makeup& line, bool beginsAsEntry) const
    {
        const bool isLettered =
            line.letters == line.size() && !m_sheet.textOf(row).contains(u'?') &&
            (m_sheet.shape == Shape::Rows
                 ? line.letters > 1 && row.filledCount() == m_body.width && !m_isUnderHeadings
                 : line.letters == 1);
        return isLettered || (hasHeading(row) && !beginsAsEntry &&
                              line.numbers <= (m_isUnderHeadings ? 0 : line.words));
    }

    /// It is what "Encoded:" announces, or a figure such as "H = 1.85" below values of another
    /// kind.
    bool isClosing(int index) const
    {
        static const QRegularExpression figure(
            R"(^[HLRη]\S{0,4}\h*[=≈:]\h*[1-9]\d*(?:[.,]\d|\h?%))");
        static const QRegularExpression itsLike(R"((?<![\d.,])[1-9]\d*[.,]\d|%)");
        const QString before = m_sheet.textOf(m_rows[index - 1]);
        return (!fits(m_rows[index]) && before.endsWith(u':') && isRemark(before)) ||
               (m_sheet.textOf(m_rows[index]).contains(figure) &&
                !m_sheet.textOf(m_rows[m_first]).contains(itsLike));
    }

    /// The headings are the last title row that has a cell for each column. Rows with known heading
    /// words are preferred.
    void findHeadings()
    {
        std::vector<Row*> candidates;
        for (Row& row : m_rows | std::views::take_while([&](const Row& row) {
                            return row.use != Use::Data || !fits(row);
                        })) {
            // R and pandas leave out the one over the first column.
            const bool linesUp =
                row.width() == m_body.width ||
                (row.width() > 1 &&
                 (m_sheet.hasClearCells() ||
                  (row.width() == m_body.width - 1 && m_sheet.source[row.span.start].isSpace())));
            const bool isTitle = isComment(row) || (row.isMisfit && m_sheet.shape != Shape::Rows) ||
                                 (!isLongHeading(row.text(0)) &&
                                  ((isRemark(row.text(0)) && hasDigit(m_sheet.textOf(row))) ||
                                   (row.usedWidth() == 1 && m_body.width > 1)));
            if (row.use == Use::Headings || (row.use == Use::Title && linesUp && !isTitle)) {
                candidates.push_back(&row);
            }
        }
        prefer(candidates, [&](const Row* row) { return row->filledCount() >= m_body.width - 1; });
        prefer(candidates, [&](const Row* row) { return hasHeading(*row); });
        if (!candidates.empty()) {
            candidates.back()->use = Use::Headings;
            m_body.headings = candidates.back()->texts();
            if (m_body.headings.size() == m_body.width - 1 &&
                (m_symbolColumn > 0 || headingOf(m_body.headings[0]) != Heading::Symbols)) {
                m_body.headings.prepend({});
            }
        }
    }

    Sheet& m_sheet;
    std::vector<Row>& m_rows;
    const TableRequest& m_request;
    Body m_body;
    int m_symbolColumn = -1;
    std::vector<int> m_valueColumns;
    bool m_hasShortSymbols = false;
    bool m_hasLetters = false;
    bool m_hasKnownSymbols = false;
    /// The rows between which no blank line sets one apart.
    int m_first = 0;
    int m_last = 0;
    bool m_isUnderHeadings = false;
};

} // namespace

Body findBody(Sheet& sheet, const TableRequest& request)
{
    for (Row& row : sheet.rows) {
        if (const auto said = request.reading.rows.find(row.place);
            said != request.reading.rows.end()) {
            row.use = said->second ? Use::Data : Use::Skipped;
        }
    }
    return BodyFinder(sheet, request).find();
}

} // namespace huffviz
