#include "core/study/check.h"

#include "core/study/name_matching.h"
#include "core/study/readings.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

QString shown(const std::string& digits)
{
    return shortened(QString::fromStdString(digits), 32);
}

QString sidePhrase(const Rules& rules)
{
    const bool lighterIsZero = (rules.left == Left::Lighter) == (rules.leftBit == 0);
    return lighterIsZero ? Tr::tr("the lighter side is 0") : Tr::tr("the heavier side is 0");
}

class Judge {
public:
    Judge(Judgement& judgement, const Run* run, int radix)
        : m_result(judgement), m_code(judgement.code), m_tree(m_code.tree), m_run(run),
          m_radix(radix)
    {
    }

    void judge()
    {
        const std::optional<std::pair<int, int>> clash = m_tree.firstClash();
        m_result.isPrefixFree = !clash;
        m_result.isUniquelyDecodable = !clash;
        m_result.kraftSum = m_tree.kraftSum(m_radix);
        const QStringList missing = m_run == nullptr ? QStringList() : addUpCosts();
        if (clash) {
            explainClash(clash->first, clash->second);
        } else if (m_run == nullptr) {
            conclude(Verdict::Prefix, Tr::tr("This is a prefix code: no word begins another."),
                     Tr::tr("Whether it is as short as Huffman’s depends on the weights."));
        } else if (!missing.isEmpty()) {
            conclude(Verdict::Incomplete,
                     (missing.size() == 1 ? Tr::tr("%1 has no code word.")
                                          : Tr::tr("%1 have no code word."))
                         .arg(shortListPhrase(missing)),
                     Tr::tr("Every symbol of the input needs one. So far no word begins another."));
        } else if (m_run->alphabet().size() == 1) {
            judgeLoneWord();
        } else {
            const Match match = matchCode(m_code, *m_run);
            if (match.flaw) {
                explainFlaw(*match.flaw);
            } else {
                explainMatch(match);
            }
        }
        mentionLimit();
        mentionStrangers();
    }

private:
    void conclude(Verdict verdict, const QString& headline, const QString& detail)
    {
        m_result.verdict = verdict;
        m_result.explanation = {headline, detail};
    }

    int limit() const { return m_run->rules().maxLength; }

    QString symbolOf(int word) const { return symbolInSentence(m_tree.words()[word].symbol); }

    QString nameOf(NodeId node) const
    {
        const QString weight = m_run->alphabet().format(m_code.weights[node]);
        return m_tree[node].words.empty()
                   ? Tr::tr("the tree of %1").arg(weight)
                   : Tr::tr("%1 (%2)").arg(symbolOf(m_tree[node].words.front()), weight);
    }

    /// Names the children of `merge`, and marks them in the result.
    QString childrenOf(NodeId merge)
    {
        QStringList names;
        m_result.marked = {merge};
        for (const NodeId child : m_tree[merge].children) {
            m_result.marked.push_back(child);
            names << nameOf(child);
        }
        if (names.size() == 2 && names[0] == names[1]) {
            return Tr::tr("two trees of %1")
                .arg(m_run->alphabet().format(m_code.weights[m_result.marked.back()]));
        }
        return listPhrase(names);
    }

