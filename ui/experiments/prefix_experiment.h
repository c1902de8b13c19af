// Why a prefix code? Any code words on a tree, their Kraft sum, and every reading of some bits.
#pragma once

#include "core/study/check.h"
#include "ui/experiments/experiment.h"

namespace huffviz {

class BarsView;
class Button;
class CodeTreeView;
class ReadingsView;

class PrefixExperiment : public Experiment {
    Q_OBJECT

public:
    PrefixExperiment(AppState& state, const Appearance& appearance);

private:
    void readWords(const QString& text);
    void showCode();
    void showReadings();

    std::shared_ptr<const Judgement> m_judgement;
    std::string m_bits;
    FormField* m_wordsField;
    FormField* m_bitsField;
    CodeTreeView* m_tree;
    BarsView* m_kraft;
    ReadingsView* m_readings;
    Button* m_tryAmbiguous;
};

} // namespace huffviz
