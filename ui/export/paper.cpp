#include "ui/export/paper.h"

#include "ui/export/pdf_painting.h"

#include <QLocale>
#include <QPdfWriter>

namespace huffviz {

void writeOnPaper(QIODevice& file, const QString& title, Paper paper,
                  const std::function<void(const PaperPages&)>& draw, qreal smallestText)
{
    const bool isLetter =
        paper == Paper::Letter ||
        (paper == Paper::Local && QLocale().measurementSystem() == QLocale::ImperialUSSystem);
    QPdfWriter writer(&file);
    writer.setTitle(title);
    writer.setCreator("huffviz");
    writer.setPageSize(QPageSize(isLetter ? QPageSize::Letter : QPageSize::A4));
    writer.setPageMargins({16, 16, 16, 16}, QPageLayout::Millimeter);
    writer.setResolution(96);

    Theme theme = Theme::light();
    theme.smallestText = smallestText;
    const Appearance appearance(theme, TextCache::Medium::Document);
    PdfPainter qPainter(writer);
    const qreal scale = writer.width() / paperWidth;
    qPainter.scale(scale, scale);
    draw({ThemedPainter(qPainter, appearance), writer.height() / scale,
          [&writer] { writer.newPage(); }});
    qPainter.end();
}

} // namespace huffviz
