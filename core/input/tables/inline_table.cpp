#include "core/input/tables/inline_table.h"

#include "core/input/tables/cells.h"
#include "core/text/symbol_names.h"

#include <QHash>

namespace huffviz {
namespace {

/// What may follow a backslash inside quotes, and what it then means.
constexpr QStringView escapes = u"ntr\\\"'”’:=";
constexpr QStringView escaped = u"\n\t\r\\\"'”’:=";

/// What joins a symbol to a number, besides : and =. The hyphen of "a -5" is a minus sign.
constexpr auto arrow =
    R"((?:\h*(?:[-=]+>|:-\h|:=|[→⇒⟶↦：＝–—])\h*|-+\h*|\h+-+\h+)(?=['"]?\.?\p{N}))";

QString unescaped(const QString& text)
{
    QString result;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const qsizetype kind =
            text[at] == u'\\' && at + 1 < text.size() ? escapes.indexOf(text[at + 1]) : -1;
        result += kind < 0 ? text[at] : escaped[kind];
        at += kind < 0 ? 0 : 1;
    }
    return result;
}

class PairScanner {
public:
    PairScanner(QString text, qsizetype offset) : m_text(std::move(text)), m_offset(offset) {}

    std::vector<Row> readAll(RowPlace place)
    {
        // A comma is a symbol, not a separator, where a colon and a weight follow it at once.
        static const QRegularExpression gap = unicodePattern(
            QString(R"((?:\s|(?<=[\d%])[，；、]|[,;|](?![:=]\s*[\d.]|(?=\h)%1))*)").arg(arrow));
        constexpr int mostFaults = 20; // After so many in a row, the line is not pairs.
        std::vector<Row> pairs;
        int faults = 0;
        for (take(gap); m_at < m_text.size() && faults < mostFaults; take(gap)) {
            const Cell symbol = readSymbol();
            pairs.push_back({place, {symbol, readValue()}});
            faults = pairs.back().text(1).isEmpty() ? faults + 1 : 0;
            checkRowCount(std::ssize(pairs));
        }
        return pairs;
    }

private:
    QRegularExpressionMatch take(const QRegularExpression& expression)
    {
        // Checking the whole text again for each pair would make a long table quadratic.
        QRegularExpressionMatch match =
            expression.match(m_text, m_at, QRegularExpression::NormalMatch,
                             QRegularExpression::AnchorAtOffsetMatchOption |
                                 QRegularExpression::DontCheckSubjectStringMatchOption);
        m_at += match.capturedLength();
        return match;
    }

    Cell cellSince(qsizetype start, const QString& text, Cell::Form form = Cell::Form::Bare) const
    {
        return {text, {m_offset + start, m_at - start}, form};
    }

    Cell readSymbol()
    {
        // A quote mark is itself the symbol where a colon and a weight follow it at once.
        static const QRegularExpression inQuotes = unicodePattern(
            QString(
                R"((["'“‘])(?![:=]\s*[\d.])((?:\\.|[^\\]){1,2000}?|[^\\]{0,20}?\\)(?:\1|[”’])(?=\s*[:=]|%1))")
                .arg(arrow));
        static const QRegularExpression bare = unicodePattern(
            QString(R"(\S[^\s:=]*+(?=\h*[:=])|(?!-[->])\S{1,200}?(?=%1)|\S[^\s,;]*)").arg(arrow));
        // Java prints the key of a space as it is: "{a=5,  =3}".
        static const QRegularExpression space =
            unicodePattern(R"((?<=^ |[,;]  )(?=[:=]\h*[\d.]+(?:[\h,;]|$)))");
        const qsizetype start = m_at;
        if (const auto match = take(inQuotes); match.hasMatch()) {
            const QString symbol = unescaped(match.captured(2));
            return cellSince(
                start, match.captured(1) == u'"' ? symbol : symbolNamed(symbol).value_or(symbol),
                Cell::Form::Literal);
        }
        const QString symbol = take(space).hasMatch() ? " " : take(bare).captured();
        const std::optional<QString> named = symbolNamed(symbol);
        return cellSince(start, named.value_or(symbol),
                         named ? Cell::Form::Literal : Cell::Form::Bare);
    }

    Cell readValue()
    {
        static const QRegularExpression joiner =
            unicodePattern(QString(R"(%1|\h*[:=]\h*)").arg(arrow));
        // A comma is inside the number unless the digits after it are the next symbol.
        static const QRegularExpression number = unicodePattern(
            R"([^\s,;|:=，；、]++(?![:=])(?:,[\d.]++%?+(?![^\s,;|；])(?!\h*[-–—→:=]))*)"
            R"((?:\h%(?![^\s,;|])(?!\h*[:=]))?|[\d.][^\s,;|]*)");
        const bool isJoined = take(joiner).hasMatch();
        const qsizetype start = m_at;
        const QString value = isJoined ? take(number).captured() : QString();
        return cellSince(start, value);
    }

    QString m_text;
    qsizetype m_offset;
    qsizetype m_at = 0;
};

/// The part of "counts = {a=5, b=9};" that is inside the brackets, or else the whole line.
TextSpan insideBrackets(const QString& line)
{
    static const QRegularExpression wrapped = unicodePattern(
        R"(^\h*(?:\pL[\w\h]*[:=]\h*)?\w*(?:\(\d+\) )?(?|\{(.+)\}|\[(.+)\]|\(([^()]+)\))[;,.]?\h*$)");
    const QRegularExpressionMatch match = wrapped.match(line);
    return match.hasMatch() ? TextSpan{match.capturedStart(1), match.capturedLength(1)}
                            : TextSpan{0, line.size()};
}

} // namespace

