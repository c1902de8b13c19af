// What a single cell of a table looks like: a number, a symbol, a heading or a total.
#pragma once

#include <QRegularExpression>

namespace huffviz {

/// The first line of the CSV that we write.
constexpr auto ownCsvHeadings = "symbol,weight,code";

/// A regular expression in which \w and \d match letters and digits of all scripts.
QRegularExpression unicodePattern(const QString& source);

/// "|---|:--|" or "=====".
bool isRuledLine(QStringView line);

bool isBlank(const QString& cell);
bool hasDigit(const QString& cell);

/// A number without its footnote marks, quotes and grouping spaces. Commas and points stay.
QString bareNumber(const QString& cell);
/// Written as a number of some kind, though perhaps not one that a weight can be.
bool isNumber(const QString& cell);
/// A code word without its quotes, or the spaces in "1 0 1" and "1110 01".
QString bareCodeWord(const QString& cell);
/// Near enough to compare sums with; 0 for what is no number.
double roughValue(const QString& cell);
/// "3", "3." or "3)", as rows are numbered; otherwise -1.
int rowNumberOf(const QString& cell);
/// Such a number, or one such as "-2" or "01".
bool isInteger(const QString& cell);

/// Without the quotes or Markdown emphasis around it.
QString unquoted(const QString& cell);
/// The character that "space", "(blank)", "comma" and the like name; otherwise empty.
QString characterNamed(const QString& cell);
bool isOneCharacter(const QString& cell);
/// A character or two, the name of one, or a label such as "s12". A heading is rarely that.
bool isShort(const QString& cell);
/// Words, and perhaps a number after them: "Room 101".
bool isName(const QString& cell);
/// As isShort(), but false for a word of two letters such as "of".
bool isLikeLetter(const QString& cell);

enum class Heading { Unknown, Symbols, Weights, CodeWords, Other };
/// What a column under this heading holds.
Heading headingOf(const QString& cell);
/// A known heading that could not be a symbol, as "p" could.
bool isLongHeading(const QString& cell);
/// Numbers under this heading stand for characters.
bool headsCodePoints(const QString& cell);
bool isTotalWord(const QString& cell);
/// It has a word such as "Exercise", "Average" or "Encoded", as lines around a table do.
bool isRemark(const QString& text);

} // namespace huffviz
