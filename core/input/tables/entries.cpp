#include "core/input/tables/entries.h"

#include "core/input/tables/cells.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

/// "1,234" and "1.234" fit either mark.
bool fitsEitherMark(const QString& number)
{
    static const QRegularExpression either(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
    return number.size() <= 7 && number.contains(either);
}

DecimalMark markShownBy(const QString& number)
{
    const qsizetype last = std::max(number.lastIndexOf(u','), number.lastIndexOf(u'.'));
    if (last < 0 || fitsEitherMark(number) || !isNumber(number)) {
        return DecimalMark::Unknown;
    }
    const bool isDecimal = number.count(number[last]) == 1;
    return isDecimal == (number[last] == u',') ? DecimalMark::Comma : DecimalMark::Point;
}

DecimalMark decimalMarkOf(Table& table, const Sheet& sheet, const Reading& reading)
{
    if (reading.decimalMark != DecimalMark::Unknown) {
        return reading.decimalMark;
    }
    for (const Entry& entry : table.entries) {
        if (const DecimalMark mark = markShownBy(entry.value); mark != DecimalMark::Unknown) {
            return mark;
        }
    }
    const auto doubtful = std::ranges::find_if(table.entries, fitsEitherMark, &Entry::value);
    if (doubtful == table.entries.end()) {
        return DecimalMark::Point;
    }
    const QString& number = doubtful->value;
    const bool hasComma = number.contains(u',');
    const QString asDecimal = QString(number).replace(u',', u'.');
    const QString asThousands = QString(asDecimal).remove(u'.');
    const bool hasWholeNumbers = std::ranges::any_of(
        table.entries, [](const Entry& entry) { return rowNumberOf(entry.value) > 0; });
    if (!hasComma && sheet.delimiter != u';' && !(sheet.delimiter == u'\t' && hasWholeNumbers)) {
        if (!sheet.isExact) {
            table.notes << Tr::tr("%1 was read as a decimal, not as %2.").arg(number, asThousands);
        }
        return DecimalMark::Point;
    }
    std::vector<Ambiguity::Way> ways{{Tr::tr("Thousands"), reading}, {Tr::tr("Decimals"), reading}};
    ways[0].reading.decimalMark = hasComma ? DecimalMark::Point : DecimalMark::Comma;
    ways[1].reading.decimalMark = hasComma ? DecimalMark::Comma : DecimalMark::Point;
    throw Ambiguity(Tr::tr("At %1: %2 could be %3 or a decimal, %4.")
                        .arg(table.placeOf(*doubtful), number, asThousands, asDecimal),
                    Ambiguity::Subject::DecimalMark, ways);
}

/// With a point for its decimal mark and no groups. What is no such number stays as it is.
QString withPoint(const QString& number, DecimalMark mark)
{
    static const QRegularExpression groupedByCommas(R"(^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?%?$)");
    static const QRegularExpression groupedByPoints(R"(^[1-9]\d{0,2}(\.\d{3})+(,\d*)?%?$)");
    QString result = number;
    if (!number.contains(u',') && mark == DecimalMark::Point) {
        return result;
    }
    if (mark == DecimalMark::Comma && result.contains(groupedByPoints)) {
        result.remove(u'.');
    } else if (mark == DecimalMark::Point && result.contains(u',') &&
               result.contains(groupedByCommas)) {
        result.remove(u',');
    }
    return result.count(u',') == 1 && !result.contains(u'.') && isNumber(result)
               ? result.replace(u',', u'.')
               : result;
}

bool isOneCharacter(const QString& symbol)
{
    return symbol.size() == 1 || (symbol.size() <= 20 && characterCount(symbol) == 1);
}

void readCodePoints(Table& table, const QString& heading)
{
    const auto isCodePoint = [](const Entry& entry) {
        const int number = rowNumberOf(entry.symbol);
        return number >= 0 && number <= QChar::LastValidCodePoint && !QChar::isSurrogate(number);
    };
    if (!headsCodePoints(heading) || !std::ranges::all_of(table.entries, isCodePoint) ||
        !mostly(table.entries,
                [](const Entry& entry) { return rowNumberOf(entry.symbol) >= u' '; })) {
        return;
    }
    for (Entry& entry : table.entries) {
        entry.symbol = QStringView(QChar::fromUcs4(rowNumberOf(entry.symbol))).toString();
    }
    table.notes << Tr::tr("The numbers under %1 were read as the codes of characters.")
                       .arg(quoted(heading));
}

void dropListMarks(Table& table)
{
    static const QRegularExpression mark(R"(^(?:[-*•]|\d+[.)])\s+(?=\S))");
    if (std::ranges::all_of(table.entries,
                            [](const Entry& entry) { return entry.symbol.contains(mark); })) {
        for (Entry& entry : table.entries) {
            entry.symbol.remove(mark);
        }
    }
}

const QRegularExpression& unicodeEscape()
{
    static const QRegularExpression escape(R"(\\u([[:xdigit:]]{4}))");
    return escape;
}

/// A cell with escapes in it is taken exactly as it is otherwise.
QString withoutEscapes(const QString& cell)
{
    QString symbol;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : unicodeEscape().globalMatch(cell)) {
        symbol += cell.sliced(done, match.capturedStart() - done) +
                  QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    symbol += cell.sliced(done);
    return symbol.isValidUtf16() ? composed(symbol) : cell;
}

/// White space, quotes and escapes, which a format that is not exact leaves to us.
QString plainSymbol(const QString& cell)
{
    static const QHash<QString, QString> escapes{{"\\n", "\n"}, {"\\t", "\t"}, {"\\r", "\r"},
                                                 {"\\|", "|"},  {"\\'", "'"},  {"\\\"", "\""}};
    if (isBlank(cell)) {
        const QString other = QString(cell).remove(u' ');
        return other.isEmpty() ? cell.left(1) : other;
    }
    const QString symbol = unquoted(cell);
    return escapes.value(symbol, symbol);
}

void readNames(Table& table, const Sheet& sheet)
{
    // Among words, "space" is a word.
    if (!mostly(table.entries, [](const Entry& entry) {
            return isOneCharacter(entry.symbol) || !characterNamed(entry.symbol).isEmpty();
        })) {
        return;
    }
    static const QRegularExpression footnote(R"((?<=\w)\s*(?:[*†‡]+|\[\w+\])$)",
                                             QRegularExpression::UseUnicodePropertiesOption);
    QStringList marked;
    for (Entry& entry : table.entries) {
        if (const QString named = characterNamed(entry.symbol); !named.isEmpty()) {
            if (!symbolNamed(entry.symbol)) {
                table.notes << Tr::tr("%1 was read as %2.")
                                   .arg(quoted(entry.symbol), symbolInSentence(named));
            }
            entry.symbol = named;
        } else if (const QString bare = entry.symbol.left(40).remove(footnote);
                   !sheet.isExact && bare != entry.symbol && isOneCharacter(bare)) {
            marked << quoted(std::exchange(entry.symbol, bare));
        }
    }
    // Among single characters, a word in the first or last row may not be meant as a symbol.
    for (const Entry* entry : {&table.entries.front(), &table.entries.back()}) {
        if (!isShort(entry->symbol) && entry->symbol != "EOF") {
            table.notes << Tr::tr("%1, at %2, was read as a symbol.")
                               .arg(quoted(entry->symbol), table.placeOf(*entry));
        }
    }
    if (!marked.isEmpty()) {
        table.notes
            << Tr::tr("The footnote marks of %1 were left out.").arg(shortListPhrase(marked));
    }
}

} // namespace