std::vector<Row> rowsOfPairs(const QString& text, bool isLiteral)
{
    const bool isOneLine = !QStringView(text).trimmed().contains(u'\n');
    std::vector<Row> rows;
    forEachLine(text, [&](Row line, const QString& whole) {
        const TextSpan inside = insideBrackets(whole);
        std::vector<Row> pairs =
            PairScanner(whole.sliced(inside.start, inside.length), line.span.start + inside.start)
                .readAll(line.place);
        const auto wholePairs =
            std::ranges::count_if(pairs, [](const Row& pair) { return !pair.text(1).isEmpty(); });
        if (wholePairs > 1 || isOneLine || pairs.empty()) {
            std::ranges::move(pairs, std::back_inserter(rows));
            return;
        }
        // Such a line may be a title or a note.
        line.isMisfit = pairs.size() > 1;
        if (line.isMisfit) {
            line.cells = {{whole.trimmed(), line.span}};
        } else {
            line.cells = pairs[0].cells;
        }
        rows.push_back(std::move(line));
    });
    for (int index = 0; index < std::ssize(rows); ++index) {
        rows[index].place =
            isOneLine ? RowPlace{index + 1, RowPlace::Kind::Entry} : rows[index].place;
        Cell& symbol = rows[index].cells.front();
        symbol.form = isLiteral ? Cell::Form::Literal : symbol.form;
    }
    return rows;
}

QString typedSymbol(const QString& symbol)
{
    static const QHash<QString, QString> names{
        {" ", "space"}, {"\t", "tab"}, {"\n", "newline"}, {"\u00A0", "nbsp"}};
    if (names.contains(symbol)) {
        return names[symbol];
    }
    if (!symbolName(symbol).isEmpty()) {
        return "U+" + hexOf(symbol.toUcs4().front(), 4);
    }
    static const QRegularExpression needsQuotes =
        unicodePattern(R"([\s:=,;|，；、"'“‘]|.[)\]`»*†‡]$|\\.|^[{[(].)");
    if (!symbol.contains(needsQuotes) && characterNamed(symbol).isEmpty() && !isTotalWord(symbol)) {
        return symbol;
    }
    QString typed;
    for (const QChar c : symbol) {
        const bool isHarmless =
            c == u'\'' || ((c == u':' || c == u'=') && (!typed.isEmpty() || symbol.size() == 1));
        const qsizetype kind = isHarmless ? -1 : escaped.indexOf(c);
        typed += kind < 0 ? QString(c) : u'\\' + QString(escapes[kind]);
    }
    return u'"' + typed + u'"';
}

QString inlineForm(const std::vector<Entry>& entries)
{
    QStringList pairs;
    for (const Entry& entry : entries) {
        pairs << typedSymbol(entry.symbol) + u':' + entry.value;
    }
    return pairs.join(u' ');
}

QString typedWords(const CodeWords& words)
{
    std::vector<Entry> entries;
    entries.reserve(words.size());
    for (const CodeWord& word : words) {
        entries.push_back({word.symbol, QString::fromStdString(word.digits)});
    }
    return inlineForm(entries);
}

} // namespace huffviz
