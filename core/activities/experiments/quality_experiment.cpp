// How good is it? Three codes against the entropy, as the weights slide, and in longer blocks. The
// clicker moves a weight, and then puts it back and turns to the blocks.
#include "core/activities/experiments/experiment.h"
#include "core/document/worker.h"
#include "core/input/blocks.h"
#include "core/input/whole_number.h"
#include "core/steps/run_tree.h"
#include "core/study/other_codes.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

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
            lengths.push_back(statisticsOf(inLength, code, 2).averageLength / length);
        } catch (const InputError&) {
            break;
        }
    }
    return lengths;
}

class QualityExperiment : public Experiment {
public:
    QualityExperiment()
    {
        setUp({{"weights", Tr::tr("Weights"), [this](const QString& text) { readWeights(text); }},
               {"blocks",
                Tr::tr("Blocks of up to"),
                [this](const QString& text) { readBlocks(text); },
                {},
                true}},
              {{Tr::tr("Shannon–Fano loses\nSplitting from the top is not always best"),
                {"A:15 B:7 C:6 D:6 E:5"}},
               {Tr::tr("A lopsided coin\nHuffman is far off, until symbols go in blocks"),
                {"H:0.90 T:0.10"}},
               {Tr::tr("Powers of two\nHuffman meets the entropy exactly"),
                {"a:8 b:4 c:2 d:1 e:1"}}});
    }

    void slideTo(int row, double share) override
    {
        constexpr int parts = 1000;
        m_stage = Stage::Start;
        m_alphabet.symbols[row].weight =
            std::clamp((m_top * qRound(parts * share) + parts / 2) / parts, Weight(1), m_top);
        showWeights();
    }

    bool hasPrevious() const override { return m_stage != Stage::Start; }

    void next() override
    {
        if (m_stage == Stage::Start) {
            m_moved = static_cast<SymbolId>(
                std::ranges::min_element(m_alphabet.symbols, {}, &Symbol::weight) -
                m_alphabet.symbols.begin());
            m_before = m_alphabet;
        }
        goTo(m_stage == Stage::Start ? Stage::Moved : Stage::Blocks);
    }

    void previous() override { goTo(m_stage == Stage::Blocks ? Stage::Moved : Stage::Start); }

protected:
    QString nextMove() const override
    {
        return m_stage == Stage::Start   ? Tr::tr("Move the lightest weight")
               : m_stage == Stage::Moved ? Tr::tr("Put it back, and code in blocks")
                                         : QString();
    }

    Scene makeScene() const override
    {
        const auto run = std::make_shared<const Run>(m_alphabet, Rules());
        const std::vector<Method> methods = methodsFor(m_alphabet, run->code());
        const double entropy = run->statistics().entropy;
        Scene scene{
            .tree = finishedTreeOf(run),
            .panels = {weightsPanel(methods), lengthsPanel(methods, entropy), plotPanel(entropy)},
            .narration = narrateQuality(m_alphabet, run->code()),
            .isQuick = m_stage == Stage::Start};
        if (m_stage == Stage::Moved) {
            scene.tree->active = {run->forest().leafOf(m_moved)};
            scene.slideNarration = {Tr::tr("Now %1 weighs %2, in place of %3.")
                                        .arg(symbolInSentence(m_alphabet.symbols[m_moved].text),
                                             m_alphabet.format(m_alphabet.symbols[m_moved].weight),
                                             m_alphabet.format(m_before.symbols[m_moved].weight)),
                                    scene.narration.headline};
        } else if (m_stage == Stage::Blocks) {
            const auto best = std::ranges::min_element(m_lengths);
            scene.narration = {Tr::tr("In blocks of %1, Huffman needs %2.")
                                   .arg(QString::number(best - m_lengths.begin() + 1),
                                        bitsPerSymbolPhrase(formatRounded(*best, 3), 2)),
                               Tr::tr("Each block wastes less than one bit, so long blocks come as "
                                      "close as you like to the entropy, %1.")
                                   .arg(formatRounded(entropy, 3))};
            scene.isTreeMain = false;
        }
        return scene;
    }

private:
    enum class Stage { Start, Moved, Blocks };

