#include "core/input/tables/splitting.h"

#include "core/input/limits.h"
#include "core/input/tables/cells.h"

#include <optional>

namespace huffviz {
namespace {

/// Titles, headings and notes may come on top of the limit of symbols.
constexpr int spareRows = 100;
constexpr qsizetype longestQuoted = 2000;

bool isGap(QChar c)
{
    return c == u' ' || c == u'\t';
}

/// A line of "|---|:--|" or "=====".
bool isRuled(const Row& row)
{
    const QString line = row.cells.mid(0, 100).join(u'|');
    return (line.contains("---") || line.contains("===") || line.contains("|:-") ||
            line.contains("|-|") || line.contains("|--") || line.contains("───")) &&
           std::ranges::all_of(line, [](QChar c) {
               return QStringView(u"-=+|:_ ").contains(c) || (c >= u'─' && c <= u'╿');
           });
}

class Splitter {
public:
    Splitter(QStringView text, Delimiter delimiter) : m_text(text), m_delimiter(delimiter) {}

    std::vector<Row> rows()
    {
        std::vector<Row> rows;
        bool followsGap = false;
        for (; m_at < m_text.size(); ++m_at, ++m_line) {
            Row row = readRow();
            if (row.filledCount() == 0) {
                followsGap = true;
            } else if (!isRuled(row)) {
                row.followsGap = std::exchange(followsGap, false);
                rows.push_back(std::move(row));
                limits::checkSymbols(std::ssize(rows) - spareRows);
            }
        }
        return rows;
    }

private:
    QChar at(qsizetype index) const
    {
        return index >= 0 && index < m_text.size() ? m_text[index] : u'\n';
    }

    /// The length of the delimiter that starts at `index`; 0 where none does.
    qsizetype delimiterAt(qsizetype index) const
    {
        const QChar c = at(index);
        const QChar next = at(index + 1);
        const auto oneIf = [](bool isSo) { return isSo ? 1 : 0; };
        switch (m_delimiter) {
        case Delimiter::Tab:
            return oneIf(c == u'\t');
        case Delimiter::Bar:
            return oneIf((c == u'|' || c == u'│') && (at(index - 1) != u'\\' || next.isDigit()));
        case Delimiter::Semicolon:
            return oneIf(c == u';');
        case Delimiter::Arrow:
            return (c == u'-' || c == u'=') && next == u'>' ? 2 : oneIf(c == u'→');
        case Delimiter::Colon:
            return oneIf(c == u':');
        case Delimiter::Equals:
            return oneIf(c == u'=');
        case Delimiter::Dash:
            return oneIf(
                c == u'–' || c == u'—' ||
                (c == u'-' && at(index - 1).isSpace() && at(index - 1) != u'\n' && next.isSpace()));
        case Delimiter::Comma:
            return oneIf(c == u',');
        case Delimiter::Spaces:
            return oneIf(isGap(c));
        case Delimiter::Hyphen:
            return oneIf(c == u'-');
        case Delimiter::None:
            break;
        }
        return 0;
    }

    qsizetype afterPadding(qsizetype index) const
    {
        while (isGap(at(index)) && delimiterAt(index) == 0) {
            ++index;
        }
        return index;
    }

    bool endsCell(qsizetype index) const { return at(index) == u'\n' || delimiterAt(index) > 0; }

    /// A quote mark that nothing closes, or that has a number in the next cell, is a symbol.
    std::optional<QString> readQuoted()
    {
        const qsizetype opening = afterPadding(m_at);
        const QChar quote = at(opening);
        const qsizetype next = afterPadding(opening + 1);
        if ((quote != u'"' && quote != u'\'') ||
            (delimiterAt(next) > 0 && at(afterPadding(next + delimiterAt(next))).isDigit())) {
            return std::nullopt;
        }
        QString cell;
        for (qsizetype index = opening + 1;
             index < std::min(m_text.size(), opening + longestQuoted); ++index) {
            const QChar c = at(index);
            if (c == u'\n' && quote != u'"') {
                break;
            }
            if (c == quote && endsCell(afterPadding(index + 1))) {
                m_at = afterPadding(index + 1);
                m_line += static_cast<int>(cell.count(u'\n'));
                return cell;
            }
            // A doubled quote stands for one, though """ is the mark itself.
            if (c == quote && at(index + 1) == quote &&
                (!cell.isEmpty() || at(index + 2) == quote)) {
                ++index;
            } else if (c == quote && !cell.isEmpty()) {
                break;
            }
            cell += c;
        }
        return std::nullopt;
    }

    QString readBare()
    {
        const qsizetype start = m_at;
        while (!endsCell(m_at)) {
            ++m_at;
        }
        const QStringView cell = m_text.sliced(start, m_at - start);
        const QStringView text = cell.trimmed().isEmpty() ? cell : cell.trimmed();
        // Markdown puts a backslash before a sign that it would otherwise read as markup.
        const bool isEscaped = m_delimiter == Delimiter::Bar && text.size() == 2 &&
                               text[0] == u'\\' && !text[1].isLetterOrNumber();
        return text.sliced(isEscaped ? 1 : 0).toString();
    }

    Row readRow()
    {
        Row row{m_line};
        for (;; m_at += delimiterAt(m_at)) {
            std::optional<QString> cell = readQuoted();
            if (!cell) {
                cell = readBare();
            }
            // Of a run of spaces, only one at either end of the line leaves a trace.
            const bool isLast = at(m_at) == u'\n';
            if (m_delimiter != Delimiter::Spaces || !cell->isEmpty() || row.cells.isEmpty() ||
                isLast) {
                row.cells << *cell;
            }
            limits::checkSymbols(row.cells.size() / 2 - spareRows);
            if (isLast) {
                return row;
            }
        }
    }

    QStringView m_text;
    Delimiter m_delimiter;
    qsizetype m_at = 0;
    int m_line = 1;
};

} // namespace

std::vector<Row> splitRows(QStringView text, Delimiter delimiter)
{
    return Splitter(text, delimiter).rows();
}

} // namespace huffviz
