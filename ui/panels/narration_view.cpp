#include "ui/panels/narration_view.h"

namespace huffviz {

NarrationView::NarrationView(AppState& state, const Appearance& appearance)
    : Canvas(state, appearance)
{
    appearance.follow(this, [this](const Theme& theme) { setFixedHeight(theme.px(68)); });
    connect(&state, &AppState::stepChanged, this, &NarrationView::showStep);
    connect(&state, &AppState::remarked, this, &NarrationView::showStep);
    showStep();
}

void NarrationView::showStep()
{
    m_narration = state().narration();
    update();
    setAccessibleName(m_narration.headline);
    setAccessibleDescription(m_narration.detail);
}

void NarrationView::draw(const Ink& ink)
{
    const QRectF room = area().adjusted(padding, 0, -padding, 0);
    const QRectF headline(room.left(), 0, room.width(), 34);
    ink.text(headline, Qt::AlignHCenter, m_narration.headline, type::headline, ink.theme().text);

    const QRectF detail(headline.bottomLeft(), room.bottomRight());
    if (0.9 * ink.width(m_narration.detail, type::detail) <= room.width()) {
        ink.text(detail.adjusted(0, 0, 0, -8), Qt::AlignHCenter, m_narration.detail, type::detail,
                 ink.theme().quietText);
    } else {
        ink.paragraph(detail.adjusted(0, -2, 0, 0), Qt::AlignHCenter, m_narration.detail,
                      type::caption, ink.theme().quietText);
    }
}

} // namespace huffviz
