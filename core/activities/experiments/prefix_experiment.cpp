// Why a prefix code? The user reads some bits, and finds that they mean several things. Then come
// all the readings, the two words that are to blame, and a code with every word at a leaf.
#include "core/activities/experiments/experiment.h"
#include "core/activities/experiments/prefix_panels.h"
#include "core/huffman/canonical.h"
#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/study/captions.h"
#include "core/study/code_nodes.h"
#include "core/study/other_codes.h"
#include "core/study/terms.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

constexpr std::size_t mostUncrowdedWords = 14;

/// Two words of which the first begins or equals the second: if possible, those at which two of the
/// readings part.
std::optional<std::pair<int, int>> clashBehind(const CodeTree& tree, const Readings& readings)
{
    if (readings.listed.size() < 2) {
        return tree.firstClash();
    }
    const auto [one, other] =
        std::ranges::mismatch(readings.listed.front(), readings.listed.back());
    return tree.words()[*one].digits.size() <= tree.words()[*other].digits.size()
               ? std::pair(*one, *other)
               : std::pair(*other, *one);
}

/// An inner node has its word beside it. Low in a crowded tree there is no room for that, and the
/// digits on the edges must do.
Tree codeTreeOf(const std::shared_ptr<const Judgement>& judgement,
                const std::vector<NodeId>& marked)
{
    constexpr std::size_t longestBeside = 2;
    const CodeWords& words = judgement->code.tree.words();
    Tree tree = treeOf(judgement, marked);
    Captions hidden;
    for (SymbolId word = 0; words.size() > mostUncrowdedWords && word < std::ssize(words); ++word) {
        const NodeId node = tree.nodes->nodeOf(word);
        if (!tree.forest()[node].isLeaf() && words[word].digits.size() > longestBeside) {
            hidden[node] = {};
        }
    }
    return withCaptions(std::move(tree), std::move(hidden));
}

Narration narrateClash(const CodeWord& shorter, const CodeWord& longer)
{
    const QString first = symbolInSentence(shorter.symbol);
    const QString second = symbolInSentence(longer.symbol);
    const QString bits = bitsInSentence(shorter.digits);
    return {(shorter.digits == longer.digits
                 ? Tr::tr("%1 and %2 have the same code word.")
                 : Tr::tr("The code word of %1 is the start of the code word of %2."))
                .arg(first, second),
            shorter.digits == longer.digits
                ? Tr::tr("A reader who sees %1 cannot tell which of them is meant.").arg(bits)
                : Tr::tr("After %1, a reader cannot tell whether to stop at %2 or go on to %3.")
                      .arg(bits, first, second)};
}

/// For someone who knows the terms, and has typed a code.
Narration narrateVerdict(const Judgement& judgement)
{
    return {judgement.isUniquelyDecodable
                ? Tr::tr("Uniquely decodable, but not a prefix code.")
                : Tr::tr("Ambiguous: %1 is a shortest string with two readings.")
                      .arg(bitsInSentence(judgement.ambiguous)),
            judgement.explanation.detail};
}

class PrefixExperiment : public Experiment {
public:
    PrefixExperiment()
    {
        constexpr int mostWords = 1000;
        setUp({{"words", Tr::tr("Code words"), [this](const QString& text) { readWords(text); }},
               {"bits", Tr::tr("Bits"), [this](const QString& text) { readSomeBits(text); }}},
              {{Tr::tr("Ambiguous\nFour bits, five readings"), {"a=00 b=01 c=0 d=1", "0001"}},
               {Tr::tr("Ambiguous, though there is room\nThe same lengths would do at leaves"),
                {"a=0 b=01 c=10", "010"}},
               {Tr::tr("One reading, but only in hindsight\nThe last bit decides the first symbol"),
                {"a=0 b=01 c=11", "0111111"}},
               {Tr::tr("A prefix code\nEach symbol is known at its last bit"),
                {"a=0 b=10 c=110 d=111", "0101100111"}}},
              {"task", "readings", "clash", "verdict", "leaves"}, mostWords);
    }

