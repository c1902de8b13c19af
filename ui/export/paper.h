// PDFs that are made to be printed.
#pragma once

#include "ui/export/pdf_painting.h"
#include "ui/theme/themed_painter.h"

namespace huffviz {

/// Local is Letter in a US locale, and A4 elsewhere.
enum class Paper { Local, A4, Letter };

/// Between the margins, in points of the design.
constexpr qreal paperWidth = 720;

/// A PDF that is being painted, from its first page on, in the colours of the light theme.
class PaperPages {
public:
    PaperPages(QIODevice& file, const QString& title, Paper paper, qreal smallestText = 0);

    const ThemedPainter& painter() const { return m_painter; }
    /// Between the margins, in points of the design.
    qreal height() const { return m_writer.height() * paperWidth / m_writer.width(); }
    void startNext() { m_writer.newPage(); }
    /// Call after the last page, or the PDF stays incomplete.
    void finish() { m_qPainter.end(); }

private:
    QPdfWriter m_writer;
    Appearance m_appearance;
    PdfPainter m_qPainter;
    ThemedPainter m_painter;
};

} // namespace huffviz
