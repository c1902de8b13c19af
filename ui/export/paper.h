// PDFs that are made to be printed.
#pragma once

#include "ui/theme/themed_painter.h"

class QIODevice;

namespace huffviz {

/// Local is Letter in a US locale, and A4 elsewhere.
enum class Paper { Local, A4, Letter };

/// Between the margins, in points of the design.
constexpr qreal paperWidth = 720;

struct PaperPages {
    const ThemedPainter& painter;
    /// Between the margins, in points of the design.
    qreal height;
    std::function<void()> startNext;
};

/// `draw` begins on the first page. The colours are the light theme's.
void writeOnPaper(QIODevice& file, const QString& title, Paper paper,
                  const std::function<void(const PaperPages&)>& draw, qreal smallestText = 0);

} // namespace huffviz
