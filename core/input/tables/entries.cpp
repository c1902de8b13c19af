// From the cells of a column to symbols and values as they would be typed. Each cell is read in
// the light of the others: one "0,5" makes the comma of "1,234" a decimal mark.
#include "core/input/tables/cells.h"
#include "core/input/tables/interpretation.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

DecimalMark markShownBy(const QString& number)
{
    const qsizetype last = std::max(number.lastIndexOf(u','), number.lastIndexOf(u'.'));
    if (last < 0 || fitsEitherMark(number) || !isNumber(number)) {
        return DecimalMark::Unknown;
    }
    const bool isDecimal = number.count(number[last]) == 1;
    return isDecimal == (number[last] == u',') ? DecimalMark::Comma : DecimalMark::Point;
}

/// The mark that some number shows. In a typed table, a single point is always a decimal point.
DecimalMark markShownIn(const Table& table, bool isTyped)
{
    DecimalMark shown = DecimalMark::Unknown;
    for (const Entry& entry : table.entries) {
        if (isTyped && entry.value.count(u'.') == 1 && !entry.value.contains(u',')) {
            return DecimalMark::Point;
        }
        shown = shown == DecimalMark::Unknown ? markShownBy(entry.value) : shown;
    }
    return shown;
}

/// For a table in which no number shows the mark.
std::optional<Ambiguity> doubtMark(Table& table, Cut cut, const Reading& reading)
{
    const auto doubtful = std::ranges::find_if(table.entries, fitsEitherMark, &Entry::value);
    if (doubtful == table.entries.end()) {
        return std::nullopt;
    }
    const QString& number = doubtful->value;
    const bool hasComma = number.contains(u',');
    const QString asDecimal = QString(number).replace(u',', u'.');
    const QString asThousands = QString(asDecimal).remove(u'.');
    const bool hasWholeNumbers = std::ranges::any_of(
        table.entries, [](const Entry& entry) { return rowNumberOf(entry.value) > 0; });
    if (!hasComma && cut != Cut::Semicolon && (cut != Cut::Tab || !hasWholeNumbers)) {
        if (cut != Cut::Json) {
            table.notes << Tr::tr("%1 was read as a decimal, not as %2.").arg(number, asThousands);
        }
        return std::nullopt;
    }
    const auto with = [&](bool isPoint) {
        return settled(reading, &Reading::decimalMark,
                       isPoint ? DecimalMark::Point : DecimalMark::Comma);
    };
    return Ambiguity(Tr::tr("At %1: %2 could be %3 or %4.")
                         .arg(table.placeOf(*doubtful), number, asThousands, asDecimal),
                     {{Tr::tr("Thousands"), with(hasComma)}, {Tr::tr("Decimals"), with(!hasComma)}},
                     doubtful->valueSpan);
}

/// With a point for its decimal mark and no groups. What is no such number stays as it is.
QString withPoint(const QString& number, DecimalMark mark)
{
    QString result = withoutGroups(number, mark == DecimalMark::Comma ? u'.' : u',');
    return result.count(u',') == 1 && !result.contains(u'.') && isNumber(result)
               ? result.replace(u',', u'.')
               : result;
}

/// Numbers stand for characters under a heading that says so, or where those are the known symbols.
void readCodePoints(Table& table, const QString& heading, const QSet<QString>& known)
{
    const auto characterOf = [](const Entry& entry) {
        const int number = rowNumberOf(entry.symbol);
        return number < 0 || number > QChar::LastValidCodePoint || QChar::isSurrogate(number)
                   ? QString()
                   : QStringView(QChar::fromUcs4(number)).toString();
    };
    const auto isMeant = [&](const Entry& entry) {
        return known.contains(entry.symbol) ? false
               : headsCodePoints(heading)   ? rowNumberOf(entry.symbol) >= u' '
                                            : known.contains(characterOf(entry));
    };
    if ((known.isEmpty() && !headsCodePoints(heading)) ||
        std::ranges::any_of(table.entries, &QString::isEmpty, characterOf) ||
        !mostly(table.entries, isMeant)) {
        return;
    }
    for (Entry& entry : table.entries) {
        entry.symbol = characterOf(entry);
        entry.form = Cell::Form::Literal;
    }
    table.notes << Tr::tr("The numbers were read as the codes of characters.");
}

