#include "ui/lesson/cue_view.h"

#include "ui/scene/media/slide_painter.h"

#include <QPainter>

namespace huffviz {

CueView::CueView(const AppState& state, const LessonState& lesson, const Appearance& appearance)
    : m_state(state), m_lesson(lesson), m_appearance(appearance)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&state, &AppState::sceneChanged, this, &CueView::showNext);
    connect(&lesson, &LessonState::changed, this, &CueView::showNext);
    connect(&appearance, &Appearance::changed, this, qOverload<>(&CueView::update));
}

void CueView::showEvent(QShowEvent* /*event*/)
{
    showNext();
}

void CueView::showNext()
{
    if (!isVisible()) {
        return;
    }
    Scene next{.narration = {tr("This is the end.")}};
    if (m_lesson.nextIsSlide()) {
        next.narration.headline = m_lesson.slides()[m_lesson.current() + 1].name();
    } else if (m_lesson.hasNext()) {
        next = m_state.activity().nextScene();
    }
    m_tree = next.tree;
    setAccessibleName(m_lesson.nextIsSlide() ? tr("Next slide") : tr("Next"));
    setAccessibleDescription(next.narration.headline);
    update();
}

void CueView::paintEvent(QPaintEvent* /*event*/)
{
    constexpr QSizeF stage(480, 230);
    const ThemedPainter painter(this, m_appearance);
    const Theme& theme = painter.theme();
    QRectF body = painter.area().adjusted(measure::inset, 0, -measure::inset, 0);
    painter.text({body.topLeft(), QSizeF(body.width(), measure::headerHeight)}, Qt::AlignLeft,
                 accessibleName(), type::title, theme.quietText);
    body.setTop(measure::headerHeight);
    if (m_tree) {
        QPainter& qPainter = painter.qPainter();
        const qreal zoom = body.width() / stage.width();
        qPainter.save();
        qPainter.translate(body.topLeft());
        qPainter.scale(zoom, zoom);
        paintTree(painter, *m_tree, {{0, 0}, stage});
        qPainter.restore();
        body.setTop(body.top() + stage.height() * zoom + 4);
    }
    painter.paragraph(body, Qt::AlignLeft, accessibleDescription(),
                      m_tree ? type::strong : type::figure, theme.text);
}

} // namespace huffviz
