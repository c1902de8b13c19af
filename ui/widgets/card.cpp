#include "ui/widgets/card.h"

#include "ui/theme/ink.h"

#include <QVBoxLayout>

namespace huffviz {

Card::Card(const Appearance& appearance, QWidget* content)
    : m_appearance(appearance), m_column(new QVBoxLayout(this))
{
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
    QPainter painter(this);
    const Ink ink(painter, m_appearance);
    const Theme& theme = ink.theme();
    const qreal radius = measure::cardRadius * theme.scale;
    ink.box(rect(), radius, theme.card);
    ink.outline(rect(), radius, theme.border, theme.px(1));
}

} // namespace huffviz
