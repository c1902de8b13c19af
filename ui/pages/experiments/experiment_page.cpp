#include "ui/pages/experiments/experiment_page.h"

#include "ui/experiments/flip_experiment.h"
#include "ui/experiments/greedy_experiment.h"
#include "ui/experiments/prefix_experiment.h"
#include "ui/experiments/quality_experiment.h"
#include "ui/widgets/button.h"

#include <QStackedWidget>

namespace huffviz {

ExperimentPage::ExperimentPage(AppState& state, const Appearance& appearance)
    : m_pages(new QStackedWidget)
{
    std::vector<Part> buttons;
    const auto add = [&](const QString& key, const QString& question, Page* experiment) {
        Button* button = makeButton(question, appearance, this, [this, index = m_entries.size()] {
            choose(index);
            setFocus();
        });
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons.push_back({button, 1});
        m_entries.push_back({key, experiment, button});
        m_pages->addWidget(experiment);
    };
    add("prefix", tr("Why a prefix code?"), new PrefixExperiment(state, appearance));
    add("greedy", tr("Why the two lightest?"), new GreedyExperiment(state, appearance));
    add("flip", tr("What if a bit flips?"), new FlipExperiment(state, appearance));
    add("quality", tr("How good is it?"), new QualityExperiment(state, appearance));
    arrange(this, Qt::Vertical, appearance, {{rowOf(appearance, buttons)}, {m_pages, 1}});
    choose(0);
}

void ExperimentPage::choose(std::size_t index)
{
    for (const Entry& entry : m_entries) {
        entry.button->setChecked(&entry == &m_entries[index]);
    }
    m_pages->setCurrentWidget(m_entries[index].experiment);
    giveKeysTo(m_entries[index].experiment);
}

Fields ExperimentPage::fields() const
{
    const Entry& entry = m_entries[m_pages->currentIndex()];
    Fields fields = entry.experiment->fields();
    fields["experiment"] = entry.key;
    return fields;
}

QString ExperimentPage::nextMove() const
{
    return m_entries[m_pages->currentIndex()].experiment->nextMove();
}

void ExperimentPage::makeMove()
{
    m_entries[m_pages->currentIndex()].experiment->makeMove();
}

bool ExperimentPage::takeBackMove()
{
    return m_entries[m_pages->currentIndex()].experiment->takeBackMove();
}

void ExperimentPage::restore(const Fields& fields)
{
    const auto entry = std::ranges::find(m_entries, fields.value("experiment"), &Entry::key);
    if (entry != m_entries.end()) {
        choose(entry - m_entries.begin());
        entry->experiment->restore(fields);
    }
}

} // namespace huffviz