    /// Returns the names of the symbols that have no word.
    QStringList addUpCosts()
    {
        const Alphabet& alphabet = m_run->alphabet();
        m_words.resize(alphabet.size());
        for (int word = 0; word < std::ssize(m_code.symbols); ++word) {
            if (m_code.symbols[word] != noSymbol) {
                m_words[m_code.symbols[word]] = m_tree.words()[word].digits;
            }
        }
        QStringList missing;
        for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
            if (m_words[symbol].empty()) {
                missing << symbolInSentence(alphabet.symbols[symbol].text);
            }
            m_total += alphabet.symbols[symbol].weight * m_words[symbol].size();
            m_result.isTooLong |= limit() > 0 && std::ssize(m_words[symbol]) > limit();
        }
        m_result.optimum = m_run->cost();
        m_result.total = missing.isEmpty() ? std::optional(m_total) : std::nullopt;
        return missing;
    }

    void explainClash(int first, int second)
    {
        const std::string& shorter = m_tree.words()[first].digits;
        const std::string& longer = m_tree.words()[second].digits;
        const std::optional<std::string> ambiguous = shortestAmbiguity(m_tree);
        m_result.isUniquelyDecodable = !ambiguous;
        m_result.ambiguous = ambiguous.value_or("");
        m_result.marked = {m_tree.nodeOf(first), m_tree.nodeOf(second)};
        QString detail = Tr::tr(
            "Every message can still be read in only one way, but not without looking ahead.");
        if (ambiguous) {
            QStringList readings;
            for (const Message& reading : readingsOf(*ambiguous, m_tree, 2).listed) {
                QStringList symbols;
                for (const int word : reading) {
                    symbols << symbolOf(word);
                }
                readings << shortened(symbols.join(" + "), 40);
            }
            detail = Tr::tr("A reader cannot tell whether %1 means %2 or %3.")
                         .arg(shown(*ambiguous), readings[0], readings[1]);
        }
        conclude(Verdict::NotPrefix,
                 shorter == longer
                     ? Tr::tr("Not a prefix code: %1 and %2 are both %3.")
                           .arg(symbolOf(first), symbolOf(second), shown(shorter))
                     : Tr::tr("Not a prefix code: %4 (%3) starts with the word of %2 (%1).")
                           .arg(shown(shorter), symbolOf(first), shown(longer), symbolOf(second)),
                 detail);
    }

    QString lossHeadline() const
    {
        return Tr::tr("A prefix code, but it loses %1: %2 against Huffman’s %3.")
            .arg(m_run->costPhrase(m_total - m_run->cost()), m_run->alphabet().format(m_total),
                 m_run->alphabet().format(m_run->cost()));
    }

    QString optimalHeadline() const
    {
        return Tr::tr("Right: at %1, it is as short as Huffman’s.").arg(m_run->costPhrase(m_total));
    }

    void judgeLoneWord()
    {
        const QString detail = Tr::tr("A lone symbol gets the code word 0.");
        if (m_total > m_run->cost()) {
            conclude(Verdict::Suboptimal, lossHeadline(), detail);
        } else {
            conclude(m_words.front() == "0" ? Verdict::Huffman : Verdict::Optimal,
                     optimalHeadline(), detail);
        }
    }

    /// The verdict is always against Huffman's own code, because scripts rely on that. With a
    /// limit, the explanation goes by the best code that keeps to it.
    void mentionLimit()
    {
        if (m_run == nullptr || limit() == 0 || !m_result.isPrefixFree || !m_result.total) {
            return;
        }
        const Weight& best = m_run->result().cost();
        const QString limitText = bitsPhrase(limit(), m_radix);
        Narration& explanation = m_result.explanation;
        m_result.isBestWithinLimit = !m_result.isTooLong && m_total == best;
        if (m_result.isTooLong && isRight(m_result.verdict)) {
            explanation.headline =
                Tr::tr("As short as Huffman’s, but a word is longer than the limit of %1.")
                    .arg(limitText);
        } else if (!m_result.isTooLong && best > m_run->cost()) {
            m_result.marked.clear();
            m_result.missed = noNode;
            explanation = {
                m_total == best
                    ? Tr::tr("Right for the limit: no code with words of up to %1 is shorter.")
                          .arg(limitText)
                    : Tr::tr("A prefix code within the limit, but it loses %1.")
                          .arg(m_run->costPhrase(m_total - best)),
                limitSentence(*m_run)};
        }
    }

    void explainFlaw(const Flaw& flaw)
    {
        QString cause;
        if (flaw.lighter != noNode) {
            m_result.missed = flaw.lighter;
            cause = Tr::tr("It merges %1, although %2 is lighter than %3.")
                        .arg(childrenOf(flaw.merge), nameOf(flaw.lighter),
                             nameOf(std::ranges::max(
                                 m_tree[flaw.merge].children, {},
                                 [&](NodeId child) { return m_code.weights[child]; })));
        } else {
            char digit = '0';
            while (m_tree.child(flaw.merge, digit) != noNode &&
                   m_code.weights[m_tree.child(flaw.merge, digit)] > 0) {
                ++digit;
            }
            m_result.marked = {flaw.merge};
            cause = Tr::tr("No symbol of the input uses the branch %1.")
                        .arg(shown(m_tree.pathTo(flaw.merge) + digit));
        }
        if (m_total > m_run->cost()) {
            conclude(Verdict::Suboptimal, lossHeadline(), cause);
        } else {
            conclude(Verdict::Optimal, optimalHeadline(),
                     Tr::tr("No run of the algorithm gives this very tree, though. %1").arg(cause));
        }
    }

    void explainMatch(const Match& match)
    {
        QString detail;
        const bool isShown = m_words == m_run->code();
        const bool isByRules = isShown && m_run->choices().isEmpty();
        const bool isCanonical = m_run->canonical() && m_words == m_run->result().code();
        if (isCanonical) {
            detail = Tr::tr("It is the canonical code that we get.");
        } else if (isShown && m_run->canonical()) {
            detail = Tr::tr("It is the code that we get before it is made canonical.");
        } else if (isShown) {
            detail = isByRules ? Tr::tr("It is the very code that we get.")
                               : Tr::tr("It is the code of the run that is shown.");
        } else if (match.firstOtherMerge == noNode) {
            detail =
                Tr::tr("It has the same merges as ours, and only labels some edges the other way.");
        } else {
            QStringList ours;
            for (const NodeId child : m_run->forest()[match.mergeInItsPlace].children) {
                ours << nameOfTree(*m_run, child);
            }
            detail = Tr::tr("At a tie it merges %1. We merge %2, which is just as right.")
                         .arg(childrenOf(match.firstOtherMerge), listPhrase(ours));
        }
        const std::optional<Rules> rules =
            isByRules || isCanonical ? std::nullopt : rulesGiving(m_words, *m_run);
        if (rules) {
            const bool hasOurTies =
                rules->ties == m_run->rules().ties && rules->order == m_run->rules().order;
            detail = Tr::tr("%1 You get it if %2.")
                         .arg(detail, hasOurTies ? sidePhrase(*rules) : rulesPhrase(*rules));
        }
        m_result.choices = isShown ? m_run->choices() : match.choices;
        conclude(Verdict::Huffman,
                 Tr::tr("Right: this is a Huffman code, of %1.").arg(m_run->costPhrase(m_total)),
                 detail);
    }

    void mentionStrangers()
    {
        QStringList strangers;
        for (int word = 0; m_run != nullptr && word < std::ssize(m_code.symbols); ++word) {
            if (m_code.symbols[word] == noSymbol) {
                strangers << symbolOf(word);
            }
        }
        if (!strangers.isEmpty() && m_result.verdict == Verdict::Incomplete) {
            // One is likely a misspelling of the other.
            QString& headline = m_result.explanation.headline;
            headline = (strangers.size() == 1 ? Tr::tr("%1 %2 has one, but is not in the input.")
                                              : Tr::tr("%1 %2 have one, but are not in the input."))
                           .arg(headline, shortListPhrase(strangers));
        } else if (!strangers.isEmpty()) {
            m_result.explanation.detail =
                Tr::tr("%1 Not in the input: %2.")
                    .arg(m_result.explanation.detail, shortListPhrase(strangers));
        }
    }

    Judgement& m_result;
    const WeighedTree& m_code;
    const CodeTree& m_tree;
    const Run* m_run;
    int m_radix;
    /// By symbol of the input.
    Code m_words;
    Weight m_total;
};

} // namespace

