// How a file or a table is to be read where it does not say so itself.
#pragma once

#include "core/input/input_error.h"

#include <map>
#include <optional>
#include <vector>

namespace huffviz {

/// A way to cut a table's text into cells. Of two that give the same values, the earlier is taken.
enum class Cut {
    Json,
    Pairs, ///< "a:5 b:9", any number to a line.
    Tab,
    Bar,
    Semicolon,
    Comma,
    Colon,
    Equals,
    Spaces,
    Pattern, ///< At the punctuation that most lines share: "1. a (5, 20%)".
    Any,     ///< At all punctuation and white space.
};

/// How the symbols lie among the cells.
enum class Shape {
    Rows,       ///< A row for each.
    SideBySide, ///< Several to a row.
    Sideways,   ///< A column for each.
    Lines,      ///< A symbol and its value on lines of their own.
    List,       ///< There are only values.
};

enum class DecimalMark { Unknown, Point, Comma };

/// What a whole number above a column of weights is, where that many rows follow it.
enum class FirstLine { Unknown, RowCount, Weight };

/// Where a row of a table comes from.
struct RowPlace {
    enum class Kind { Line, Column, Entry };

    int number = 0;
    Kind kind = Kind::Line;

    auto operator<=>(const RowPlace&) const = default;
};

/// For Reading::symbolColumn: the table has only values.
constexpr auto noColumn = "none";

/// Whatever is left empty or unknown is worked out from the text.
struct Reading {
    QString encoding;
    std::optional<Cut> cut;
    std::optional<Shape> shape;
    /// A heading, or a number from 1. That of the values may also name a part of some JSON.
    QString column;
    QString symbolColumn;
    DecimalMark decimalMark = DecimalMark::Unknown;
    FirstLine firstLine = FirstLine::Unknown;
    /// The rows that the user has said to read (true) or to skip (false).
    std::map<RowPlace, bool> rows;
    /// huffviz wrote the text itself, so nothing in it is guessed at or skipped.
    bool isLiteral = false;

    bool operator==(const Reading&) const = default;
};

/// Thrown for a text that can be read in several ways. It lists them, for the user to choose.
class Ambiguity : public InputError {
public:
    struct Way {
        QString name;
        Reading reading;
    };

    Ambiguity(const QString& message, std::vector<Way> ways, TextSpan span = {})
        : InputError(message, span), m_ways(std::move(ways))
    {
    }

    const std::vector<Way>& ways() const { return m_ways; }

private:
    std::vector<Way> m_ways;
};

/// `reading` with one more thing settled.
template <class Member, class Value>
Reading settled(Reading reading, Member Reading::* member, const Value& value)
{
    reading.*member = value;
    return reading;
}

inline Reading withRow(Reading reading, RowPlace place, bool isRead)
{
    reading.rows[place] = isRead;
    return reading;
}

} // namespace huffviz
