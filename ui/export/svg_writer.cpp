#include "ui/export/svg_writer.h"

#include "core/text/language.h"

#include <QBuffer>
#include <QPaintEngine>
#include <QPainterPath>
#include <QXmlStreamWriter>

namespace huffviz {
namespace {

QString svgNumbers(const QList<qreal>& numbers, int decimals = 3)
{
    QStringList parts;
    for (const qreal number : numbers) {
        parts << formatRounded(number, decimals);
    }
    return parts.join(u' ');
}

QString pathData(const QPainterPath& path)
{
    QString data;
    QPointF start;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        data += element.isMoveTo()    ? u'M'
                : element.isLineTo()  ? u'L'
                : element.isCurveTo() ? u'C'
                                      : u' ';
        data += svgNumbers({element.x, element.y});
        // Qt closes a shape by coming back to its start. SVG must be told, or it leaves a notch.
        const bool isLast =
            index + 1 == path.elementCount() || path.elementAt(index + 1).isMoveTo();
        if (element.isMoveTo()) {
            start = element;
        } else if (isLast && QPointF(element) == start) {
            data += u'Z';
        }
    }
    return data;
}

/// A reader may lack our typefaces, so the list ends in a kind that every reader has.
QString cssFamilies(const QFont& font)
{
    QString list;
    for (const QString& family : font.families()) {
        list += u'\'' + family + "', ";
    }
    return list + (font.styleHint() == QFont::Monospace ? "monospace" : "sans-serif");
}

/// XML has no way to write most control characters.
QString legalInXml(QString text)
{
    std::ranges::replace_if(
        text, [](QChar c) { return c < u' ' || c >= QChar(0xFFFE); }, QChar::ReplacementCharacter);
    return text;
}

class SvgEngine : public QPaintEngine {
public:
    SvgEngine(QIODevice& file, QSizeF size) : QPaintEngine(AllFeatures), m_xml(&file)
    {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(0);
        m_xml.writeStartDocument();
        m_xml.writeStartElement("svg");
        set("xmlns", "http://www.w3.org/2000/svg");
        set("xmlns:xlink", "http://www.w3.org/1999/xlink");
        set("width", size.width());
        set("height", size.height());
        set("viewBox", svgNumbers({0, 0, size.width(), size.height()}));
        m_xml.writeTextElement("title", Tr::tr("Huffman coding"));
        m_xml.writeTextElement("desc", Tr::tr("Made with huffviz"));
    }

    Type type() const override { return SVG; }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override
    {
        m_xml.writeEndDocument();
        return true;
    }

    /// Each element takes its pen, brush and transform from the painter; a clip is a group.
    void updateState(const QPaintEngineState& changes) override
    {
        if (changes.state().testAnyFlags(DirtyClipPath | DirtyClipRegion | DirtyClipEnabled)) {
            m_hasNewClip = true;
        }
    }

