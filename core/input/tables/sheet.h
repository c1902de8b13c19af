// A table file cut into rows of cells, before anything is known of what they mean.
#pragma once

#include <QStringList>

#include <span>
#include <vector>

namespace huffviz {

struct Row {
    int place = 0;
    /// Trimmed, unless they were quoted or are all white space.
    QStringList cells;
    bool followsGap = false;

    QString cell(int column) const { return cells.value(column); }
    int filledCount() const;
    /// Up to the last cell that is not blank.
    int usedWidth() const;
    int numberCount() const;
    /// Its cells in quotes, for a message.
    QString quotation() const;
};

struct Sheet {
    enum class Places { Lines, Columns, Entries };

    /// None is blank.
    std::vector<Row> rows;
    Places places = Places::Lines;
    /// Its format has settled what is a symbol and how numbers are written.
    bool isExact = false;
    /// Where it is a single character.
    QChar delimiter;
    /// It has our own headings, so it is upright and has no titles.
    bool isOurs = false;
    QStringList notes;

    /// "line 4".
    static QString nameOf(Places places, int place);
    int width() const;
    /// The first rows, which are enough to tell what the columns hold.
    std::span<const Row> sample() const;
    /// Says in a note that `skipped` were left out.
    void noteSkipped(std::span<const Row> skipped, const QString& as);
};

bool hasNumber(const Row& row);

/// The commonest of `values`, and of those the largest; 0 where there are none.
int commonest(const std::vector<int>& values);

/// Whether more than half of `items` are so.
template <class Items, class Predicate>
bool mostly(const Items& items, const Predicate& isSo)
{
    return 2 * std::ranges::count_if(items, isSo) > std::ranges::distance(items);
}

} // namespace huffviz
