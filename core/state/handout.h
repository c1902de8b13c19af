// What a lesson's handout holds: the key steps of each slide, and each code once as a table.
#pragma once

#include "core/formats/lesson.h"
#include "core/scene/scene.h"

namespace huffviz {

struct HandoutItem {
    /// From 1.
    int slideNumber;
    QString heading;
    Scene scene;
    /// Where it is not null, the item is the code table of this run, and has no scene.
    SharedRun code;
};

/// Adds the items of slide `index` to those of the slides before it. It needs no window. Throws
/// InputError.
void addToHandout(std::vector<HandoutItem>& items, const Lesson& lesson, int index);

} // namespace huffviz
