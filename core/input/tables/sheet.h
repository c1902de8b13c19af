// A table cut into rows of cells, and what each row turns out to be.
#pragma once

#include "core/input/reading.h"

#include <QStringList>

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

namespace huffviz {

struct Cell {
    enum class Form {
        Bare,    ///< It may still have quotes, escapes or footnote marks.
        Exact,   ///< Its format has dealt with those, but "space" may stand for a space.
        Literal, ///< It means only itself.
    };

    /// Trimmed, unless it was quoted or is all white space.
    QString text;
    TextSpan span;
    Form form = Form::Bare;
    bool isNumber = false;
};

struct Row {
    enum class Use { Data, Headings, Title, Note, Total, Count, Skipped };

    RowPlace place;
    std::vector<Cell> cells;
    /// Its line, where it is a whole line.
    TextSpan span;
    /// A blank line comes before it.
    bool followsGap = false;
    /// The cut or the shape did not fit it, so it cannot be a symbol's row.
    bool isMisfit = false;
    Use use = Use::Data;
    /// It should be a symbol's row, and cannot be read as one.
    bool isFaulty = false;

    int width() const { return static_cast<int>(cells.size()); }
    /// An empty one, where there is no such column.
    const Cell& cell(int column) const;
    const QString& text(int column) const { return cell(column).text; }
    QStringList texts() const;
    bool isWholeLine() const { return span.length > 0; }
    int filledCount() const;
    /// Up to the last cell that is not blank.
    int usedWidth() const;
    int numberCount() const;
};

struct Sheet {
    /// What the spans count in.
    QString source;
    Cut cut = Cut::Tab;
    Shape shape = Shape::Rows;
    /// None is blank.
    std::vector<Row> rows;
    QStringList notes;

    /// Its separators were put there to part cells, so whatever stands in a cell belongs there.
    bool hasClearCells() const { return cut < Cut::Spaces && cut != Cut::Pairs; }
    /// The first rows, which are enough to tell what the columns hold.
    std::span<const Row> sample() const;
    /// As it was written, as far as that is known.
    QString textOf(const Row& row) const;
    /// The punctuation between two cells.
    QString gapBetween(TextSpan first, TextSpan second) const;
    /// textOf() in quotes, for a message.
    QString quotation(const Row& row) const;
};

/// "line 4".
QString nameOf(RowPlace place);

/// From the start of `first` to the end of `last`.
TextSpan spanOver(TextSpan first, TextSpan last);

/// Calls `visit` with each line that is not blank, as a row that has no cells yet. Throws
/// InputError past the limit of symbols.
void forEachLine(const QString& text, const std::function<void(Row, const QString& line)>& visit);

/// Throws InputError where so many rows or cells could not be a table within the limit of symbols.
void checkRowCount(qsizetype count);

/// The commonest of `values`, and of those the largest; 0 where there are none.
int commonest(const std::vector<int>& values);

/// Whether more than half of `items` meet the condition.
template <class Items, class Predicate>
bool mostly(const Items& items, const Predicate& isSo)
{
    return 2 * std::ranges::count_if(items, isSo) > std::ranges::distance(items);
}

/// Keeps only the items that meet the condition, unless that would leave none.
template <class Item, class Predicate>
void prefer(std::vector<Item>& items, const Predicate& isSo)
{
    if (std::ranges::any_of(items, isSo)) {
        std::erase_if(items, std::not_fn(isSo));
    }
}

} // namespace huffviz
