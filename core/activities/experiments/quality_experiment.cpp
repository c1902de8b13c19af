// How good is it? The bits that a symbol needs, then the entropy, a weight that moves,
// Shannon–Fano, and longer blocks.
#include "core/activities/experiments/experiment.h"
#include "core/activities/experiments/quality_panels.h"
#include "core/document/worker.h"
#include "core/input/blocks.h"
#include "core/input/whole_number.h"
#include "core/steps/run_tree.h"
#include "core/study/terms.h"
#include "core/text/language.h"

#include <cmath>

namespace huffviz {
namespace {

/// The longest blocks that come to no more than `symbols`.
int blocksWithin(const Alphabet& alphabet, int symbols)
{
    return static_cast<int>(std::log(symbols) / std::log(alphabet.size()));
}

/// For blocks of 1, 2, 3… symbols. Weights of many digits can put long blocks out of reach.
std::vector<double> lengthsPerSymbol(const Alphabet& alphabet, int blocks,
                                     const ProgressCallback& onProgress = {})
{
    std::vector<double> lengths;
    for (int length = 1; length <= blocks; ++length) {
        report(onProgress, length, blocks);
        try {
            const Alphabet inLength = inBlocks(alphabet, length);
            const Code code = runHuffman(inLength, {.structure = Structure::TwoQueues}).code;
            lengths.push_back(statisticsOf(inLength, code).averageLength / length);
        } catch (const InputError&) {
            break;
        }
    }
    return lengths;
}

SymbolId lightestOf(const Alphabet& alphabet)
{
    return static_cast<SymbolId>(std::ranges::min_element(alphabet.symbols, {}, &Symbol::weight) -
                                 alphabet.symbols.begin());
}

/// To the weight of the heaviest, or where all are alike, to `top`. Probabilities meet half way,
/// and so keep their sum.
Alphabet withLightestRaised(Alphabet alphabet, const Weight& top)
{
    Weight& light = alphabet.symbols[lightestOf(alphabet)].weight;
    Weight& heavy = std::ranges::max_element(alphabet.symbols, {}, &Symbol::weight)->weight;
    const Weight half = (heavy - light) / 2;
    if (!alphabet.scale.isWhole() && half > 0) {
        heavy -= half;
        light += half;
    } else {
        light = heavy > light ? heavy : top;
    }
    return alphabet;
}

class QualityExperiment : public Experiment {
public:
    QualityExperiment()
    {
        setUp(
            {{"weights", Tr::tr("Weights"), [this](const QString& text) { readWeights(text); }},
             {.key = "blocks",
              .name = Tr::tr("Blocks of up to"),
              .read = [this](const QString& text) { readBlocks(text); },
              .isShort = true,
              .isShown = [this] { return shows(Blocks); }}},
            {{Tr::tr("Shannon–Fano loses\nSplitting from the top is not always best"),
              {"A:15 B:7 C:6 D:6 E:5"}},
             {Tr::tr("A lopsided coin\nHuffman is far off, until symbols go in blocks"),
              {"H:0.90 T:0.10"}},
             {Tr::tr("Powers of two\nHuffman meets the entropy exactly"), {"a:8 b:4 c:2 d:1 e:1"}}},
            {"task", "average", "entropy", "moved", "shannon-fano", "blocks"}, mostSliders);
    }

    void slideTo(int row, double share) override
    {
        constexpr int parts = 1000;
        m_alphabet = shownAlphabet();
        m_alphabet.symbols[row].weight =
            std::clamp((m_top * qRound(parts * share) + parts / 2) / parts, Weight(1), m_top);
        setStage(stageAfterTyping());
        showStage();
        findLengths();
        finishMove();
    }

protected:
    QString nextMove() const override
    {
        if (stage() == Blocks) {
            return {};
        }
        const std::array names{Tr::tr("Show the answer"), Tr::tr("Could it be less?"),
                               Tr::tr("Change a weight"), Tr::tr("Try another method"),
                               Tr::tr("Code in blocks")};
        return names[nextStage() - Average];
    }

