#include "ui/pages/experiments/experiment_page.h"

#include "ui/scene/media/desk_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/form_field.h"

#include <QMenu>

namespace huffviz {

ExperimentPage::ExperimentPage(Experiment& experiment, AppState& state, LiveScene& live,
                               const Appearance& appearance)
    : m_experiment(experiment), m_state(state)
{
    constexpr qreal shortField = 160;
    constexpr qreal sideWithTable = 480;
    const bool hasTable = std::ranges::any_of(live.scene().panels, [](const Panel& panel) {
        return std::holds_alternative<TablePanel>(panel.content);
    });
    auto* desk = new DeskView(live, appearance, hasTable ? sideWithTable : measure::sideWidth);

    std::vector<Part> controls;
    std::vector<FormField*> fields;
    for (const Experiment::Field& field : experiment.fields()) {
        fields.push_back(
            new FormField(field.name, appearance, this, [this, &field](const QString& text) {
                m_experiment.enter(field.key, text);
                if (!field.problem.isEmpty()) {
                    throw InputError(field.problem);
                }
            }));
        fields.back()->field()->setPlaceholderText(field.placeholder);
        controls.push_back({fields.back(), field.isShort ? 0 : 1, field.isShort ? shortField : 0});
    }
    controls.insert(controls.end(), {{desk->tools()}, {makePresetsButton(appearance)}});
    desk->addHeader(rowOf(appearance, controls, controlsInset));
    arrange(this, Qt::Vertical, appearance, {{makeChooser(appearance)}, {desk, 1}});

    live.follow(this, [=, this](Motion) {
        for (std::size_t index = 0; index < fields.size(); ++index) {
            fields[index]->showText(m_experiment.fields()[index].text,
                                    m_experiment.fields()[index].problem);
        }
        giveKeysTo(desk->keyTarget());
    });
}

QWidget* ExperimentPage::makeChooser(const Appearance& appearance)
{
    std::vector<Part> buttons;
    for (std::size_t kind = 0; kind < m_state.kinds().size(); ++kind) {
        if (m_state.kinds()[kind].mode != m_state.mode()) {
            continue;
        }
        Button* button = makeButton(m_state.kinds()[kind].title, appearance, this,
                                    [this, kind] { m_state.choose(kind); });
        button->showChecked(kind == m_state.current());
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons.push_back({button, 1});
    }
    return rowOf(appearance, buttons);
}

QWidget* ExperimentPage::makePresetsButton(const Appearance& appearance)
{
    constexpr int mostSymbols = 1000;
    auto* menu = new QMenu(this);
    for (std::size_t preset = 0; preset < m_experiment.presets().size(); ++preset) {
        menu->addAction(m_experiment.presets()[preset].name, this,
                        [this, preset] { m_experiment.applyPreset(preset); });
    }
    menu->addSeparator();
    const Document& document = m_state.document();
    QAction* mine = menu->addAction(QString(), this,
                                    [this, &document] { m_experiment.takeInput(document.run()); });
    connect(menu, &QMenu::aboutToShow, mine, [mine, &document] {
        mine->setText(document.rules().radix == 2
                          ? tr("My input\nThe text or table that is in Watch")
                          : tr("My input\nThe input of Watch, but experiments are always binary"));
        mine->setEnabled(!document.isEmpty() && document.run().alphabet().size() <= mostSymbols);
    });
    auto* button = new Button(tr("Presets"), appearance, Button::Look::Link);
    button->setMenu(menu);
    return button;
}

} // namespace huffviz
