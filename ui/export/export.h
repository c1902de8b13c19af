// Writes a run, or a lesson's runs, as whatever a file's extension says. It uses no widget, so it
// can run on any thread.
#pragma once

#include "core/formats/lesson.h"
#include "ui/theme/theme.h"

#include <QImage>

namespace huffviz {

/// Some steps of one run. Without steps, it stands for the finished tree.
struct Reel {
    std::shared_ptr<const Timeline> timeline;
    std::vector<int> steps;
    StepSize stepSize = StepSize::Event;
    QString title;
    bool asksFirst = false;
    /// In place of a run, for a slide outside Watch.
    std::vector<QImage> pictures;
};

qsizetype pageCount(const std::vector<Reel>& reels);
/// So many pages are worth a question first.
constexpr qsizetype manyPages = 2000;

QImage pictureOf(const Reel& reel, const Theme& theme);

/// Why the program that such a file is for would refuse it; empty if it would not.
QString exportWarning(const QString& path, const std::vector<Reel>& reels);

/// The file stays as it was unless all goes well. Throws InputError, or what `onProgress` throws.
void exportTo(const QString& path, const std::vector<Reel>& reels, const Theme& theme,
              const ProgressCallback& onProgress = {});

} // namespace huffviz
