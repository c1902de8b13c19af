// Painting a PDF in a way that survives a lack of memory.
#pragma once

#include <QPaintEngine>
#include <QPdfWriter>

#include <functional>

namespace huffviz {

/// A PDF is written when its painter ends, which takes memory. That is not left to the painter's
/// destructor, where std::bad_alloc would end the program.
inline void paintPdf(QPdfWriter& writer, const std::function<void(QPainter&)>& paint)
{
    QPainter painter(&writer);
    try {
        paint(painter);
        painter.end();
    } catch (const std::bad_alloc&) {
        if (painter.isActive()) {
            painter.paintEngine()->setActive(false);
        }
        throw;
    }
}

} // namespace huffviz
