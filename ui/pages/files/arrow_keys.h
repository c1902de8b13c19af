// On the pages of Real files, Left and Right do what the clicker does.
#pragma once

#include "core/activities/activity.h"

#include <QKeyEvent>

namespace huffviz {

inline void stepByArrowKey(Activity& activity, QKeyEvent& event)
{
    if (event.key() == Qt::Key_Right && activity.hasNext()) {
        activity.next();
    } else if (event.key() == Qt::Key_Left && activity.hasPrevious()) {
        activity.previous();
    } else {
        event.ignore();
    }
}

} // namespace huffviz
