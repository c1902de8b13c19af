#include "core/input/tables/inline_table.h"

#include "core/input/limits.h"
#include "core/input/tables/cells.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QHash>
#include <QRegularExpression>

namespace huffviz {
namespace {

/// What may follow a backslash inside quotes, and what it then means.
constexpr QStringView escapes = u"ntr\\\"'”’:=";
constexpr QStringView escaped = u"\n\t\r\\\"'”’:=";

QRegularExpression pattern(const char* source)
{
    return QRegularExpression(source, QRegularExpression::UseUnicodePropertiesOption);
}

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
    PairScanner(const QString& text, Values values) : m_text(text), m_values(values) {}

    std::vector<Entry> readAll()
    {
        // A comma is a symbol, not a separator, where a colon and a weight follow it at once.
        static const QRegularExpression gap = pattern(R"((?:\s|[,;|](?![:=]\s*[\d.]))*)");
        std::vector<Entry> pairs;
        for (take(gap); m_at < m_text.size(); take(gap)) {
            pairs.push_back(readPair());
            limits::checkSymbols(std::ssize(pairs));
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

    QString readSymbol()
    {
        // A quote mark is itself the symbol where a colon and a weight follow it at once.
        static const QRegularExpression inQuotes =
            pattern(R"((["'“‘])(?![:=]\s*[\d.])((?:\\.|.){1,2000}?)(?:\1|[”’])(?=\s*[:=]))");
        static const QRegularExpression bare = pattern(R"(\S[^\s:=]*)");
        if (const auto match = take(inQuotes); match.hasMatch()) {
            const QString symbol = unescaped(match.captured(2));
            return match.captured(1) == u'"' ? symbol : symbolNamed(symbol).value_or(symbol);
        }
        const QString symbol = take(bare).captured();
        return symbolNamed(symbol).value_or(symbol);
    }

    Entry readPair()
    {
        static const QRegularExpression colon = pattern(R"(\h*[:=]\h*)");
        // A comma is inside the number unless the digits after it are the next symbol.
        static const QRegularExpression number = pattern(
            R"([^\s,;|:=]++(?![:=])(?:,[\d.]++%?+(?![^\s,;|])(?!\h*[:=]))*(?:\h%(?![^\s,;|])(?!\h*[:=]))?)");
        static const QRegularExpression runTogether = pattern(R"([\d.][^\s,;|]*)");

        const qsizetype start = m_at;
        const QString symbol = composed(readSymbol());
        const TextSpan symbolSpan{start, m_at - start};
        const bool hasColon = take(colon).hasMatch();
        const qsizetype weightStart = m_at;
        if (!hasColon || !(take(number).hasMatch() || take(runTogether).hasMatch())) {
            refuseAt(placeIn(m_text, start),
                     (m_values == Values::Weights
                          ? Tr::tr("%1 has no weight; write pairs such as a:5 b:9")
                          : Tr::tr("%1 has no code word; write pairs such as a:0 b:10"))
                         .arg(quoted(m_text.sliced(start, symbolSpan.length))),
                     symbolSpan);
        }
        return {.symbol = symbol,
                .value = m_text.sliced(weightStart, m_at - weightStart),
                .span = {start, m_at - start},
                .valueSpan = {weightStart, m_at - weightStart}};
    }

    const QString& m_text;
    Values m_values;
    qsizetype m_at = 0;
};

} // namespace

Table readInlineTable(const QString& text, Values values)
{
    if (!text.isValidUtf16()) {
        throw InputError(Tr::tr("The table holds a broken character."));
    }
    return {PairScanner(text, values).readAll(),
            [text](const Entry& entry) { return placeIn(text, entry.span.start); }};
}

Table readTypedWeights(const QString& text)
{
    static const QRegularExpression item = pattern(R"([^\s;|]*[^\s,;|])");
    Table table{.placeOf = [text](const Entry& entry) { return placeIn(text, entry.span.start); }};
    if (text.contains(u':') || text.contains(u'=')) {
        return readInlineTable(text, Values::Weights);
    }
    for (const QRegularExpressionMatch& match : item.globalMatch(text)) {
        const TextSpan span{match.capturedStart(), match.capturedLength()};
        table.entries.push_back({.value = match.captured(), .span = span, .valueSpan = span});
        limits::checkSymbols(std::ssize(table.entries));
    }
    // One number may be a symbol whose weight is still to be typed.
    if (table.entries.size() < 2 || !std::ranges::all_of(table.entries, isNumber, &Entry::value)) {
        return readInlineTable(text, Values::Weights);
    }
    nameSymbols(table);
    return table;
}

QString typedSymbol(const QString& symbol)
{
    static const QHash<QString, QString> names{
        {" ", "space"}, {"\t", "tab"}, {"\n", "newline"}, {"\u00A0", "nbsp"}};
    if (names.contains(symbol)) {
        return names[symbol];
    }
    if (!symbolName(symbol).isEmpty()) {
        return "U+" +
               QString::number(symbol.toUcs4().front(), 16).toUpper().rightJustified(4, u'0');
    }
    static const QRegularExpression needsQuotes = pattern(R"([\s:=,;|"'“‘])");
    if (!symbol.contains(needsQuotes) && !symbolNamed(symbol)) {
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

QString inlineForm(const std::vector<Entry>& entries, QStringView separator)
{
    QStringList pairs;
    for (const Entry& entry : entries) {
        pairs << typedSymbol(entry.symbol) + u':' + entry.value;
    }
    return pairs.join(separator);
}

} // namespace huffviz