void readNumbers(Table& table, const Sheet& sheet, const Reading& reading)
{
    static const QRegularExpression footnote(R"([*†‡§[(¹²³⁰-⁹])");
    bool hasMarks = false;
    for (Entry& entry : table.entries) {
        const QString bare = bareNumber(entry.value);
        if (bare != entry.value && isNumber(bare)) {
            hasMarks =
                hasMarks || (unquoted(entry.value).contains(footnote) && !bare.contains(u'e'));
            entry.value = bare;
        }
    }
    if (hasMarks) {
        table.notes << Tr::tr("Footnote marks after the weights were left out.");
    }
    const DecimalMark mark = decimalMarkOf(table, sheet, reading);
    for (Entry& entry : table.entries) {
        entry.value = withPoint(entry.value, mark);
    }
}

/// Returns whether the symbols are short, so that a word among them stands out.
bool dropSummaries(Table& table)
{
    const auto countOf = [&](bool (*isSo)(const QString&)) {
        return std::ranges::count_if(table.entries, isSo, &Entry::symbol);
    };
    const bool hasShortSymbols = 2 * countOf(isShort) > std::ssize(table.entries) -
                                                            countOf(isTotalWord) -
                                                            countOf(isSummaryWord) &&
                                 countOf(isShort) > 0;
    std::erase_if(table.entries, [&](const Entry& entry) {
        const bool isSummary = hasShortSymbols && isSummaryWord(entry.symbol);
        if (isSummary) {
            table.notes
                << Tr::tr("Skipped %1, at %2.").arg(quoted(entry.symbol), table.placeOf(entry));
        }
        return isSummary;
    });
    return hasShortSymbols;
}

