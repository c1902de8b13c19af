#include "ui/experiments/experiment.h"

#include "ui/widgets/button.h"

#include <QMenu>

namespace huffviz {

Experiment::Experiment(AppState& state, const Appearance& appearance)
    : m_state(state), m_appearance(appearance), m_finding(new VerdictView(appearance))
{
}

Fields Experiment::fields() const
{
    Fields fields;
    for (const auto& [key, field] : m_kept) {
        fields[key] = field->text();
    }
    return fields;
}

void Experiment::restore(const Fields& fields)
{
    const int preset = fields.value("preset").toInt();
    m_presets[preset >= 1 && preset <= std::ssize(m_presets) ? preset - 1 : 0].apply();
    for (const auto& [key, field] : m_kept) {
        if (fields.contains(key)) {
            field->enter(fields[key]);
        }
    }
}

QWidget* Experiment::controlsOf(std::vector<Part> fields, const std::vector<Preset>& presets,
                                const std::function<void(const Run&)>& fromInput)
{
    m_presets = presets;
    auto* menu = new QMenu(this);
    for (const Preset& preset : presets) {
        menu->addAction(preset.name, this, preset.apply);
    }
    menu->addSeparator();
    QAction* mine =
        menu->addAction(QString(), this, [this, fromInput] { fromInput(m_state.run()); });
    constexpr int mostSymbols = 1000;
    connect(menu, &QMenu::aboutToShow, mine, [this, mine] {
        mine->setText(m_state.rules().radix == 2
                          ? tr("My input\nThe text or table that is in Watch")
                          : tr("My input\nThe input of Watch, but experiments are always binary"));
        mine->setEnabled(!m_state.isEmpty() && m_state.run().alphabet().size() <= mostSymbols);
    });

    auto* button = new Button(tr("Presets"), m_appearance, Button::Look::Link);
    button->setMenu(menu);
    fields.push_back({button});
    return rowOf(m_appearance, fields, controlsInset);
}

Alphabet Experiment::weightsIn(const QString& text, int most)
{
    Alphabet alphabet = alphabetOf({Input::Kind::Table, text});
    if (alphabet.size() < 2 || alphabet.size() > most) {
        throw InputError(
            tr("This experiment takes from 2 to %1 symbols with weights above 0, such as a:5 b:9.")
                .arg(most));
    }
    return alphabet;
}

} // namespace huffviz
