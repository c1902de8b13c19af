#include "core/input/tables/cells.h"

#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QHash>

namespace huffviz {
namespace {

/// No number or heading is longer, and patterns stay quick on what is.
constexpr qsizetype longestCell = 1000;

QRegularExpression pattern(const QString& source)
{
    return QRegularExpression(source, QRegularExpression::UseUnicodePropertiesOption |
                                          QRegularExpression::CaseInsensitiveOption);
}

bool isPlainNumber(const QString& cell)
{
    return !cell.isEmpty() && cell.count(u'.') <= 1 && cell != u'.' &&
           std::ranges::all_of(cell, [](QChar c) { return (c >= u'0' && c <= u'9') || c == u'.'; });
}

} // namespace

QRegularExpression unicodePattern(const QString& source)
{
    return QRegularExpression(source, QRegularExpression::UseUnicodePropertiesOption);
}

bool isRuledLine(QStringView line)
{
    static const QRegularExpression rule(R"(---|===|\|:-|\|-[-|]|───)");
    return std::ranges::all_of(line,
                               [](QChar c) {
                                   return QStringView(u"-=+|:_ \t").contains(c) ||
                                          (c >= u'─' && c <= u'╿');
                               }) &&
           line.toString().contains(rule);
}

bool isBlank(const QString& cell)
{
    return QStringView(cell).trimmed().isEmpty();
}

bool hasDigit(const QString& cell)
{
    return std::ranges::any_of(cell, [](QChar c) { return c.isNumber(); });
}

QString bareNumber(const QString& cell)
{
    if (cell.size() > longestCell || (isPlainNumber(cell) && !cell.endsWith(u'.'))) {
        return cell;
    }
    static const QRegularExpression power =
        pattern(R"(\s*[×x·*]\s*10\^?\{?([-−⁻]?[\d⁰¹²³⁴-⁹]+)\}?$)");
    static const QRegularExpression before = pattern(R"(^[\s~≈+'$]+)");
    static const QRegularExpression after =
        pattern(R"((?:[\s*†‡§⁰¹²³⁴-⁹ᵃ-ᵉ$]|\[[\w ]{1,12}\]|\(\w\))+$|(?<=[\d%])[,;.。]$)");
    static const QRegularExpression grouping =
        pattern(R"((?<=\d)[\s'’_](?=\d{3}(?!\d))|\s+(?=[%/])|(?<=/)\s+)");

    // A spreadsheet keeps ="007" from becoming 7.
    QString number = unquoted(cell.trimmed().sliced(cell.startsWith("=\"") ? 1 : 0));
    if (const auto match = power.match(number); match.hasMatch()) {
        number = number.first(match.capturedStart()) + u'e' + match.captured(1);
    } else {
        number.remove(after);
    }
    // The compatibility form spells out ½, raised exponents and wide digits.
    const bool isMixedFraction =
        number.size() > 1 && number.back().decompositionTag() == QChar::Fraction;
    return number.remove(before)
        .remove(grouping)
        .normalized(isMixedFraction ? QString::NormalizationForm_C : QString::NormalizationForm_KC)
        .replace(u'⁄', u'/')
        .replace(u'−', u'-');
}

bool isNumber(const QString& cell)
{
    static const QRegularExpression number(
        R"(^-?(?:\d+/\d+|\.?\d+(?:[.,]\d+)*\.?(?:[eE][-+]?\d+)?)%?$)");
    const QString head = cell.left(longestCell);
    return isPlainNumber(head) || (hasDigit(head) && !head.front().isLetter() &&
                                   number.match(bareNumber(head)).hasMatch());
}

QString bareCodeWord(const QString& cell)
{
    static const QRegularExpression word(R"(^(?:0b)?(\d(?: \d)+|(?:\d{4} )*\d+)[,;.]?$)");
    const QRegularExpressionMatch match =
        word.match(isPlainNumber(cell) && !cell.contains(u'.') ? QString() : unquoted(cell));
    return match.hasMatch() ? match.captured(1).remove(u' ') : unquoted(cell);
}

double roughValue(const QString& cell)
{
    if (isPlainNumber(cell)) {
        return cell.toDouble();
    }
    const QStringList parts =
        bareNumber(cell.left(longestCell)).remove(u'%').replace(u',', u'.').split(u'/');
    return parts[0].toDouble() / parts.value(1, "1").toDouble();
}

int rowNumberOf(const QString& cell)
{
    static const QRegularExpression numbering(R"(^[#(]?(0|[1-9]\d{0,6})[.):]?$)");
    const auto match = numbering.match(unquoted(cell.left(12)));
    return match.hasMatch() ? match.captured(1).toInt() : -1;
}

bool isInteger(const QString& cell)
{
    static const QRegularExpression digits(R"(^[-−+]?\d+$)");
    return rowNumberOf(cell) >= 0 || cell.left(40).contains(digits);
}

QString unquoted(const QString& cell)
{
    constexpr std::array<std::pair<QStringView, QStringView>, 8> pairs{{{u"**", u"**"},
                                                                        {u"`", u"`"},
                                                                        {u"'", u"'"},
                                                                        {u"\"", u"\""},
                                                                        {u"‘", u"’"},
                                                                        {u"“", u"”"},
                                                                        {u"„", u"“"},
                                                                        {u"«", u"»"}}};
    for (const auto& [opening, closing] : pairs) {
        if (cell.size() > 2 * opening.size() && cell.startsWith(opening) &&
            cell.endsWith(closing)) {
            return cell.sliced(opening.size()).chopped(closing.size());
        }
    }
    return cell;
}

QString characterNamed(const QString& cell)
{
    static const QHash<QString, QString> names{
        {"blank", " "},     {"sp", " "},        {"spc", " "},         {"whitespace", " "},
        {"espace", " "},    {"espacio", " "},   {"leerzeichen", " "}, {"пробел", " "},
        {"new line", "\n"}, {"lf", "\n"},       {"nl", "\n"},         {"comma", ","},
        {"period", "."},    {"full stop", "."}, {"colon", ":"},       {"semicolon", ";"},
        {"hyphen", "-"},    {"quote", "\""},    {"apostrophe", "'"}};
    if (cell.size() > 20) {
        return {};
    }
    const bool isBracketed = cell.size() > 2 && QStringView(u"(<[{").contains(cell.front()) &&
                             QStringView(u")>]}").contains(cell.back());
    const QString name = isBracketed ? cell.sliced(1).chopped(1) : cell;
    return symbolNamed(name).value_or(names.value(name.toLower()));
}

bool isOneCharacter(const QString& cell)
{
    return cell.size() == 1 || (cell.size() <= 20 && characterCount(cell) == 1);
}

bool isShort(const QString& cell)
{
    const QString bare = unquoted(cell);
    static const QRegularExpression endMarker = pattern(R"(^\W?(pseudo.?)?(eof|eob|eos)\W?$)");
    return bare.size() <= 2 || (bare.size() <= 6 && hasDigit(bare) && !bare.contains(u' ')) ||
           (bare.size() <= 20 && (characterCount(bare) <= 2 || !characterNamed(bare).isEmpty() ||
                                  bare.contains(endMarker)));
}

bool isName(const QString& cell)
{
    static const QRegularExpression name = pattern(R"(^\pL[\pL ]+[ -]\d+$)");
    return cell.contains(name);
}

bool isLikeLetter(const QString& cell)
{
    return isShort(cell) && (cell.size() != 2 || !cell[1].isLower());
}

Heading headingOf(const QString& cell)
{
    static const std::array<std::pair<QRegularExpression, Heading>, 4> kinds{{
        {pattern(
             R"(^(#|no\.?|nr\.?|№|id|idx|index|row|ascii|hex|dec|l|len|pos)$|\b(rank|rang|place|position|length|bits|cumul\w*|code ?point|ascii code|unicode)\b)"),
         Heading::Other},
        {pattern(R"(\b(code ?words?|codes?|encoding|huffman|codewort|код)\b)"), Heading::CodeWords},
        {pattern(
             R"(^(p|f|w|n|%|pr?\(.*\)|p_?i)$|(\b|_)(weights?|counts?|freq\w*|prob\w*|percent\w*|occurrences?|times|share|\w*häufigkeit|anzahl|gewicht|wahrsch\w*|fréq\w*|frecuencia|poids|частот\w*|вероятн\w*|вес|频率|频数|次数|概率|頻度|回数|確率|빈도)(\b|_))"),
         Heading::Weights},
        {pattern(
             R"(^(\w+ )?(symbol[eo]?|sym|letter|char|character|word|token|byte|item|message|zeichen|buchstabe|lettre|letra|символ|буква|字符|符号|文字|記号|문자)s?:?$)"),
         Heading::Symbols},
    }};
    const QString heading = unquoted(cell.left(100).trimmed());
    for (const auto& [words, kind] : kinds) {
        if (heading.contains(words)) {
            return kind;
        }
    }
    return Heading::Unknown;
}

bool isLongHeading(const QString& cell)
{
    return cell.size() > 2 && headingOf(cell) != Heading::Unknown;
}

bool headsCodePoints(const QString& cell)
{
    static const QRegularExpression words =
        pattern(R"(^(char|character|ascii|ord|unicode|code ?point)( ?code)?$)");
    return cell.contains(words);
}

bool isTotalWord(const QString& cell)
{
    static const QRegularExpression words = pattern(
        R"(^\W*((grand |sub-?)?totals?|totale|totaal|sum|summe|suma|somme|gesamt|insgesamt|(?-i:All|ALL)|итого|всего|сумма|合計|合计)\b[\w ()]*\W*$|^[∑Σ]:?$)");
    return cell.size() < 40 && cell != u'σ' && cell != u'ς' && cell.contains(words);
}

bool isRemark(const QString& text)
{
    static const QRegularExpression words = pattern(
        R"(\b(exercise|table|problem|question|task|example|sheet|figure|page|chapter|aufgabe|exercice|)"
        R"(source|note|enter|dtype|rows|number of|average|avg|mean|median|max(imum)?|min(imum)?|count|)"
        R"(entropy|variance|mittelwert|moyenne|totals?|sum|(en|de)coded|(de)?compress\w*|original|)"
        R"(message|text|string|input|output|bits|size|length|ratio|cost|efficiency|redundancy|)"
        R"(sav(ed|ings?)|symbols|characters|letters|words)\b)");
    return text.left(200).contains(words) || isTotalWord(text);
}

} // namespace huffviz
