#include "ui/modes/experiment_page.h"

#include "ui/experiments/flip_experiment.h"
#include "ui/experiments/greedy_experiment.h"
#include "ui/experiments/prefix_experiment.h"
#include "ui/experiments/quality_experiment.h"
#include "ui/widgets/button.h"

#include <QStackedWidget>

namespace huffviz {

ExperimentPage::ExperimentPage(AppState& state, const Appearance& appearance)
{
    const std::array<std::pair<QString, QWidget*>, 4> experiments{{
        {tr("Why a prefix code?"), new PrefixExperiment(state, appearance)},
        {tr("Why the two lightest?"), new GreedyExperiment(state, appearance)},
        {tr("What if a bit flips?"), new FlipExperiment(state, appearance)},
        {tr("How good is it?"), new QualityExperiment(state, appearance)},
    }};
    auto* pages = new QStackedWidget;
    std::vector<Part> buttons;
    std::vector<Button*> choices;
    for (const auto& [question, experiment] : experiments) {
        Button* button = makeButton(question, appearance, this, [this, pages, page = experiment] {
            pages->setCurrentWidget(page);
            giveKeysTo(page);
            setFocus();
        });
        choices.push_back(button);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons.push_back({button, 1});
        pages->addWidget(experiment);
    }
    makeExclusive(choices, 0);
    arrange(this, Qt::Vertical, appearance, {{rowOf(appearance, buttons)}, {pages, 1}});
    giveKeysTo(pages->currentWidget());
}

} // namespace huffviz