void dropTotals(Table& table, bool guesses)
{
    const bool hasShortSymbols = dropSummaries(table);
    double sum = 0;
    double heaviest = 0;
    for (const Entry& entry : table.entries) {
        if (!isTotalWord(entry.symbol) || entry.symbol.size() == 1) {
            sum += roughValue(entry.value);
            heaviest = std::max(heaviest, roughValue(entry.value));
        }
    }
    const Entry* last = &table.entries.back();
    const bool hasOthers = guesses && table.entries.size() > 2;
    std::erase_if(table.entries, [&](const Entry& entry) {
        const double value = roughValue(entry.value);
        const bool isNamed = isTotalWord(entry.symbol) && entry.symbol.size() > 1;
        const double others = isNamed ? sum : sum - value;
        const bool addsUp = std::abs(value - others) <= (isNamed ? 0.02 : 1e-9) * others;
        // Among words, "total" may be one of them; and Σ is a letter too.
        const bool isTotal =
            isNamed ? addsUp || (hasShortSymbols && (value >= heaviest || &entry == last))
                    : addsUp && hasOthers && &entry == last &&
                          (entry.symbol.isEmpty() || isTotalWord(entry.symbol) ||
                           (hasShortSymbols && !isShort(entry.symbol) && entry.symbol != "EOF"));
        if (isTotal) {
            table.notes
                << (addsUp
                        ? Tr::tr("Skipped the total, at %1.").arg(table.placeOf(entry))
                        : Tr::tr(
                              "Skipped the total, at %1. It says %2, but the weights add up to %3.")
                              .arg(table.placeOf(entry), quoted(entry.value),
                                   QString::number(others, 'g', 10)));
        }
        return isTotal;
    });
}

void readSymbols(Table& table, const Sheet& sheet, const QString& heading)
{
    readCodePoints(table, heading);
    const std::vector<Entry> cells = table.entries;
    if (!sheet.isExact) {
        dropListMarks(table);
    }
    for (Entry& entry : table.entries) {
        entry.symbol =
            composed(sheet.isExact || isOneCharacter(entry.symbol) ? entry.symbol
                                                                   : plainSymbol(entry.symbol));
        if (entry.symbol.isEmpty()) {
            refuseAt(
                table.placeOf(entry),
                Tr::tr("%1 has no symbol; for a space, write “space”").arg(quoted(entry.value)));
        }
    }
    readNames(table, sheet);
    for (std::size_t index = 0; index < cells.size() && !sheet.isExact; ++index) {
        if (cells[index].symbol.contains(unicodeEscape())) {
            table.entries[index].symbol = withoutEscapes(cells[index].symbol);
        }
    }
}

} // namespace huffviz