/// "P(a)", "count['a']" and "Frequency of a" are about the symbol a, if all are written so.
void unwrapSymbols(Table& table, const QSet<QString>& known)
{
    static const QRegularExpression wrapped =
        unicodePattern(R"(^(?|(\pL+)[([](.+)[)\]]|()[([{]('.'|.)[)\]}]|(.+) ('.'|\D))$)");
    const QString name = wrapped.match(table.entries.front().symbol).captured(1);
    const auto isWrapped = [&](const Entry& entry) {
        const QRegularExpressionMatch match = wrapped.match(entry.symbol);
        return entry.form == Cell::Form::Bare && !known.contains(entry.symbol) &&
               match.hasMatch() && match.captured(1) == name;
    };
    const bool isPhrase = table.entries.front().symbol.contains(u' ');
    if (((name.size() <= 1 && !isPhrase) || isLongHeading(name) || name == "Pr") &&
        std::ranges::all_of(table.entries, isWrapped)) {
        for (Entry& entry : table.entries) {
            entry.symbol = wrapped.match(entry.symbol).captured(2);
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

/// Without white space, quotes and escapes. Among bare words, one in quotes keeps them.
QString plainSymbol(const QString& cell, bool areQuoted)
{
    static const QHash<QString, QString> escapes{{"\\n", "\n"},  {"\\t", "\t"}, {"\\r", "\r"},
                                                 {"\\|", "|"},   {"\\'", "'"},  {"\\\"", "\""},
                                                 {"\\\\", "\\"}, {"\"\"", "\""}};
    if (isBlank(cell)) {
        const QString other = QString(cell).remove(u' ');
        return other.isEmpty() ? cell.left(1) : other;
    }
    static const QRegularExpression word = unicodePattern(R"(^["“„«‘']\pL{2,}.$)");
    const bool keepsQuotes =
        !areQuoted && cell.contains(word) && characterNamed(unquoted(cell)).isEmpty();
    const QString symbol = keepsQuotes ? cell : unquoted(cell);
    return escapes.value(symbol, symbol);
}

/// Whether the entry could be a total, even with an unknown name or none. Σ may also be a symbol.
bool couldBeTotal(const Entry& entry, bool isAmongLetters)
{
    return entry.form != Cell::Form::Literal &&
           (entry.symbol.isEmpty() || isTotalWord(entry.symbol) ||
            (isAmongLetters && !isShort(entry.symbol) &&
             entry.place.kind != RowPlace::Kind::Entry));
}

void readNames(Table& table, bool isTyped)
{
    // Among words, "space" is a word.
    if (!mostly(table.entries, [](const Entry& entry) {
            return isOneCharacter(entry.symbol) || !characterNamed(entry.symbol).isEmpty();
        })) {
        return;
    }
    static const QRegularExpression footnote = unicodePattern(R"((?<=\w)\s*(?:[*†‡]+|\[\w+\])$)");
    QStringList marked;
    for (Entry& entry : table.entries) {
        if (entry.form == Cell::Form::Literal || entry.symbol.size() == 1) {
            continue;
        }
        if (const QString named = characterNamed(entry.symbol); !named.isEmpty()) {
            if (!symbolNamed(entry.symbol)) {
                table.notes << Tr::tr("%1 was read as %2.")
                                   .arg(quoted(entry.symbol), symbolInSentence(named));
            }
            entry.symbol = named;
        } else if (const QString bare = entry.symbol.left(40).remove(footnote);
                   entry.form == Cell::Form::Bare && bare != entry.symbol && isOneCharacter(bare)) {
            marked << quoted(std::exchange(entry.symbol, bare));
        }
    }
    // Among single characters, a word in the first or last row may not be meant as a symbol.
    for (const Entry* entry : {&table.entries.front(), &table.entries.back()}) {
        if (!isShort(entry->symbol) && !isTyped && entry->form != Cell::Form::Literal) {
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

std::optional<Ambiguity> readValues(Table& table, Cut cut, const TableRequest& request)
{
    if (!request.wantsWeights()) {
        std::ranges::for_each(table.entries,
                              [](Entry& entry) { entry.value = bareCodeWord(entry.value); });
        return std::nullopt;
    }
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
    const DecimalMark given = request.reading.decimalMark;
    const DecimalMark mark =
        given == DecimalMark::Unknown ? markShownIn(table, request.isTyped) : given;
    const std::optional<Ambiguity> question =
        mark == DecimalMark::Unknown ? doubtMark(table, cut, request.reading) : std::nullopt;
    for (Entry& entry : table.entries) {
        entry.value = withPoint(entry.value, mark);
    }
    return question;
}

void dropTotals(Table& table, Sheet& sheet, const TableRequest& request)
{
    if (table.entries.empty() || !request.wantsWeights() || request.reading.isLiteral) {
        return;
    }
    const auto isNamed = [](const Entry& entry) {
        return entry.symbol.size() > 1 && entry.form != Cell::Form::Literal &&
               isTotalWord(entry.symbol);
    };
    const Entry* last = &table.entries.back();
    double sum = 0;
    double heaviest = 0;
    qsizetype shortLead = 0;
    for (const Entry& entry : table.entries) {
        if (!isNamed(entry)) {
            sum += roughValue(entry.value);
            heaviest = std::max(heaviest, roughValue(entry.value));
            shortLead += isLikeLetter(entry.symbol) ? 1 : -1;
        }
    }
    std::erase_if(table.entries, [&](const Entry& entry) {
        const double value = roughValue(entry.value);
        const double others = isNamed(entry) ? sum : sum - value;
        const bool addsUp = std::abs(value - others) <= (isNamed(entry) ? 0.02 : 1e-9) * others;
        // Among words, "total" may be one of them.
        const bool standsOut = shortLead > 0 || entry.symbol.contains(u' ');
        const bool isLast = &entry == last;
        const bool isTotal = isNamed(entry) ? addsUp || (standsOut && (value >= heaviest || isLast))
                                            : addsUp && isLast && table.entries.size() > 2 &&
                                                  couldBeTotal(entry, shortLead > 0);
        if (!isTotal || request.reading.rows.contains(entry.place)) {
            return false;
        }
        sheet.rows[entry.row].use = Row::Use::Total;
        table.notes << Tr::tr("Skipped the total, at %1.").arg(table.placeOf(entry));
        if (!addsUp) {
            table.notes << Tr::tr("It says %1, but the weights add up to %2.")
                               .arg(quoted(entry.value), QString::number(others, 'g', 10));
        }
        return true;
    });
}

void readSymbols(Table& table, const Sheet& sheet, const QString& heading,
                 const TableRequest& request)
{
    if (table.entries.empty()) {
        return;
    }
    readCodePoints(table, heading, request.knownSymbols);
    if (heading.isEmpty()) {
        unwrapSymbols(table, request.knownSymbols);
    }
    const bool areQuoted = mostly(table.entries, [](const Entry& entry) {
        return entry.symbol != unquoted(entry.symbol) || entry.symbol.size() == 1;
    });
    const auto followsGap = [&](const Entry& entry) { return sheet.rows[entry.row].followsGap; };
    const bool isDoubleSpaced =
        2 * std::ranges::count_if(table.entries, followsGap) > std::ssize(table.entries);
    for (Entry& entry : table.entries) {
        const bool isBare = entry.form == Cell::Form::Bare;
        // A program that prints the symbol "\n" as it is leaves a blank line, and a row without it.
        if (isBare && entry.symbol.size() < (&entry == table.entries.data() ? 1 : 2) &&
            isBlank(entry.symbol) && followsGap(entry) && !isDoubleSpaced &&
            sheet.cut > Cut::Comma) {
            entry.symbol = "\n";
            table.notes << Tr::tr("The blank line before %1 was read as the symbol “line break”.")
                               .arg(table.placeOf(entry));
        } else if (isBare && entry.symbol.contains(unicodeEscape())) {
            entry.symbol = withoutEscapes(entry.symbol);
            entry.form = Cell::Form::Literal;
        } else {
            entry.symbol = composed(!isBare || isOneCharacter(entry.symbol)
                                        ? entry.symbol
                                        : plainSymbol(entry.symbol, areQuoted));
        }
    }
    readNames(table, request.isTyped);
}

} // namespace huffviz
