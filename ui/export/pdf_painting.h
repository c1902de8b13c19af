// Painting a PDF in a way that survives a lack of memory.
#pragma once

#include <QPaintEngine>
#include <QPdfWriter>

namespace huffviz {

/// A PDF is written when its painter ends, which takes memory. So call end(): in a destructor,
/// std::bad_alloc would end the program, and this one gives the PDF up.
class PdfPainter : public QPainter {
public:
    explicit PdfPainter(QPdfWriter& writer) : QPainter(&writer) {}
    Q_DISABLE_COPY_MOVE(PdfPainter)
    ~PdfPainter()
    {
        if (isActive()) {
            paintEngine()->setActive(false);
        }
    }
};

} // namespace huffviz
