// A paint device that writes SVG. Qt's own is in Qt Svg, which not every package can be built with.
#pragma once

#include <QPaintDevice>
#include <QSizeF>

#include <memory>

class QIODevice;

namespace huffviz {

/// Takes what one QPainter draws in plain colours: shapes, images, and text, which stays text.
std::unique_ptr<QPaintDevice> makeSvgWriter(QIODevice& file, QSizeF size);

} // namespace huffviz
