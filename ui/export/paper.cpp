#include "ui/export/paper.h"

#include <QLocale>

namespace huffviz {
namespace {

QPdfWriter& setUpForPaper(QPdfWriter& writer, const QString& title, Paper paper)
{
    const bool isLetter =
        paper == Paper::Letter ||
        (paper == Paper::Local && QLocale().measurementSystem() == QLocale::ImperialUSSystem);
    writer.setTitle(title);
    writer.setCreator("huffviz");
    writer.setPageSize(QPageSize(isLetter ? QPageSize::Letter : QPageSize::A4));
    writer.setPageMargins({16, 16, 16, 16}, QPageLayout::Millimeter);
    writer.setResolution(96);
    return writer;
}

Theme themeOfPaper(qreal smallestText)
{
    Theme theme = Theme::light();
    theme.smallestText = smallestText;
    return theme;
}

} // namespace

PaperPages::PaperPages(QIODevice& file, const QString& title, Paper paper, qreal smallestText)
    : m_writer(&file), m_appearance(themeOfPaper(smallestText), TextCache::Medium::Document),
      m_qPainter(setUpForPaper(m_writer, title, paper)), m_painter(m_qPainter, m_appearance)
{
    const qreal scale = m_writer.width() / paperWidth;
    m_qPainter.scale(scale, scale);
}

} // namespace huffviz
