// What the experiments share: a row of fields and presets, and a band that says what was found.
#pragma once

#include "ui/scene/verdict_view.h"
#include "ui/state/app_state.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/form_field.h"
#include "ui/widgets/page.h"

namespace huffviz {

class Experiment : public Page {
    Q_OBJECT

public:
    Fields fields() const override;
    void restore(const Fields& fields) override;

protected:
    struct Preset {
        /// A title, and on a second line what it shows.
        QString name;
        std::function<void()> apply;
    };

    Experiment(AppState& state, const Appearance& appearance);

    AppState& state() const { return m_state; }
    const Appearance& appearance() const { return m_appearance; }
    VerdictView* finding() const { return m_finding; }

    /// `fields`, then a menu of the presets and of `fromInput`, which takes over Watch's input.
    QWidget* controlsOf(std::vector<Part> fields, const std::vector<Preset>& presets,
                        const std::function<void(const Run&)>& fromInput);

    /// Slides keep the field's text under `key`.
    void keep(const QString& key, FormField* field) { m_kept.emplace_back(key, field); }

    /// A typed table of 2 to `most` symbols. Throws InputError.
    static Alphabet weightsIn(const QString& text, int most);

private:
    AppState& m_state;
    const Appearance& m_appearance;
    VerdictView* m_finding;
    std::vector<Preset> m_presets;
    std::vector<std::pair<QString, FormField*>> m_kept;
};

} // namespace huffviz
