#include "ui/widgets/card.h"

#include "ui/theme/themed_painter.h"

#include <QVBoxLayout>

namespace huffviz {

Card::Card(const Appearance& appearance, QWidget* content)
    : m_appearance(appearance), m_column(new QVBoxLayout(this))
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    m_column->setSpacing(0);
    if (content != nullptr) {
        m_column->addWidget(content);
    }
    appearance.follow(this, [this](const Theme& theme) {
        const int margin = theme.px(inset);
        m_column->setContentsMargins(margin, margin, margin, margin);
    });
}

void Card::paintEvent(QPaintEvent* /*event*/)
{
    QPainter qPainter(this);
    const ThemedPainter painter(qPainter, m_appearance);
    const Theme& theme = painter.theme();
    const qreal radius = measure::cardRadius * theme.scale;
    const int rim = theme.px(1);
    // Antialiasing a long outline is slow, so only the corners are antialiased.
    qPainter.fillRect(rect(), theme.border);
    qPainter.fillRect(rect().adjusted(rim, rim, -rim, -rim), theme.card);
    const int corner = qCeil(radius);
    for (const bool isRight : {false, true}) {
        for (const bool isBottom : {false, true}) {
            const QRect square(isRight ? width() - corner : 0, isBottom ? height() - corner : 0,
                               corner, corner);
            const QRect round = square.adjusted(isRight ? -corner : 0, isBottom ? -corner : 0,
                                                isRight ? 0 : corner, isBottom ? 0 : corner);
            qPainter.setClipRect(square);
            qPainter.fillRect(square, theme.window);
            painter.box(round, radius, theme.border);
            painter.box(round.adjusted(rim, rim, -rim, -rim), radius - rim, theme.card);
        }
    }
}

} // namespace huffviz
