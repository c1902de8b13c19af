// Writes a lesson's handout: numbered pages with six key steps each. It uses no widget.
#pragma once

#include "core/state/handout.h"
#include "ui/export/paper.h"

namespace huffviz {

/// The pages bear the title of a first slide of words, or else `name`. Returns the number of pages.
/// The file stays as it was unless all goes well. Throws InputError, or what `onProgress` throws.
qsizetype writeHandout(const QString& path, const QString& name, const Lesson& lesson, Paper paper,
                       const ProgressCallback& onProgress = {});

} // namespace huffviz