    void goTo(Stage stage)
    {
        m_stage = stage;
        m_alphabet = m_before;
        if (stage == Stage::Moved) {
            raiseLightest();
        }
        showWeights();
    }

    /// To the weight of the heaviest, or where all are alike, to the top. Probabilities meet half
    /// way, and so keep their sum.
    void raiseLightest()
    {
        Weight& light = m_alphabet.symbols[m_moved].weight;
        Weight& heavy = std::ranges::max_element(m_alphabet.symbols, {}, &Symbol::weight)->weight;
        const Weight half = (heavy - light) / 2;
        if (!m_alphabet.scale.isWhole() && half > 0) {
            heavy -= half;
            light += half;
        } else {
            light = heavy > light ? heavy : m_top;
        }
    }

    void showWeights()
    {
        showText("weights", asTable(m_alphabet).text);
        findLengths();
        notify();
    }

    void readWeights(const QString& text)
    {
        constexpr int mostSliders = 12;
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
            m_blocks = blocksWithin(alphabet, usualBlockCount);
            showText("blocks", QString::number(m_blocks));
        }
        const Weight heaviest = std::ranges::max(alphabet.symbols, {}, &Symbol::weight).weight;
        m_top = alphabet.scale.isWhole() ? std::max(Weight(lowestTop), 3 * heaviest)
                                         : std::max(2 * heaviest, alphabet.scale.denominator);
        m_stage = Stage::Start;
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

    Panel weightsPanel(const std::vector<Method>& methods) const
    {
        using enum TablePanel::Kind;
        TablePanel table{.columns = {{{}, Symbol, "w"},
                                     {Tr::tr("Slide a weight"), Share},
                                     {{}, Number, m_alphabet.format(m_top)}},
                         .rowCount = m_alphabet.size()};
        // Wide enough for the longest word that so many symbols can have, so that no slider moves.
        for (const Method& method : methods) {
            table.columns.push_back(
                {method.name, Word,
                 QString(&method == &methods.front() ? 4 : m_alphabet.size() - 1, u'0')});
        }
        table.rowAt = [alphabet = m_alphabet, methods, top = m_top](SymbolId symbol) {
            const auto& [text, weight] = alphabet.symbols[symbol];
            TablePanel::Row row{.cells = {text, {}, alphabet.format(weight)},
                                .symbol = symbol,
                                .share = ratio(weight, top)};
            for (const Method& method : methods) {
                row.cells << QString::fromStdString(method.code[symbol]);
            }
            return row;
        };
        return {"weights", Tr::tr("Weights and code words"), table};
    }

    Panel lengthsPanel(const std::vector<Method>& methods, double entropy) const
    {
        BarsPanel chart{.mark = entropy,
                        .footnote = Tr::tr("The line is the entropy, %1: no code goes below it.")
                                        .arg(formatRounded(entropy, 4))};
        for (const Method& method : methods) {
            chart.bars.push_back({method.name,
                                  method.averageLength,
                                  {QString::number(method.averageLength, 'f', 4)},
                                  &method == &methods.back() ? Tint::Accent : Tint::Quiet});
        }
        return {.id = "lengths",
                .title = Tr::tr("Bits per symbol"),
                .content = chart,
                .isMain = m_stage != Stage::Blocks};
    }

    Panel plotPanel(double entropy) const
    {
        const auto best = static_cast<int>(std::ranges::min_element(m_lengths) - m_lengths.begin());
        return {"blocks", Tr::tr("Bits per symbol, by the length of a block"),
                PlotPanel{m_lengths, m_blocks, Tr::tr("Block"), entropy, Tr::tr("Entropy"),
                          m_stage == Stage::Blocks ? best : -1},
                Panel::Place::Below, m_stage == Stage::Blocks};
    }

    Alphabet m_alphabet;
    /// The weight at the end of a slider.
    Weight m_top = 1;
    int m_blocks = 1;
    std::vector<double> m_lengths;
    Stage m_stage = Stage::Start;
    SymbolId m_moved = 0;
    Alphabet m_before;
    Worker m_worker;
};

} // namespace

std::unique_ptr<Experiment> makeQualityExperiment()
{
    return std::make_unique<QualityExperiment>();
}

} // namespace huffviz
