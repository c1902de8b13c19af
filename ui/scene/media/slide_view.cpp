#include "ui/scene/media/slide_view.h"

#include "ui/scene/media/slide_painter.h"
#include "ui/scene/media/statement_painter.h"
#include "ui/scene/panels/panel_view.h"
#include "ui/scene/term_marks.h"
#include "ui/scene/tree/tree_view.h"

namespace huffviz {

SlideView::SlideView(LiveScene& live, const Appearance& appearance)
    : m_live(live), m_appearance(appearance),
      m_tree(new TreeView(live, appearance, TreeView::Use::InHall))
{
    m_tree->setParent(this);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::ClickFocus);
    new TermMarks(this, live);
    live.follow(this, [this](Motion motion) { layOut(motion); });
    connect(&appearance, &Appearance::changed, this, [this] { layOut(Motion::None); });
}

void SlideView::setPlace(const QString& heading, const QString& ending, qreal share)
{
    m_ending = ending;
    m_share = share;
    if (std::exchange(m_heading, heading) != heading) {
        layOut(Motion::None);
    }
    update();
}

void SlideView::togglePanel(const QString& id)
{
    const bool isShown =
        std::ranges::count(m_layout.panels, id,
                           [](const SlideLayout::Placed& placed) { return placed.panel.id; }) > 0;
    // Where the scene has no such panel, the key turns the last choice round.
    m_choices[id] = m_live.scene().panel(id) != nullptr ? !isShown : !m_choices[id];
    layOut(Motion::None);
}

void SlideView::layOut(Motion motion)
{
    const Theme& theme = m_appearance.theme();
    m_layout = layOutSlide(m_live.scene(), m_heading, QSizeF(size()) / theme.scale, m_choices);
    const bool isWords = !m_layout.statementRect.isNull();
    setAccessibleName(isWords ? m_layout.statement.title : m_layout.narration.headline);
    setAccessibleDescription(isWords ? m_layout.statement.body : m_layout.narration.detail);

    // The keys go to the tree where there is one, and never to another window.
    const bool hasKeys = window()->focusWidget() == this || window()->focusWidget() == m_tree;
    if (!m_layout.tree.isNull()) {
        m_tree->setGeometry(theme.inPixels(m_layout.tree).toRect());
    }
    m_tree->setVisible(!m_layout.tree.isNull());
    if (hasKeys) {
        (m_tree->isHidden() ? static_cast<QWidget*>(this) : m_tree)->setFocus();
    }

    while (m_panels.size() < m_layout.panels.size()) {
        m_panels.push_back(new PanelView(m_live, m_appearance, true));
        m_panels.back()->setParent(this);
    }
    for (std::size_t index = 0; index < m_panels.size(); ++index) {
        if (index < m_layout.panels.size()) {
            m_panels[index]->setGeometry(theme.inPixels(m_layout.panels[index].rect).toRect());
            m_panels[index]->showPanel(m_layout.panels[index].panel, motion);
        }
        m_panels[index]->setVisible(index < m_layout.panels.size());
    }
    update();
}

void SlideView::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    paintStatement(painter.unobserved(), m_layout.statementRect, m_layout.statement);
    paintSlideText(painter, m_layout, m_ending);
    if (m_share) {
        paintSlideProgress(painter, painter.area().size(), *m_share);
    }
}

void SlideView::resizeEvent(QResizeEvent* /*event*/)
{
    layOut(Motion::None);
}

} // namespace huffviz
