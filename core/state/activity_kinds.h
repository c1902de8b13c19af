// The list of all activities.
#pragma once

#include "core/activities/activity.h"

namespace huffviz {

class AppState;

struct ActivityKind {
    /// Its tab.
    Mode mode;
    /// Tells it from the others of its tab, in a lesson's field "experiment"; it never changes.
    QString key;
    QString title;
    std::function<std::unique_ptr<Activity>(AppState&)> make;
};

/// Watch is first.
std::vector<ActivityKind> activityKinds();
QString modeName(Mode mode);

} // namespace huffviz
