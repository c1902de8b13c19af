#include "ui/window/focus_ring.h"

#include "ui/pages/input/input_field.h"
#include "ui/theme/themed_painter.h"

#include <QApplication>
#include <QFocusEvent>
#include <QTimer>

namespace huffviz {

FocusRing::FocusRing(const Appearance& appearance, QWidget* window)
    : QWidget(window), m_appearance(appearance)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    qApp->installEventFilter(this);
}

bool FocusRing::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::FocusIn && watched->isWidgetType() &&
        static_cast<QWidget*>(watched)->window() == window()) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        const bool isPanel = qobject_cast<QAbstractScrollArea*>(watched) != nullptr &&
                             qobject_cast<InputField*>(watched) == nullptr;
        m_ringed = isPanel && (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason)
                       ? static_cast<QWidget*>(watched)
                       : nullptr;
        follow();
    } else if (watched == m_ringed &&
               (type == QEvent::Resize || type == QEvent::Move || type == QEvent::Hide)) {
        QTimer::singleShot(0, this, &FocusRing::follow);
    }
    return false;
}

void FocusRing::follow()
{
    const bool isShown =
        m_ringed != nullptr && m_ringed->isVisible() && m_ringed->window() == window();
    setVisible(isShown);
    if (isShown) {
        const int air = m_appearance.theme().px(2);
        setGeometry(QRect(m_ringed->mapTo(window(), QPoint()), m_ringed->size())
                        .adjusted(-air, -air, air, air));
        raise();
    }
}

void FocusRing::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    painter.outline(painter.area(), measure::controlRadius, painter.theme().accent, 2);
}

} // namespace huffviz
