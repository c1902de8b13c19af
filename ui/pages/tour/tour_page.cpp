#include "ui/pages/tour/tour_page.h"

#include "ui/pages/tour/tour_guide.h"
#include "ui/pages/watch/autoplay.h"
#include "ui/scene/media/framed_slide.h"
#include "ui/scene/media/slide_view.h"
#include "ui/scene/term_marks.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/events.h"
#include "ui/widgets/line_field.h"

#include <QAction>
#include <QKeyEvent>

namespace huffviz {

TourPage::TourPage(Lesson stops, int index, const Appearance& appearance, QWidget* window)
    : QWidget(window), m_windowAppearance(appearance),
      m_appearance(appearance.theme(), TextCache::Medium::Screen), m_tour(std::move(stops), index),
      m_live(m_tour, m_appearance), m_guide(new TourGuide(m_tour, m_live, m_appearance)),
      m_stage(new FramedSlide(m_live, m_appearance)), m_explain(makeExplainAction(this))
{
    constexpr qreal guideWidth = 400;
    setFocusPolicy(Qt::ClickFocus);
    setAutoFillBackground(true);
    arrange(this, Qt::Horizontal, m_appearance, {{m_guide, 0, guideWidth}, {m_stage, 1}},
            QMarginsF() + measure::padding);
    startAutoplay(m_tour.state(), m_live, m_stage);
    appearance.follow(this, [this](const Theme&) { applyTheme(); });
    connect(m_guide, &TourGuide::leaveWanted, this, &TourPage::leaveWanted);
    connect(m_guide, &TourGuide::acted, this, &TourPage::takeFocus);
    keepShowing(&m_tour, &Tour::stopChanged, this, [this] { showStop(); });
}

TourPage::~TourPage()
{
    // They refer to our members, which would otherwise go first.
    delete m_stage;
    delete m_guide;
}

/// The words are the main thing here, so they grow with the window as fast as the slide does.
void TourPage::applyTheme()
{
    constexpr QSizeF usualWindow(1280, 720);
    Theme theme = m_windowAppearance.theme();
    theme.scale = std::max(
        theme.scale, std::min(width() / usualWindow.width(), height() / usualWindow.height()));
    m_appearance.setTheme(theme);
}

void TourPage::resizeEvent(QResizeEvent* /*event*/)
{
    applyTheme();
}

void TourPage::showStop()
{
    setAccessibleName(m_tour.stop().name());
    setAccessibleDescription(m_tour.stop().body + u' ' + m_tour.stop().question);
    m_stage->slide()->setPlace({}, {}, (m_tour.index() + 1.0) / m_tour.count());
}

void TourPage::takeFocus()
{
    if (isHidden()) {
        return; // The tour has just ended.
    }
    const std::optional<Tree>& tree = m_live.scene().tree;
    if (m_tour.stop().asksForText) {
        m_guide->field()->setFocus();
    } else if (tree && m_tour.stop().answers.empty() && !m_tour.isSolved()) {
        m_stage->slide()->tree()->setFocus();
    } else {
        setFocus();
    }
}

/// The window's shortcuts would act on what the tour covers. Only Quit is left to it.
bool TourPage::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->keyCombination() != (Qt::CTRL | Qt::Key_Q)) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void TourPage::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool isPlaying = m_tour.state().watch().player().isPlaying();
    if (isEscape(*event)) {
        emit leaveWanted();
    } else if (key == Qt::Key_Question || key == Qt::Key_F1) {
        m_explain->trigger();
    } else if (key == Qt::Key_Space && isPlaying) {
        m_guide->run(Tour::Aside);
    } else if (isEnter(*event) || key == Qt::Key_Space || key == Qt::Key_Right ||
               key == Qt::Key_PageDown) {
        m_guide->run(Tour::Onward);
    } else if (key == Qt::Key_Left || key == Qt::Key_PageUp) {
        m_guide->run(Tour::Back);
    } else if (key == Qt::Key_Down) {
        m_guide->focusAnswers();
    }
}

} // namespace huffviz
