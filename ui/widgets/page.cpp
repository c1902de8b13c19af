#include "ui/widgets/page.h"

#include <QAccessible>
#include <QFocusEvent>
#include <QTimer>

namespace huffviz {

void Page::focusInEvent(QFocusEvent* event)
{
    // A click beside a field is no wish to type into it.
    if (event->reason() == Qt::MouseFocusReason && m_target != nullptr &&
        m_target->focusProxy() != nullptr && m_target->focusProxy()->inherits("QLineEdit")) {
        return;
    }
    handOverKeys();
    // Qt tells a screen reader of our focus after that of the target, so the target must come
    // again.
    QTimer::singleShot(0, this, [this] {
        if (QWidget* target = focusWidget(); target != nullptr && target->hasFocus()) {
            QAccessibleEvent focus(target, QAccessible::Focus);
            QAccessible::updateAccessibility(&focus);
        }
    });
}

} // namespace huffviz