    void advance() override { setStage(nextStage()); }

    /// The clicker changes nothing but the stage.
    std::function<void()> restorer() override
    {
        return [] {};
    }

    int stageAfterTyping() const override
    {
        return stage() == Task ? Average : stage() == Moved ? Entropy : stage();
    }

    void saveMoves(Fields& saved) const override { saved["weights"] = asTable(m_alphabet).text; }

    /// Slides from before there were stages all hold this field, and began with the entropy.
    int stageImpliedBy(const Fields& saved) const override
    {
        return saved.contains("blocks") ? Entropy : Task;
    }

    void showStage() override
    {
        // A slide's faulty weights stay in their field, with their problem.
        if (fields().front().problem.isEmpty() || stage() != Task) {
            showText("weights", asTable(shownAlphabet()).text);
        }
    }

    Scene makeScene() const override
    {
        const auto run = std::make_shared<const Run>(shownAlphabet(), Rules());
        const double entropy = run->statistics().entropy;
        std::vector<Method> methods = methodsFor(run->alphabet(), run->code());
        if (!shows(ShannonFano)) {
            methods.erase(methods.begin() + 1, methods.end() - 1);
        }
        Scene scene{
            .tree = finishedTreeOf(run),
            .isTreeMain = stage() != Blocks,
            .panels = {slidersPanel(run->alphabet(), m_top, methods),
                       averagesPanel(methods, !shows(Average),
                                     shows(Entropy) ? std::optional(entropy) : std::nullopt)},
            .narration = narrate(*run),
            .terms = [run] { return termsOf(*run); },
            .isQuick = !hasPrevious()};
        // For the guess, a large tree needs the whole slide.
        scene.panels.back().isMain =
            stage() != Blocks && (shows(Average) || m_alphabet.size() <= mostBesideBars);
        if (shows(Blocks)) {
            scene.panels.push_back(plotPanel());
        }
        if (stage() == Moved) {
            scene.tree->active = {run->forest().leafOf(lightestOf(m_alphabet))};
        }
        return scene;
    }

private:
    enum Stage { Task, Average, Entropy, Moved, ShannonFano, Blocks };

    static constexpr int mostSliders = 64;
    static constexpr int mostBesideBars = 16;

    bool shows(Stage idea) const { return showsAll() || stage() >= idea; }

    /// Shannon–Fano has a click of its own only where it differs.
    int nextStage() const
    {
        const bool skips =
            stage() == Moved && shannonFanoLoss(m_alphabet, Run(m_alphabet, Rules()).code()) == 0;
        return skips ? Blocks : std::max<int>(stage(), showsAll() ? Entropy : Task) + 1;
    }

    Alphabet shownAlphabet() const
    {
        return stage() == Moved ? withLightestRaised(m_alphabet, m_top) : m_alphabet;
    }

    Narration narrate(const Run& run) const
    {
        if (!shows(Average)) {
            return {Tr::tr("How many bits does a symbol need, on average?"),
                    Tr::tr("With a fixed length, %1. Make a guess for Huffman’s tree.")
                        .arg(bitsPhrase(digitsFor(m_alphabet.size(), 2), 2))};
        }
        switch (stage()) {
        case Moved:
            return narrateMove(run);
        case ShannonFano:
            return narrateShannonFano(run.alphabet(), run.code());
        case Blocks:
            return narrateBlocks(run.statistics().entropy);
        default:
            return shows(Entropy) ? narrateEntropy(run.alphabet(), run.code())
                                  : narrateAverage(run);
        }
    }

