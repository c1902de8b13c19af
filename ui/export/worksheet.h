// Exercises on paper: a page for each student, and a key for the teacher.
#pragma once

#include "core/study/exercise.h"

namespace huffviz {

/// An empty path leaves that file out. Neither file changes unless both can be made. Throws
/// InputError.
void writeWorksheet(const std::vector<Exercise>& exercises, ExerciseShape shape,
                    const QString& sheetPath, const QString& keyPath);

} // namespace huffviz
