#include "ui/widgets/window_buffer.h"

#include <QBackingStore>
#include <QWidget>

#include <cstring>

namespace huffviz {

std::future<void> clearBufferOf(QWidget& window)
{
    QBackingStore& store = *window.backingStore();
    store.resize(window.size());
    store.beginPaint(window.rect());
    auto* image = dynamic_cast<QImage*>(store.paintDevice());
    store.endPaint();
    if (image == nullptr) {
        return {};
    }
    return std::async(std::launch::async, [pixels = image->bits(), size = image->sizeInBytes()] {
        std::memset(pixels, 0, size);
    });
}

} // namespace huffviz
