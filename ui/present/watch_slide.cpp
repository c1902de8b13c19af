#include "ui/present/watch_slide.h"

#include "ui/panels/columns_view.h"
#include "ui/panels/figures_view.h"
#include "ui/panels/message_strip.h"
#include "ui/panels/phase_strip.h"
#include "ui/panels/pseudocode_view.h"
#include "ui/scene/narration_view.h"
#include "ui/stage/stage_view.h"
#include "ui/widgets/arranging.h"

#include <QLayout>

namespace huffviz {

WatchSlide::WatchSlide(AppState& state, const Appearance& appearance)
    : m_state(state), m_appearance(appearance),
      m_stage(new StageView(state, appearance, StageView::Use::InHall)),
      m_pseudocode(new PseudocodeView(state, appearance)),
      m_strip(new PhaseStrip(state, appearance)), m_sizes(new FiguresView(state, appearance)),
      m_stripRow(rowOf(appearance, {{m_strip, 1}, {m_sizes, 0, 340}}))
{
    arrange(this, Qt::Vertical, appearance,
            {{rowOf(appearance, {{m_stage, 1}, {m_pseudocode, 0, 300}}), 1},
             {m_stripRow},
             {new NarrationView(state, appearance, NarrationView::Size::ForHall)}},
            {10, 0, 10, 0});
    m_stripRow->setContentsMargins(0, 0, 0, 6);
    m_pseudocode->hide();
    m_strip->findChild<MessageStrip*>()->centre();
    giveKeysTo(m_stage);
    connect(m_strip, &PhaseStrip::shown, this, &WatchSlide::showStep);
    appearance.follow(this, [this](const Theme&) {
        layout()->setSpacing(0);
        showStep();
    });
}

void WatchSlide::toggleHeap()
{
    m_wantsHeap = !showsWaiting();
    showStep();
}

void WatchSlide::togglePseudocode()
{
    m_pseudocode->setVisible(m_pseudocode->isHidden());
}

/// Unasked, the heap is shown while it is built. Another structure was chosen in order to be seen.
bool WatchSlide::showsWaiting() const
{
    return m_wantsHeap.value_or(
        m_state.rules().structure != Structure::Heap ||
        (!m_state.isEmpty() && m_state.snapshot().phase == Phase::Heap &&
         m_state.player().step() < m_state.timeline().lastStep(Phase::Heap)));
}

void WatchSlide::showStep()
{
    using Content = PhaseStrip::Content;
    const Content content = m_strip->content();
    const bool isSummary = !m_state.isEmpty() && m_state.snapshot().phase == Phase::Summary;
    qreal height = isSummary ? 136 : 80;
    if (m_state.isEmpty() || content == Content::Cover) {
        height = 0;
    } else if (content == Content::Path || content == Content::Canonical) {
        height = 104;
    } else if (content != Content::Message && content != Content::Working) {
        const qreal columns =
            content == Content::Columns ? ColumnsView::heightFor(m_state.run()) : 0;
        height = showsWaiting() ? std::clamp(columns, 140.0, 200.0) : 0;
    }
    m_sizes->setVisible(isSummary && content == Content::Message);
    m_stripRow->setVisible(height > 0);
    m_stripRow->setFixedHeight(m_appearance.theme().px(height) + 6);
}

} // namespace huffviz
