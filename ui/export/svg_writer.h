// A paint device that writes SVG. Qt's own is in Qt Svg, which not every package can be built with.
#pragma once

#include <QPaintDevice>
#include <QSizeF>

#include <memory>

class QIODevice;

namespace huffviz {

/// Takes what one QPainter draws in plain colours: shapes, images, and text, which stays text.
class SvgWriter : public QPaintDevice {
public:
    SvgWriter(QIODevice& file, QSizeF size, const QString& title, const QString& description);
    ~SvgWriter() override;

    QPaintEngine* paintEngine() const override;

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    QSizeF m_size;
    std::unique_ptr<QPaintEngine> m_engine;
};

} // namespace huffviz
