#include "core/input/inline_table.h"

#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QHash>
#include <QRegularExpression>

namespace huffviz {
namespace {

struct Pair {
    QString symbol;
    WrittenWeight weight;
    TextSpan span;
};

[[noreturn]] void refuse(const QString& text, TextSpan span, const QString& cause)
{
    throw InputError(Tr::tr("At %1: %2.").arg(placeIn(text, span.start), cause), span);
}

QRegularExpression pattern(const char* source)
{
    return QRegularExpression(source, QRegularExpression::UseUnicodePropertiesOption);
}

QString unescaped(const QString& text)
{
    QString result;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const qsizetype kind = text[at] == u'\\' && at + 1 < text.size()
                                   ? QStringView(uR"(nt\"')").indexOf(text[at + 1])
                                   : -1;
        result += kind < 0 ? text[at] : QStringView(u"\n\t\\\"'")[kind];
        at += kind < 0 ? 0 : 1;
    }
    return result;
}

class PairScanner {
public:
    explicit PairScanner(const QString& text) : m_text(text) {}

    std::vector<Pair> readAll()
    {
        // A comma is a symbol, not a separator, where a colon and a weight follow it at once.
        static const QRegularExpression gap = pattern(R"((?:\s|[,;|](?![:=]\s*[\d.]))*)");
        std::vector<Pair> pairs;
        for (take(gap); m_at < m_text.size(); take(gap)) {
            pairs.push_back(readPair());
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
            pattern(R"((["'“‘])(?![:=]\s*[\d.])((?:\\.|.){1,200}?)(?:\1|[”’])(?=\s*[:=]))");
        static const QRegularExpression bare = pattern(R"(\S[^\s:=]*)");
        if (const auto match = take(inQuotes); match.hasMatch()) {
            const QString symbol = unescaped(match.captured(2));
            return match.captured(1) == u'"' ? symbol : symbolNamed(symbol).value_or(symbol);
        }
        const QString symbol = take(bare).captured();
        return symbolNamed(symbol).value_or(symbol);
    }

    Pair readPair()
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
            refuse(m_text, symbolSpan,
                   Tr::tr("%1 has no weight; write pairs such as a:5 b:9")
                       .arg(quoted(m_text.sliced(start, symbolSpan.length))));
        }
        const TextSpan weightSpan{weightStart, m_at - weightStart};
        try {
            return {symbol,
                    parseWeight(m_text.sliced(weightStart, weightSpan.length)),
                    {start, m_at - start}};
        } catch (const InputError& error) {
            refuse(m_text, weightSpan, error.message());
        }
    }

    const QString& m_text;
    qsizetype m_at = 0;
};

void refuseRepeats(const QString& text, const std::vector<Pair>& pairs)
{
    QHash<QString, qsizetype> firstPlace;
    for (const Pair& pair : pairs) {
        if (const auto first = firstPlace.constFind(pair.symbol); first != firstPlace.constEnd()) {
            refuse(text, pair.span,
                   Tr::tr("%1 already has a weight, at %2")
                       .arg(symbolInSentence(pair.symbol), placeIn(text, *first)));
        }
        firstPlace.insert(pair.symbol, pair.span.start);
    }
}

void noteWeightless(Alphabet& alphabet, const QStringList& names)
{
    constexpr qsizetype mostNamed = 5;
    if (names.size() == 1) {
        alphabet.notes << Tr::tr("%1 has weight 0 and gets no code.").arg(names.front());
    } else if (names.size() > 1) {
        alphabet.notes << Tr::tr("%1 have weight 0 and get no code.")
                              .arg(names.size() > mostNamed ? symbolsPhrase(names.size())
                                                            : listPhrase(names));
    }
}

void noteOddSum(Alphabet& alphabet)
{
    const Weight total = alphabet.totalWeight();
    const Weight& one = alphabet.scale.denominator;
    if (!alphabet.scale.isWhole() && total != one && total != 100 * one) {
        alphabet.notes << Tr::tr("The weights add up to %1, not 1. They are used as they are, "
                                 "each as a share of that sum.")
                              .arg(alphabet.format(total));
    }
}

} // namespace

Alphabet readInlineTable(const QString& text)
{
    if (!text.isValidUtf16()) {
        throw InputError(Tr::tr("The table holds a broken character."));
    }
    const std::vector<Pair> pairs = PairScanner(text).readAll();
    refuseRepeats(text, pairs);

    const auto atPair = [&](const Pair& pair, const auto& work) {
        try {
            return work();
        } catch (const InputError& error) {
            refuse(text, pair.span, error.message());
        }
    };
    Alphabet alphabet;
    alphabet.source = Alphabet::Source::Table;
    for (const Pair& pair : pairs) {
        alphabet.scale =
            atPair(pair, [&] { return commonScale(alphabet.scale, pair.weight.scale); });
    }
    QStringList weightless;
    for (const Pair& pair : pairs) {
        if (pair.weight.numerator == 0) {
            weightless << symbolInSentence(pair.symbol);
        } else {
            alphabet.add(pair.symbol,
                         atPair(pair, [&] { return inScale(pair.weight, alphabet.scale); }));
        }
    }
    if (!pairs.empty() && alphabet.symbols.empty()) {
        throw InputError(Tr::tr("Every weight is 0, so there is nothing to code."),
                         pairs.back().span);
    }
    noteWeightless(alphabet, weightless);
    noteOddSum(alphabet);
    return alphabet;
}

} // namespace huffviz
