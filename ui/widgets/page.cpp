#include "ui/widgets/page.h"

#include <QAccessible>
#include <QTimer>

namespace huffviz {

void Page::focusInEvent(QFocusEvent* /*event*/)
{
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
