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

/// It takes a while, but needs no window. Throws InputError, or what `onProgress` throws.
std::vector<HandoutItem> handoutOf(const Lesson& lesson, const ProgressCallback& onProgress = {});

} // namespace huffviz
