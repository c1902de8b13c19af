#include "ui/theme/lettering.h"

#include <QPainter>
#include <QTextLayout>

namespace huffviz {
namespace {

/// Each face is shaped at one size and scaled, so that zooming loads no further fonts. That size is
/// near the usual one, because the font engine thickens the strokes of small letters.
constexpr int shapingSize(Face face)
{
    return face == Face::Regular ? 14 : face == Face::Strong ? 16 : 32;
}

constexpr qsizetype mostRemembered = 4000;

} // namespace

const Lettering::Shaped& Lettering::shaped(const QString& text, Face face)
{
    QHash<QString, Shaped>& known = m_byFace[static_cast<int>(face)];
    if (const auto found = known.constFind(text); found != known.constEnd()) {
        return *found;
    }
    if (known.size() >= mostRemembered) {
        known.clear();
    }
    QTextLayout layout(text, fontOf(face, shapingSize(face)));
    QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
    option.setTextDirection(Qt::LeftToRight);
    option.setWrapMode(QTextOption::NoWrap);
    option.setUseDesignMetrics(true);
    option.setFlags(QTextOption::IncludeTrailingSpaces);
    layout.setTextOption(option);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    return *known.insert(text, {layout.glyphRuns(), line.naturalTextWidth(), line.ascent()});
}

qreal Lettering::width(const QString& text, TextStyle style)
{
    return shaped(text, style.face).width * style.size / shapingSize(style.face);
}

QStringList Lettering::wrapped(const QString& text, TextStyle style, qreal lineWidth)
{
    if (width(text, style) <= lineWidth) {
        return {text};
    }
    QStringList lines;
    qreal used = 0;
    for (const QString& word : text.split(u' ')) {
        const qreal wordWidth = width(u' ' + word, style);
        if (lines.isEmpty() || used + wordWidth > lineWidth) {
            lines << word;
            used = width(word, style);
        } else {
            lines.back() += u' ' + word;
            used += wordWidth;
        }
    }
    return lines;
}

void Lettering::draw(QPainter& painter, QPointF start, const QString& text, TextStyle style)
{
    const Shaped& glyphs = shaped(text, style.face);
    const QTransform outer = painter.transform();
    const qreal scale = style.size / shapingSize(style.face);
    painter.setTransform(QTransform(scale, 0, 0, scale, start.x(), start.y()) * outer);
    for (const QGlyphRun& run : glyphs.runs) {
        painter.drawGlyphRun({0, -glyphs.ascent}, run);
    }
    painter.setTransform(outer);
}

} // namespace huffviz
