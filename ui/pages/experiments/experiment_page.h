// The controls of any experiment: a button for each of them, its fields, and its presets.
#pragma once

#include "core/activities/experiments/experiment.h"
#include "core/state/app_state.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/page.h"

namespace huffviz {

class Button;
class FormField;
class Notice;

class ExperimentPage : public Page {
    Q_OBJECT

public:
    ExperimentPage(Experiment& experiment, AppState& state, LiveScene& live,
                   const Appearance& appearance);

private:
    QWidget* makeControls(QWidget* tools, const Appearance& appearance);
    QWidget* makePresetsButton(const Appearance& appearance);
    void showControls();
    /// Names the document's input on the button that takes it over.
    void offerInput();

    Experiment& m_experiment;
    AppState& m_state;
    Notice* m_note;
    std::vector<FormField*> m_fields;
    Button* m_useInput = nullptr;
    Button* m_showAll = nullptr;
};

} // namespace huffviz