    void drawPath(const QPainterPath& path) override { writePath(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        writePath(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void drawTextItem(const QPointF& start, const QTextItem& item) override
    {
        const QFont font = item.font();
        startElement("text");
        set("x", start.x());
        set("y", start.y());
        set("font-family", cssFamilies(font));
        set("font-size", QFontInfo(font).pixelSize());
        set("font-weight", font.weight());
        if (item.text().size() > 1) {
            set("textLength", item.width()); // In another typeface it still fits its place.
        }
        setColour("fill", painter()->pen().brush());
        set("xml:space", "preserve");
        m_xml.writeCharacters(legalInXml(item.text()));
        m_xml.writeEndElement();
    }

    void drawPixmap(const QRectF& place, const QPixmap& pixmap, const QRectF& part) override
    {
        drawImage(place, pixmap.toImage(), part, {});
    }

    void drawImage(const QRectF& place, const QImage& image, const QRectF& part,
                   Qt::ImageConversionFlags /*flags*/) override
    {
        QBuffer png;
        image.copy(part.toRect()).save(&png, "PNG");
        startElement("image");
        set("x", place.x());
        set("y", place.y());
        set("width", place.width());
        set("height", place.height());
        set("preserveAspectRatio", "none");
        set("xlink:href", "data:image/png;base64," + png.data().toBase64());
        m_xml.writeEndElement();
    }

private:
    void set(const QString& name, const QString& value) { m_xml.writeAttribute(name, value); }
    void set(const QString& name, qreal number) { set(name, svgNumbers({number})); }

    void setColour(const QString& name, const QBrush& brush)
    {
        set(name, brush.style() == Qt::NoBrush ? "none" : brush.color().name());
        if (brush.color().alpha() < 255) {
            set(name + "-opacity", brush.color().alphaF());
        }
    }

    void setStroke(const QPen& pen)
    {
        const qreal width = pen.widthF() > 0 ? pen.widthF() : 1;
        setColour("stroke", pen.brush());
        set("stroke-width", width);
        set("stroke-linecap", pen.capStyle() == Qt::FlatCap    ? "butt"
                              : pen.capStyle() == Qt::RoundCap ? "round"
                                                               : "square");
        set("stroke-linejoin", pen.joinStyle() == Qt::BevelJoin   ? "bevel"
                               : pen.joinStyle() == Qt::RoundJoin ? "round"
                                                                  : "miter");
        if (QList<qreal> dashes = pen.dashPattern(); !dashes.isEmpty()) {
            for (qreal& dash : dashes) {
                dash *= width; // Qt measures them in widths of the pen.
            }
            set("stroke-dasharray", svgNumbers(dashes));
        }
    }

    void writePath(const QPainterPath& path, const QBrush& fill)
    {
        startElement("path");
        set("d", pathData(path));
        setColour("fill", fill);
        if (fill.style() != Qt::NoBrush && path.fillRule() == Qt::OddEvenFill) {
            set("fill-rule", "evenodd");
        }
        if (painter()->pen().style() != Qt::NoPen) {
            setStroke(painter()->pen());
        }
        m_xml.writeEndElement();
    }

    void startElement(const QString& name)
    {
        if (std::exchange(m_hasNewClip, false)) {
            changeClip();
        }
        m_xml.writeStartElement(name);
        if (const QTransform t = painter()->combinedTransform(); !t.isIdentity()) {
            set("transform",
                "matrix(" + svgNumbers({t.m11(), t.m12(), t.m21(), t.m22(), t.dx(), t.dy()}, 5) +
                    u')');
        }
        if (painter()->opacity() < 1) {
            set("opacity", painter()->opacity());
        }
    }

    void changeClip()
    {
        if (std::exchange(m_isClipped, painter()->hasClipping())) {
            m_xml.writeEndElement();
        }
        if (!m_isClipped) {
            return;
        }
        const QString id = "clip" + QString::number(++m_clips);
        m_xml.writeStartElement("clipPath");
        set("id", id);
        m_xml.writeEmptyElement("path");
        set("d", pathData(painter()->combinedTransform().map(painter()->clipPath())));
        m_xml.writeEndElement();
        m_xml.writeStartElement("g");
        set("clip-path", "url(#" + id + u')');
    }

    QXmlStreamWriter m_xml;
    bool m_hasNewClip = false;
    bool m_isClipped = false;
    int m_clips = 0;
};

class SvgDevice : public QPaintDevice {
public:
    SvgDevice(QIODevice& file, QSizeF size) : m_size(size), m_engine(file, size) {}

    QPaintEngine* paintEngine() const override { return &m_engine; }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        constexpr int dotsPerInch = 96;
        switch (metric) {
        case PdmWidth:
            return qRound(m_size.width());
        case PdmHeight:
            return qRound(m_size.height());
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return dotsPerInch;
        case PdmDepth:
            return 32;
        case PdmDevicePixelRatio:
            return 1;
        default:
            return QPaintDevice::metric(metric);
        }
    }

private:
    QSizeF m_size;
    mutable SvgEngine m_engine;
};

} // namespace

std::unique_ptr<QPaintDevice> makeSvgWriter(QIODevice& file, QSizeF size)
{
    return std::make_unique<SvgDevice>(file, size);
}

} // namespace huffviz
