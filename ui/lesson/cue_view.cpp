#include "ui/lesson/cue_view.h"

#include "ui/stage/forest_painter.h"
#include "ui/stage/layout.h"

namespace huffviz {

CueView::CueView(const AppState& state, const LessonState& lesson, const Appearance& appearance)
    : Drawing(appearance), m_state(state), m_lesson(lesson)
{
    setAccessibleName(tr("Next"));
    connect(&state, &AppState::stepChanged, this, qOverload<>(&CueView::update));
    connect(&lesson, &LessonState::changed, this, qOverload<>(&CueView::update));
}

void CueView::paint(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    const QRectF body =
        drawTitle(painter, area(), m_lesson.nextIsSlide() ? tr("Next slide") : tr("Next"));
    if (const QString move = m_lesson.nextMove(); !move.isEmpty()) {
        painter.paragraph(body, Qt::AlignLeft, move, type::figure, theme.text);
        return;
    }
    if (m_lesson.nextIsSlide() || !m_lesson.hasNext()) {
        painter.paragraph(body, Qt::AlignLeft,
                          m_lesson.hasNext() ? m_lesson.slides()[m_lesson.current() + 1].name()
                                             : tr("This is the end."),
                          type::figure, theme.text);
        return;
    }
    const Player& player = m_state.player();
    const Snapshot next = snapshotAt(m_state.timeline(), player.nextStep(), player.stepSize());
    constexpr QSizeF stage(480, 230);
    const qreal zoom = body.width() / stage.width();
    QPainter& qPainter = painter.qPainter();
    qPainter.save();
    qPainter.translate(body.topLeft());
    qPainter.scale(zoom, zoom);
    qPainter.setClipRect(QRectF({0, 0}, stage));
    paintForest(painter,
                {*m_state.timeline().runAt(next.step), next,
                 frameOf(m_state.timeline(), next, stage), noSymbol, QRectF({0, 0}, stage), zoom});
    qPainter.restore();
    painter.paragraph(body.adjusted(0, stage.height() * zoom + 4, 0, 0), Qt::AlignLeft,
                      narrate(m_state.timeline(), next).headline, type::strong, theme.text);
}

} // namespace huffviz
