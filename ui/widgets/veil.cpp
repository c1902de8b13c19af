#include "ui/widgets/veil.h"

#include "ui/widgets/card.h"

#include <QEvent>
#include <QPainter>

namespace huffviz {

Veil::Veil(QWidget* covered, const Appearance& appearance, qreal strength)
    : QWidget(covered), m_appearance(appearance), m_strength(strength)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    covered->installEventFilter(this);
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        setGeometry(parentWidget()->rect());
    }
    return false;
}

void Veil::paintEvent(QPaintEvent* /*event*/)
{
    const int inset = m_appearance.theme().px(Card::inset);
    QPainter painter(this);
    painter.setOpacity(1 - m_strength);
    painter.fillRect(rect().adjusted(inset, inset, -inset, -inset), m_appearance.theme().card);
}

} // namespace huffviz
