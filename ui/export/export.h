// Writes scenes as whatever a file's extension says. It uses no widget, so it can run on any
// thread.
#pragma once

#include "core/state/export_sequence.h"
#include "ui/theme/theme.h"

#include <QImage>

namespace huffviz {

/// Of the first page.
QImage pictureOf(const ExportSequence& sequence, const Theme& theme);
/// The worked solution of a finished run. Throws InputError for any other sequence.
QString solutionHtmlOf(const ExportSequence& sequence);

/// Whether the file is about the run itself, and is no picture of a scene.
bool isTextExport(const QString& path);

/// The file stays as it was unless all goes well. Returns why the program that such a file is for
/// would refuse it, if it would. Throws InputError, or what `onProgress` throws.
QString exportTo(const QString& path, const ExportSequence& sequence, const Theme& theme,
                 const ProgressCallback& onProgress = {});

} // namespace huffviz
