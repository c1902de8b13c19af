// Watch as a hall sees it: the stage, the strip that matters now, and the narration.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

namespace huffviz {

class PhaseStrip;
class StageView;

class WatchSlide : public Page {
    Q_OBJECT

public:
    WatchSlide(AppState& state, const Appearance& appearance);

    StageView* stage() const { return m_stage; }
    void toggleHeap();
    void togglePseudocode();

private:
    bool showsWaiting() const;
    void showStep();

    const AppState& m_state;
    const Appearance& m_appearance;
    StageView* m_stage;
    QWidget* m_pseudocode;
    PhaseStrip* m_strip;
    QWidget* m_sizes;
    QWidget* m_stripRow;
    /// Once the teacher has chosen.
    std::optional<bool> m_wantsHeap;
};

} // namespace huffviz