    Narration narrateMove(const Run& run) const
    {
        const SymbolId moved = lightestOf(m_alphabet);
        return {Tr::tr("Now %1 weighs %2, in place of %3.")
                    .arg(nameOfSymbol(run, moved), run.weightOf(run.forest().leafOf(moved)),
                         m_alphabet.format(m_alphabet.symbols[moved].weight)),
                narrateEntropy(run.alphabet(), run.code()).headline};
    }

    Narration narrateBlocks(double entropy) const
    {
        return {Tr::tr("In blocks of %1, Huffman needs %2.")
                    .arg(QString::number(bestBlock() + 1),
                         bitsPerSymbolPhrase(formatRounded(m_lengths[bestBlock()], 3), 2)),
                Tr::tr("One code word now stands for a block of symbols. Long blocks come close to "
                       "the entropy, %1.")
                    .arg(formatRounded(entropy, 3))};
    }

    /// An index into the lengths.
    int bestBlock() const
    {
        return static_cast<int>(std::ranges::min_element(m_lengths) - m_lengths.begin());
    }

    void readWeights(const QString& text)
    {
        constexpr int usualBlockCount = 4000;
        constexpr int lowestTop = 20;
        Alphabet alphabet = weightsIn(text, mostSliders);
        checkBlocks(alphabet, 2);
        // A slider needs finer steps than tenths.
        if (!alphabet.scale.isWhole() && !alphabet.scale.asFraction) {
            const WeightScale finer = commonScale(alphabet.scale, {100, 2});
            for (Symbol& symbol : alphabet.symbols) {
                symbol.weight = inScale({symbol.weight, alphabet.scale}, finer);
            }
            alphabet.scale = finer;
        }
        if (std::exchange(m_alphabet, alphabet).size() != alphabet.size()) {
            m_blocks = std::max(2, blocksWithin(alphabet, usualBlockCount));
            showText("blocks", QString::number(m_blocks));
        }
        const Weight heaviest = std::ranges::max(alphabet.symbols, {}, &Symbol::weight).weight;
        m_top = alphabet.scale.isWhole() ? std::max(Weight(lowestTop), 3 * heaviest)
                                         : std::max(2 * heaviest, alphabet.scale.denominator);
        findLengths();
    }

    void readBlocks(const QString& text)
    {
        constexpr int longestBlock = 99;
        const int blocks = wholeNumberIn(text, 1, longestBlock);
        checkBlocks(m_alphabet, blocks);
        m_blocks = blocks;
        findLengths();
    }

    /// The short blocks at once, so that the plot follows a slider; the long ones when they are
    /// ready.
    void findLengths()
    {
        constexpr int quickBlockCount = 700;
        const int quick = std::min(m_blocks, blocksWithin(m_alphabet, quickBlockCount));
        m_worker.cancel();
        m_lengths = lengthsPerSymbol(m_alphabet, quick);
        if (quick < m_blocks) {
            m_worker.start({}, [this, alphabet = m_alphabet,
                                blocks = m_blocks](const ProgressCallback& onProgress) {
                return [this, lengths = lengthsPerSymbol(alphabet, blocks, onProgress)] {
                    m_lengths = lengths;
                    notify(Motion::None);
                };
            });
        }
    }

    Panel plotPanel() const
    {
        const double entropy = Run(m_alphabet, Rules()).statistics().entropy;
        return {"blocks", Tr::tr("Bits per symbol, by the length of a block"),
                PlotPanel{m_lengths, m_blocks, Tr::tr("Block"), entropy, Tr::tr("Entropy"),
                          stage() == Blocks ? bestBlock() : -1},
                Panel::Place::Below, stage() == Blocks};
    }

    /// As given. The stage Moved shows other weights, and leaves these.
    Alphabet m_alphabet;
    /// The weight at the end of a slider.
    Weight m_top = 1;
    int m_blocks = 1;
    std::vector<double> m_lengths;
    Worker m_worker;
};

} // namespace

std::unique_ptr<Experiment> makeQualityExperiment()
{
    return std::make_unique<QualityExperiment>();
}

} // namespace huffviz
