// A paint device that keeps each piece of text as it was really drawn, after any cutting.
#pragma once

#include <QFontMetricsF>
#include <QPaintEngine>

namespace huffviz::testing {

/// It sees only text that is drawn for a document.
class TextRecorder : public QPaintDevice {
public:
    struct Piece {
        QString text;
        /// From the baseline to the height of capitals.
        QRectF rect;
    };

    const std::vector<Piece>& pieces() const { return m_engine.pieces; }
    QPaintEngine* paintEngine() const override { return &m_engine; }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        constexpr int dotsPerInch = 96;
        constexpr int large = 10'000;
        switch (metric) {
        case PdmWidth:
        case PdmHeight:
            return large;
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return dotsPerInch;
        }
    }

private:
    struct Engine : QPaintEngine {
        Engine() : QPaintEngine(AllFeatures) {}

        using QPaintEngine::drawPolygon;
        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        Type type() const override { return User; }
        void updateState(const QPaintEngineState& /*state*/) override {}
        void drawPath(const QPainterPath& /*path*/) override {}
        void drawPolygon(const QPointF* /*points*/, int /*count*/,
                         PolygonDrawMode /*mode*/) override
        {
        }
        void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/,
                        const QRectF& /*from*/) override
        {
        }
        void drawTextItem(const QPointF& start, const QTextItem& item) override
        {
            const qreal height = QFontMetricsF(item.font()).capHeight();
            pieces.push_back(
                {item.text(), painter()->transform().mapRect(
                                  QRectF(start.x(), start.y() - height, item.width(), height))});
        }

        std::vector<Piece> pieces;
    };

    mutable Engine m_engine;
};

} // namespace huffviz::testing
