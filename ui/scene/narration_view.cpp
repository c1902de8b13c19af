#include "ui/scene/narration_view.h"

namespace huffviz {

NarrationView::NarrationView(AppState& state, const Appearance& appearance, Size size)
    : Canvas(state, appearance), m_size(size)
{
    appearance.follow(this, [this](const Theme& theme) {
        setFixedHeight(theme.px(m_size == Size::Usual ? 68 : 88));
    });
    connect(&state, &AppState::stepChanged, this, &NarrationView::showStep);
    connect(&state, &AppState::remarked, this, &NarrationView::showStep);
    showStep();
}

void NarrationView::showStep()
{
    m_narration = state().narration();
    if (m_size == Size::Usual && !m_narration.tip.isEmpty()) {
        m_narration.detail += u' ' + m_narration.tip;
    }
    update();
    setAccessibleName(m_narration.headline);
    setAccessibleDescription(m_narration.detail);
}

void NarrationView::draw(const ThemedPainter& painter)
{
    const QRectF room = area().adjusted(padding, 0, -padding, 0);
    const qreal growth = m_size == Size::Usual ? 1 : 1.22;
    const auto grown = [growth](TextStyle style) { return style.sized(style.size * growth); };
    const QRectF headline(room.left(), 0, room.width(), 34 * growth);
    painter.text(headline, Qt::AlignHCenter, m_narration.headline, grown(type::headline),
                 painter.theme().text);

    const QRectF detail(headline.bottomLeft(), room.bottomRight());
    if (0.9 * painter.width(m_narration.detail, grown(type::detail)) <= room.width()) {
        painter.text(detail.adjusted(0, 0, 0, -8 * growth), Qt::AlignHCenter, m_narration.detail,
                     grown(type::detail), painter.theme().quietText);
    } else {
        painter.paragraph(detail.adjusted(0, -2, 0, 0), Qt::AlignHCenter, m_narration.detail,
                          grown(type::caption), painter.theme().quietText);
    }
}

} // namespace huffviz
