#include "ui/panels/phase_strip.h"

#include "ui/panels/canonical_view.h"
#include "ui/panels/columns_view.h"
#include "ui/panels/heap_view.h"
#include "ui/panels/message_strip.h"
#include "ui/panels/path_view.h"
#include "ui/panels/queues_view.h"
#include "ui/panels/working_view.h"
#include "ui/widgets/label.h"

namespace huffviz {

PhaseStrip::PhaseStrip(AppState& state, const Appearance& appearance) : m_state(state)
{
    auto* cover = new Label(appearance, type::detail);
    cover->setText(
        tr("While you are asked first, this panel stays covered: it would give the answer away."));
    cover->setAlignment(Qt::AlignHCenter);
    for (QWidget* page : std::initializer_list<QWidget*>{
             new MessageStrip(state, appearance), new HeapView(state, appearance),
             new QueuesView(state, appearance), new ColumnsView(state, appearance), cover,
             new PathView(state, appearance), new CanonicalView(state, appearance),
             new WorkingView(state, appearance)}) {
        addWidget(page);
    }
    connect(&state, &AppState::stepChanged, this, &PhaseStrip::showStep);
    showStep();
}

void PhaseStrip::switchSummary()
{
    m_wantsWorking = content() != Content::Working;
    showStep();
}

PhaseStrip::Content PhaseStrip::contentNow() const
{
    if (m_state.isEmpty()) {
        return Content::Message;
    }
    const Run& run = m_state.run();
    constexpr std::array byStructure{Content::Heap, Content::Queues, Content::Columns};
    const Content waiting = m_state.player().asksFirst() && m_state.snapshot().build.isArranged
                                ? Content::Cover
                                : byStructure[static_cast<int>(run.rules().structure)];
    switch (m_state.snapshot().phase) {
    case Phase::Count:
        return run.alphabet().hasMessage() ? Content::Message : waiting;
    case Phase::Heap:
    case Phase::Merge:
        return waiting;
    case Phase::Codes:
        return Content::Path;
    case Phase::Canonical:
        return Content::Canonical;
    case Phase::Summary:
        return m_wantsWorking.value_or(!run.statistics().sizes) ? Content::Working
                                                                : Content::Message;
    default:
        return Content::Message;
    }
}

void PhaseStrip::showStep()
{
    setCurrentIndex(static_cast<int>(contentNow()));
    emit shown();
}

} // namespace huffviz
