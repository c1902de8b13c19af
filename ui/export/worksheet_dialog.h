// Asks how many exercises of which level to print, and where to.
#pragma once

#include "core/study/exercise.h"
#include "ui/theme/appearance.h"

class QWidget;

namespace huffviz {

void askForWorksheet(QWidget* parent, const Appearance& appearance, quint32 seed = 1,
                     Level level = Level::Medium);

} // namespace huffviz