    std::vector<Command> commands() override
    {
        const std::string& ambiguous = m_judgement->ambiguous;
        std::vector<Command> commands = Experiment::commands();
        commands.insert(commands.begin(),
                        {{Tr::tr("Try those bits"),
                          [this] { enter("bits", QString::fromStdString(m_judgement->ambiguous)); },
                          stage() == Verdict && !ambiguous.empty() && ambiguous != m_bits},
                         {Tr::tr("How full is the tree?"), [this] { showAll(true); },
                          !hasNext() && !showsAll()}});
        return commands;
    }

    /// Of two symbols with the same word, a second reading takes the other.
    void pick(NodeId node) override
    {
        const std::vector<Tile> tiles = m_tree.nodes->label(node).tiles;
        if (stage() != Task || tiles.empty()) {
            return;
        }
        m_search.pick(tiles[m_search.found().size() % tiles.size()].symbol);
        if (m_search.found().size() > 1 || (!m_search.found().empty() && m_readings.count == 1)) {
            setStage(AllReadings);
        }
        finishMove();
    }

protected:
    QString nextMove() const override
    {
        const bool isPrefixFree = m_judgement->isPrefixFree;
        switch (stage()) {
        case Task:
            return Tr::tr("Show the answer");
        case AllReadings:
            return m_readings.count > 1 || isPrefixFree ? Tr::tr("Why is that?")
                                                        : Tr::tr("Is the code good?");
        default:
            return isPrefixFree ? QString() : Tr::tr("Move every word to a leaf");
        }
    }

    void advance() override
    {
        if (stage() < Clash) {
            setStage(stage() + 1);
        } else {
            moveToLeaves();
            setStage(Leaves);
        }
    }

    std::function<void()> restorer() override
    {
        return [this, search = m_search,
                texts = QStringList{fields().front().accepted, fields().back().accepted}] {
            fill(texts);
            m_search = search;
        };
    }

    void restart() override { m_search = ReadingSearch(words(), m_bits); }

    int stageAfterTyping() const override { return Verdict; }

    /// Without bits there is nothing to read.
    void showStage() override
    {
        if (m_bits.empty() && stage() < Clash) {
            setStage(Verdict);
        }
    }

    /// The code that a beginner would think of, and the bits of the first few symbols.
    QStringList textsFor(const Alphabet& input) const override
    {
        constexpr std::size_t fewestBits = 4;
        const Code code = shortestWordsCode(input);
        std::string bits = code[0] + code[1];
        for (SymbolId symbol = 2; symbol < input.size() && bits.size() < fewestBits; ++symbol) {
            bits += code[symbol];
        }
        return {typedWords(codeWordsOf(input, code)), QString::fromStdString(bits)};
    }

    void saveMoves(Fields& saved) const override
    {
        QStringList picks;
        for (const SymbolId word : m_search.picks()) {
            picks << QString::number(word);
        }
        if (!picks.empty()) {
            saved["picks"] = picks.join(u' ');
        }
    }

    void loadMoves(const Fields& saved) override
    {
        for (const QString& word : saved.value("picks").split(u' ', Qt::SkipEmptyParts)) {
            if (word.toUInt() < words().size()) {
                m_search.pick(word.toInt());
            }
        }
    }

    Scene makeScene() const override
    {
        Scene scene = stage() == Task ? taskScene() : resultScene();
        scene.terms = [judgement = m_judgement] { return termsOf(*judgement); };
        if (showsAll()) {
            scene.panels.push_back(kraftPanel(*m_judgement));
        }
        return scene;
    }

private:
    enum Stage { Task, AllReadings, Clash, Verdict, Leaves };

    const CodeWords& words() const { return m_judgement->code.tree.words(); }

    Scene taskScene() const
    {
        const QString question = Tr::tr("What does %1 mean?").arg(bitsInSentence(m_bits));
        Tree tree = m_tree;
        for (SymbolId word = 0; word < std::ssize(words()); ++word) {
            tree.choices.push_back(tree.nodes->nodeOf(word));
        }
        if (!m_search.partial().empty()) {
            tree.pathEnd = tree.nodes->nodeOf(m_search.partial().back());
        }
        return {.tree = std::move(tree),
                .panels = {searchPanel(m_bits, words(), m_search)},
                .narration = m_search.response().value_or(Narration{
                    question, Tr::tr("Each symbol on the tree has a code word. Click the symbols "
                                     "that spell these bits, from left to right.")}),
                .slideNarration = m_search.response().value_or(
                    Narration{question, Tr::tr("Cut the bits into the code words on the tree.")})};
    }

