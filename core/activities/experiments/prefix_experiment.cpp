// Why a prefix code? Any code words on a tree, their Kraft sum, and every reading of some bits. The
// clicker moves every word to a leaf.
#include "core/activities/experiments/experiment.h"
#include "core/huffman/canonical.h"
#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/study/code_nodes.h"
#include "core/study/readings.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

#include <numeric>

namespace huffviz {
namespace {

constexpr int mostListedReadings = 100;

QString kraftSentence(const Judgement& judgement, std::strong_ordering againstOne)
{
    if (std::is_gt(againstOne)) {
        return Tr::tr("Over 1: the words claim more than the whole tree, so any code of these "
                      "lengths is ambiguous.");
    }
    if (!judgement.isPrefixFree) {
        return Tr::tr("At most 1: there is a prefix code of the very same lengths, so nothing is "
                      "gained by this one.");
    }
    if (std::is_eq(againstOne)) {
        return Tr::tr("Exactly 1: every branch of the tree is used.");
    }
    const CodeWords& words = judgement.code.tree.words();
    return words.size() == 1 && words.front().digits.size() == 1
               ? Tr::tr("Under 1: a branch is unused, but a word cannot be empty.")
               : Tr::tr("Under 1: a branch is unused, so some word could be shorter.");
}

Panel kraftPanel(const Judgement& judgement)
{
    const std::strong_ordering againstOne = judgement.code.tree.compareKraftSum(2);
    const QString rounded = formatRounded(judgement.kraftSum, 4);
    const bool misleads = rounded == "0" || (rounded == "1" && std::is_neq(againstOne));
    return {"kraft", Tr::tr("Kraft sum: a word of n bits claims 1/2ⁿ"),
            BarsPanel{{{Tr::tr("Sum"),
                        judgement.kraftSum,
                        {misleads ? u'≈' + rounded : rounded},
                        std::is_gt(againstOne) ? Tint::Error : Tint::Accent}},
                      1.0,
                      kraftSentence(judgement, againstOne)}};
}

QString readingsPhrase(const Weight& count)
{
    constexpr int mostDigits = 15;
    const QString digits = exactWeight(count, {});
    if (digits.size() > mostDigits) {
        return Tr::tr("%1.%2… × 10^%3 readings")
            .arg(digits.left(1), digits.mid(1, 3), QString::number(digits.size() - 1));
    }
    return count == 0
               ? Tr::tr("No reading")
               : Tr::tr("%1 reading(s)", nullptr, count == 1 ? 1 : 2).arg(groupDigits(digits));
}

/// Of many bits, only the first are shown.
Panel readingsPanel(const std::string& bits, const CodeWords& words, const Readings& readings)
{
    constexpr qsizetype mostShown = 18;
    const qsizetype shown = std::min<qsizetype>(mostShown, std::ssize(bits));
    const StripPanel::Cell cell{.bits = QString::fromStdString(bits.substr(0, shown)) +
                                        (shown < std::ssize(bits) ? "…" : ""),
                                .doneBits = shown};
    StripPanel strip{StripPanel::Form::Bits, 1,
                     [cell](qsizetype) { return StripPanel::Cell(cell); }};
    for (const Message& reading : readings.listed) {
        std::vector<StripPanel::Span>& spans = strip.lanes.emplace_back().spans;
        qsizetype bit = 0;
        for (auto word = reading.begin(); bit < shown; bit += std::ssize(words[*word++].digits)) {
            spans.push_back({bit,
                             std::min<qsizetype>(std::ssize(words[*word].digits), shown - bit),
                             {words[*word].symbol, *word}});
        }
    }
    return {.id = "readings",
            .title = bits.empty() ? Tr::tr("Type some bits") : readingsPhrase(readings.count),
            .content = std::move(strip),
            .isMain = !bits.empty(),
            .note = readings.count > mostListedReadings ? Tr::tr("first %1").arg(mostListedReadings)
                                                        : QString(),
            .isSelfEvident = readings.count > 0};
}

class PrefixExperiment : public Experiment {
public:
    PrefixExperiment()
    {
        setUp({{"words", Tr::tr("Code words"), [this](const QString& text) { readWords(text); }},
               {"bits", Tr::tr("Bits"), [this](const QString& text) { readSomeBits(text); }}},
              {{Tr::tr("Ambiguous\nFour bits, five readings"), {"a=00 b=01 c=0 d=1", "0001"}},
               {Tr::tr("Ambiguous, though there is room\nA Kraft sum of 1 is not enough"),
                {"a=0 b=01 c=10", "010"}},
               {Tr::tr("One reading, but only in hindsight\nThe last bit decides the first symbol"),
                {"a=0 b=01 c=11", "0111111"}},
               {Tr::tr("A prefix code\nEach symbol is known at its last bit"),
                {"a=0 b=10 c=110 d=111", "0101100111"}}});
    }

