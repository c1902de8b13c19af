#include "ui/experiments/quality_experiment.h"

#include "core/input/blocks.h"
#include "core/input/whole_number.h"
#include "core/text/language.h"
#include "ui/experiments/block_plot.h"
#include "ui/experiments/weight_sliders.h"
#include "ui/stage/tree_board.h"
#include "ui/widgets/bars_view.h"

namespace huffviz {
namespace {

constexpr int mostSliders = 12;
constexpr int longestBlock = 99;

/// The longest blocks that come to no more than `symbols`.
int blocksWithin(const Alphabet& alphabet, int symbols)
{
    return static_cast<int>(std::log(symbols) / std::log(alphabet.size()));
}

std::vector<double> lengthsPerSymbol(const Alphabet& alphabet, int blocks,
                                     const ProgressCallback& onProgress = {})
{
    std::vector<double> lengths;
    for (int length = 1; length <= blocks; ++length) {
        report(onProgress, length, blocks);
        const Alphabet inLength = inBlocks(alphabet, length);
        lengths.push_back(
            statisticsOf(inLength, runHuffman(inLength, {.structure = Structure::TwoQueues}).code,
                         2)
                .averageLength /
            length);
    }
    return lengths;
}

} // namespace

QualityExperiment::QualityExperiment(AppState& state, const Appearance& appearance)
    : Experiment(state, appearance),
      m_weights(new FormField(tr("Weights"), appearance, this,
                              [this](const QString& text) { readWeights(text); })),
      m_blocksField(new FormField(tr("Blocks of up to"), appearance, this,
                                  [this](const QString& text) { readBlocks(text); })),
      m_board(new TreeBoard(appearance)), m_sliders(new WeightSliders(appearance)),
      m_bars(new BarsView(appearance)), m_plot(new BlockPlot(appearance))
{
    m_worker.setParent(this); // So that an export can wait for it.
    const auto preset = [this](const QString& name, const QString& weights) {
        return Preset{name, [=, this] { m_weights->enter(weights); }};
    };
    const std::vector presets{
        preset(tr("Shannon–Fano loses\nSplitting from the top is not always best"),
               "A:15 B:7 C:6 D:6 E:5"),
        preset(tr("A lopsided coin\nHuffman is far off, until symbols go in blocks"),
               "H:0.90 T:0.10"),
        preset(tr("Powers of two\nHuffman meets the entropy exactly"), "a:8 b:4 c:2 d:1 e:1"),
    };
    QWidget* controls = controlsOf({{m_weights, 1}}, presets, [this](const Run& run) {
        m_weights->enter(asTable(run.alphabet()).text);
    });
    QWidget* plot =
        cardOf(appearance,
               {{rowOf(appearance, {{m_blocksField, 0, 160}, {}}, controlsInset)}, {m_plot, 1}});
    QWidget* main =
        columnOf(appearance, {{cardOf(appearance, {{controls}, {m_board, 1}, {finding()}}), 1},
                              {plot, 0, 170}});
    QWidget* side = columnOf(appearance, {{cardOf(appearance, {{m_sliders}}), 1},
                                          {cardOf(appearance, {{m_bars}}), 0, 170}});
    arrange(this, Qt::Horizontal, appearance, {{main, 1}, {side, 0, 440}});
    keep("weights", m_weights);
    keep("blocks", m_blocksField);
    giveKeysTo(m_sliders);

    connect(m_sliders, &WeightSliders::slid, this, [this](SymbolId symbol, const Weight& weight) {
        m_alphabet.symbols[symbol].weight = weight;
        m_weights->showText(asTable(m_alphabet).text);
        showWeights(false);
    });
    presets.front().apply();
}

void QualityExperiment::readWeights(const QString& text)
{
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
        m_blocks = blocksWithin(alphabet, 4000);
        m_blocksField->showText(QString::number(m_blocks));
    }
    showWeights(true);
}

void QualityExperiment::readBlocks(const QString& text)
{
    const int blocks = wholeNumberIn(text, 1, longestBlock);
    checkBlocks(m_alphabet, blocks);
    m_blocks = blocks;
    showBlocks();
}

void QualityExperiment::showWeights(bool rescales)
{
    const auto run = std::make_shared<const Run>(m_alphabet, Rules());
    const std::vector<Method> methods = methodsFor(m_alphabet, run->code());
    m_entropy = run->statistics().entropy;
    m_board->setPicture(run, snapshotAfter(*run, m_alphabet.size()));
    m_sliders->showCodes(m_alphabet, methods, rescales);

    BarsView::Chart chart{
        tr("Bits per symbol"),
        {},
        m_entropy,
        tr("The line is the entropy, %1: no code goes below it.").arg(formatRounded(m_entropy, 4))};
    for (const Method& method : methods) {
        chart.bars.push_back({method.name, method.averageLength,
                              QString::number(method.averageLength, 'f', 4),
                              &method == &methods.back() ? &Theme::accent : &Theme::line});
    }
    m_bars->setChart(std::move(chart));
    finding()->say(narrateQuality(m_alphabet, run->code()));
    showBlocks();
}

/// The short blocks at once, so that the plot follows the slider; the long ones when they are
/// ready.
void QualityExperiment::showBlocks()
{
    const auto lengthsUpTo = [alphabet = m_alphabet](int blocks,
                                                     const ProgressCallback& onProgress) {
        // Weights of many digits can put long blocks out of reach.
        for (;; --blocks) {
            try {
                return lengthsPerSymbol(alphabet, blocks, onProgress);
            } catch (const InputError&) {
                continue;
            }
        }
    };
    const int quick = std::min(m_blocks, blocksWithin(m_alphabet, 700));
    m_worker.cancel();
    m_plot->showLengths(lengthsUpTo(quick, {}), m_blocks, m_entropy);
    if (quick < m_blocks) {
        m_worker.start({},
                       [this, lengthsUpTo, blocks = m_blocks](const ProgressCallback& onProgress) {
                           return [this, lengths = lengthsUpTo(blocks, onProgress)] {
                               m_plot->showLengths(lengths, m_blocks, m_entropy);
                           };
                       });
    }
}

} // namespace huffviz