QString rulesPhrase(const Rules& rules)
{
    const std::array ties{Tr::tr("a leaf wins a tie"), Tr::tr("a merged node wins a tie"),
                          Tr::tr("the heap decides ties"),
                          Tr::tr("a heap filled by insertion decides ties")};
    const std::array orders{Tr::tr("earlier symbols go first"), Tr::tr("later symbols go first"),
                            Tr::tr("symbols go in alphabetical order")};
    return listPhrase({ties[static_cast<int>(rules.ties)], orders[static_cast<int>(rules.order)],
                       sidePhrase(rules)});
}

bool isRight(Verdict verdict)
{
    return verdict == Verdict::Huffman || verdict == Verdict::Optimal || verdict == Verdict::Prefix;
}

Judgement judge(CodeWords words, const Run* run, int radix)
{
    const QString note = run == nullptr ? QString() : matchNames(words, run->alphabet());
    Judgement judgement{WeighedTree(std::move(words), run == nullptr ? nullptr : &run->alphabet())};
    Judge(judgement, run, radix).judge();
    if (!note.isEmpty()) {
        judgement.explanation.detail += u' ' + note;
    }
    return judgement;
}

CodeWords codeWordsOf(const Alphabet& alphabet, const Code& code)
{
    CodeWords words;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        words.push_back({alphabet.symbols[symbol].text, code[symbol]});
    }
    return words;
}

} // namespace huffviz
