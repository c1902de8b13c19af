// How good is it? Three codes against the entropy, as the weights slide, and in longer blocks.
#pragma once

#include "core/study/other_codes.h"
#include "ui/experiments/experiment.h"

namespace huffviz {

class BarsView;
class BlockPlot;
class TreeBoard;
class WeightSliders;

class QualityExperiment : public Experiment {
    Q_OBJECT

public:
    QualityExperiment(AppState& state, const Appearance& appearance);

private:
    void readWeights(const QString& text);
    void readBlocks(const QString& text);
    void showWeights(bool rescales);
    void showBlocks();

    Alphabet m_alphabet;
    double m_entropy = 0;
    int m_blocks = 1;
    FormField* m_weights;
    FormField* m_blocksField;
    TreeBoard* m_board;
    WeightSliders* m_sliders;
    BarsView* m_bars;
    BlockPlot* m_plot;
    Worker m_worker;
};

} // namespace huffviz