    Scene resultScene() const
    {
        Scene scene{.tree = m_tree, .panels = {readingsPanel(m_bits, words(), m_readings)}};
        const auto clash = clashBehind(m_judgement->code.tree, m_readings);
        if (stage() == AllReadings) {
            scene.narration = narrateReadings();
        } else if (!clash) {
            scene.narration = {Tr::tr("Every code word is at a leaf: this is a prefix code."),
                               Tr::tr("No code word is the start of another, so a reader always "
                                      "knows where a word ends.")};
            scene.tone = Tone::Right;
            // On a slide, many leaves need the whole width.
            scene.panels.front().isMain &= words().size() <= mostUncrowdedWords;
        } else if (stage() == Clash) {
            const CodeTree& code = m_judgement->code.tree;
            scene.tree =
                codeTreeOf(m_judgement, {code.nodeOf(clash->first), code.nodeOf(clash->second)});
            scene.narration = narrateClash(words()[clash->first], words()[clash->second]);
        } else {
            scene.tree = codeTreeOf(m_judgement, m_judgement->code.tree.clashes());
            scene.narration = narrateVerdict(*m_judgement);
        }
        return scene;
    }

    Narration narrateReadings() const
    {
        const QString bits = bitsInSentence(m_bits);
        if (m_readings.count == 0) {
            return {Tr::tr("%1 means nothing.").arg(bits),
                    Tr::tr("It cannot be cut into these code words.")};
        }
        return {Tr::tr("%1 has %2.").arg(bits, readingsPhrase(m_readings.count)),
                m_readings.count == 1
                    ? Tr::tr("There is only one way to cut these bits into code words.")
                    : Tr::tr("A reader cannot tell which message was sent.")};
    }

    /// The words keep their lengths where the Kraft sum allows. The bits spell their first reading.
    void moveToLeaves()
    {
        CodeWords moved = words();
        const bool hasRoom = std::is_lteq(m_judgement->code.tree.compareKraftSum(2));
        std::vector<int> lengths;
        for (const CodeWord& word : moved) {
            lengths.push_back(hasRoom ? static_cast<int>(word.digits.size())
                                      : digitsFor(static_cast<int>(moved.size()), 2));
        }
        const Code code = canonicalWords(lengths);
        for (std::size_t word = 0; word < moved.size(); ++word) {
            moved[word].digits = code[word];
        }
        const std::string bits =
            m_readings.listed.empty() ? m_bits : encode(m_readings.listed.front(), code);
        fill({typedWords(moved), QString::fromStdString(bits)});
    }

    void readWords(const QString& text)
    {
        CodeWords given = readCodeWords(text, 2);
        if (given.empty()) {
            throw InputError(Tr::tr("Give some code words, such as a=0 b=10."));
        }
        m_judgement = std::make_shared<const Judgement>(judge(std::move(given), nullptr, 2));
        m_tree = codeTreeOf(m_judgement, {});
        findReadings();
    }

    void readSomeBits(const QString& text)
    {
        constexpr qsizetype mostBits = 100'000;
        if (text.size() > mostBits) {
            throw InputError(
                Tr::tr("This experiment takes up to %1.").arg(bitsPhrase(mostBits, 2)));
        }
        m_bits = readBits(text);
        findReadings();
    }

    void findReadings()
    {
        m_readings = m_bits.empty()
                         ? Readings()
                         : readingsOf(m_bits, m_judgement->code.tree, mostListedReadings);
        m_search = ReadingSearch(words(), m_bits);
    }

    std::shared_ptr<const Judgement> m_judgement;
    /// Without marks.
    Tree m_tree;
    std::string m_bits;
    Readings m_readings;
    ReadingSearch m_search;
};

} // namespace

std::unique_ptr<Experiment> makePrefixExperiment()
{
    return std::make_unique<PrefixExperiment>();
}

} // namespace huffviz
