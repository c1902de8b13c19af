#include "ui/scene/narration_view.h"

#include "ui/scene/term_marks.h"

namespace huffviz {

void paintNarration(const ThemedPainter& painter, const QRectF& room, const Narration& narration,
                    qreal growth)
{
    constexpr qreal headlineHeight = 32;
    constexpr qreal smallestHeadline = 18;
    const Theme& theme = painter.theme();
    const QRectF headline(room.topLeft(), QSizeF(room.width(), headlineHeight * growth));
    TextStyle style = type::headline.sized(type::headline.size * growth);
    if (painter.width(narration.headline, style) * ThemedPainter::mostShrinking > room.width()) {
        style.size = smallestHeadline;
    }
    painter.text(headline, Qt::AlignHCenter, narration.headline, style, theme.text);
    const QRectF detail(headline.bottomLeft(), room.bottomRight());
    style = type::detail.sized(type::detail.size * growth);
    const bool fits =
        painter.paragraphHeight(narration.detail, style, detail.width()) <= detail.height();
    painter.paragraph(detail, Qt::AlignHCenter, narration.detail, fits ? style : type::caption,
                      theme.quietText);
}

void paintSearchResult(const ThemedPainter& painter, const QRectF& narrationRoom,
                       const QString& text)
{
    const QRectF line(narrationRoom.left(), narrationRoom.top() - searchResultHeight,
                      narrationRoom.width(), searchResultHeight);
    painter.text(line, Qt::AlignHCenter, text, type::strong, painter.theme().text);
}

NarrationView::NarrationView(LiveScene& live, const Appearance& appearance)
    : m_appearance(appearance)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    new TermMarks(this, live);
    appearance.follow(this, [this](const Theme&) { fitHeight(); });
    live.follow(this, [this, &live](Motion) {
        const Narration& narration = live.scene().narration;
        setAccessibleName(narration.headline);
        setAccessibleDescription(narration.tip.isEmpty() ? narration.detail
                                                         : narration.detail + u' ' + narration.tip);
        m_searchResult = live.scene().searchResult;
        fitHeight();
    });
}

void NarrationView::fitHeight()
{
    constexpr qreal height = 68;
    setFixedHeight(m_appearance.theme().px(height + resultHeight()));
    update();
}

void NarrationView::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    const QRectF room = painter.area().adjusted(measure::inset, resultHeight(), -measure::inset, 0);
    paintSearchResult(painter, room, m_searchResult);
    paintNarration(painter, room, {accessibleName(), accessibleDescription()});
}

} // namespace huffviz
