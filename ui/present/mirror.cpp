#include "ui/present/mirror.h"

#include <QEvent>
#include <QPainter>

namespace huffviz {

Mirror::Mirror(QWidget* original) : m_original(original)
{
    original->window()->installEventFilter(this);
}

bool Mirror::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::UpdateRequest) {
        update();
    }
    return false;
}

void Mirror::paintEvent(QPaintEvent* /*event*/)
{
    const QSizeF size = QSizeF(m_original->size()).scaled(this->size(), Qt::KeepAspectRatio);
    const qreal scale = size.width() / m_original->width();
    QPainter painter(this);
    painter.translate((width() - size.width()) / 2, (height() - size.height()) / 2);
    painter.scale(scale, scale);
    m_original->render(&painter, {}, {}, DrawChildren);
}

} // namespace huffviz