    void takeInput(const Run& run) override
    {
        constexpr int mostEncoded = 3;
        const Run binary(run.sharedAlphabet(), {});
        Message first(std::min(mostEncoded, run.alphabet().size()));
        std::iota(first.begin(), first.end(), 0);
        fill({typedWords(codeWordsOf(binary)),
              QString::fromStdString(encode(first, binary.code()))});
        notify();
    }

    std::vector<Command> commands() override
    {
        const std::string& ambiguous = m_judgement->ambiguous;
        return {{Tr::tr("Try those bits"),
                 [this] { enter("bits", QString::fromStdString(m_judgement->ambiguous)); },
                 !ambiguous.empty() && ambiguous != m_bits}};
    }

    bool hasPrevious() const override { return !m_beforeClick.empty(); }

    /// The words keep their lengths where the Kraft sum allows. The bits spell their first reading.
    void next() override
    {
        const QStringList before{fields().front().text, fields().back().text};
        CodeWords words = m_judgement->code.tree.words();
        const bool hasRoom = std::is_lteq(m_judgement->code.tree.compareKraftSum(2));
        std::vector<int> lengths;
        for (const CodeWord& word : words) {
            lengths.push_back(hasRoom ? static_cast<int>(word.digits.size())
                                      : digitsFor(static_cast<int>(words.size()), 2));
        }
        const Code code = canonicalWords(lengths);
        for (std::size_t word = 0; word < words.size(); ++word) {
            words[word].digits = code[word];
        }
        const std::string bits =
            m_readings.listed.empty() ? m_bits : encode(m_readings.listed.front(), code);
        fill({typedWords(words), QString::fromStdString(bits)});
        m_beforeClick = before;
        notify();
    }

    void previous() override
    {
        fill(QStringList(m_beforeClick));
        notify();
    }

protected:
    QString nextMove() const override
    {
        return m_judgement->isPrefixFree || hasPrevious() ? QString()
                                                          : Tr::tr("Move every word to a leaf");
    }

    Scene makeScene() const override
    {
        const Judgement& judgement = *m_judgement;
        const QString clash = judgement.explanation.headline + u' ' + judgement.explanation.detail;
        Scene scene{.tree = m_tree,
                    .panels = {readingsPanel(m_bits, judgement.code.tree.words(), m_readings),
                               kraftPanel(judgement)}};
        if (judgement.isPrefixFree) {
            scene.narration = {Tr::tr("Prefix-free: no word begins another."),
                               Tr::tr("Every word is a leaf, so a reader knows each symbol the "
                                      "moment its last bit arrives.")};
            scene.tone = Tone::Right;
        } else if (judgement.isUniquelyDecodable) {
            scene.narration = {Tr::tr("Uniquely decodable, but not prefix-free."), clash};
        } else {
            scene.narration = {
                Tr::tr("Ambiguous: %1 is a shortest string with two readings.")
                    .arg(shortened(QString::fromStdString(judgement.ambiguous), longestNamed)),
                clash};
            scene.tone = Tone::Wrong;
        }
        if (m_readings.count > 1) {
            scene.slideNarration = {
                Tr::tr("%1 has %2.")
                    .arg(shortened(QString::fromStdString(m_bits), longestNamed),
                         readingsPhrase(m_readings.count)),
                Tr::tr("%1 So a reader cannot tell where a word ends.")
                    .arg(judgement.explanation.headline)};
        }
        return scene;
    }

private:
    static constexpr int longestNamed = 24;

    void readWords(const QString& text)
    {
        CodeWords words = readCodeWords(text, 2);
        if (words.empty()) {
            throw InputError(Tr::tr("Give some code words, such as a=0 b=10."));
        }
        m_judgement = std::make_shared<const Judgement>(judge(std::move(words), nullptr, 2));
        m_tree = treeOf(m_judgement, m_judgement->code.tree.clashes());
        m_tree.tint = m_judgement->isUniquelyDecodable ? Tint::Hot : Tint::Error;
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
        m_beforeClick.clear();
    }

    std::shared_ptr<const Judgement> m_judgement;
    Tree m_tree;
    std::string m_bits;
    Readings m_readings;
    /// The texts of the two fields.
    QStringList m_beforeClick;
};

} // namespace

std::unique_ptr<Experiment> makePrefixExperiment()
{
    return std::make_unique<PrefixExperiment>();
}

} // namespace huffviz
