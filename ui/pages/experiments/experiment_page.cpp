#include "ui/pages/experiments/experiment_page.h"

#include "core/study/unused_rules.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "ui/pages/choosing/activity_chooser.h"
#include "ui/scene/media/desk_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/card.h"
#include "ui/widgets/form_field.h"
#include "ui/widgets/notice.h"

#include <QMenu>

namespace huffviz {
namespace {

/// "Use “my cat likes to…”".
QString offerOf(const Input& input)
{
    constexpr int longestQuoted = 17;
    const QString name = input.file ? input.fileName() : input.text;
    const QString start = shortened(name, longestQuoted).simplified().replace(" …", "…");
    return start.isEmpty() ? ExperimentPage::tr("Use my input")
                           : ExperimentPage::tr("Use %1").arg(quoted(start));
}

} // namespace

ExperimentPage::ExperimentPage(Experiment& experiment, AppState& state, LiveScene& live,
                               const Appearance& appearance)
    : m_experiment(experiment), m_state(state), m_note(new Notice(Notice::Kind::Note, appearance))
{
    constexpr qreal sideWithTable = 540;
    const bool hasTable = std::ranges::any_of(live.scene().panels, [](const Panel& panel) {
        return std::holds_alternative<TablePanel>(panel.content);
    });
    auto* desk = new DeskView(live, appearance, hasTable ? sideWithTable : measure::sideWidth);
    desk->widenBand();
    desk->addHeader(m_note);
    m_note->setObjectName("inputNote");
    arrange(this, Qt::Vertical, appearance,
            {{makeActivityChooser(state, appearance)},
             {makeControls(desk->tools(), appearance)},
             {desk, 1}});

    live.follow(this, [this, desk](Motion) {
        showControls();
        giveKeysTo(desk->keyTarget());
    });
    connect(&state.document(), &Document::timelineChanged, this, &ExperimentPage::offerInput);
}

QWidget* ExperimentPage::makeControls(QWidget* tools, const Appearance& appearance)
{
    constexpr qreal shortField = 160;
    std::vector<Part> controls;
    for (const Experiment::Field& field : m_experiment.fields()) {
        auto* form =
            new FormField(field.name, appearance, this, [this, &field](const QString& text) {
                m_experiment.enter(field.key, text);
                if (!field.problem.isEmpty()) {
                    throw InputError(field.problem);
                }
            });
        form->field()->setPlaceholderText(field.placeholder);
        m_fields.push_back(form);
        controls.push_back({form, field.isShort ? 0 : 1, field.isShort ? shortField : 0});
    }
    m_useInput = makeButton({}, appearance, this, [this] {
        const Document& document = m_state.document();
        m_experiment.takeInput(document.run().alphabet());
        Rules unused = document.rules();
        unused.scheme = Scheme::None; // A header would not change the experiment.
        m_note->say(withUnusedRules(m_experiment.noteOn(document.run().alphabet()), unused));
        handOverKeys();
    });
    m_useInput->setObjectName("useInput");
    m_showAll = makeButton(tr("Show all"), appearance, this,
                           [this] { m_experiment.showAll(!m_experiment.showsAll()); });
    m_showAll->setToolTip(tr("Show the panels of the later steps now"));
    controls.insert(controls.end(),
                    {{m_useInput}, {makePresetsButton(appearance)}, {tools}, {m_showAll}});
    return rowOf(appearance, controls, {Card::inset, 0, 0, 0});
}

void ExperimentPage::showControls()
{
    for (std::size_t index = 0; index < m_fields.size(); ++index) {
        const Experiment::Field& field = m_experiment.fields()[index];
        m_fields[index]->setVisible(!field.isShown || field.isShown());
        m_fields[index]->showText(field.text, field.problem);
    }
    m_note->say({}); // It stays until the next move.
    m_showAll->showChecked(m_experiment.showsAll());
    offerInput();
}

void ExperimentPage::offerInput()
{
    const Document& document = m_state.document();
    m_useInput->setVisible(!document.isEmpty());
    if (document.isEmpty()) {
        return;
    }
    const QString refusal = m_experiment.refusalOf(document.run().alphabet());
    m_useInput->setPlainText(offerOf(document.input()));
    m_useInput->setEnabled(refusal.isEmpty());
    m_useInput->setToolTip(
        refusal.isEmpty()
            ? tr("Make this experiment on the input of Watch, or of the current slide")
            : refusal);
}

QWidget* ExperimentPage::makePresetsButton(const Appearance& appearance)
{
    auto* menu = new QMenu(this);
    for (std::size_t preset = 0; preset < m_experiment.presets().size(); ++preset) {
        menu->addAction(m_experiment.presets()[preset].name, this,
                        [this, preset] { m_experiment.applyPreset(preset); });
    }
    auto* button = new Button(tr("Presets"), appearance, Button::Look::Link);
    button->setMenu(menu);
    return button;
}

} // namespace huffviz
