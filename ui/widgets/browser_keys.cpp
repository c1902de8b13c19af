#include "ui/widgets/browser_keys.h"

#include "core/platform/browser.h"

#include <QAction>
#include <QWidget>

namespace huffviz {

void addBrowserKeys(QWidget& window)
{
    const platform::Browser* browser = platform::browser();
    if (browser == nullptr) {
        return;
    }
    for (QAction* action : window.findChildren<QAction*>()) {
        if (const auto other = browser->keyInPlaceOf(action->shortcut()[0])) {
            action->setShortcuts(QList<QKeySequence>{*other} + action->shortcuts());
        }
    }
}

} // namespace huffviz
