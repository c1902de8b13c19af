// The tree and the panels of an exercise.
#pragma once

#include "core/scene/scene.h"
#include "core/study/practice.h"

namespace huffviz {

Scene sceneOf(const Practice& practice);

} // namespace huffviz
