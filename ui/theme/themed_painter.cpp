#include "ui/theme/themed_painter.h"

#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

constexpr qreal capHeight = 0.727;

// Our monospaced face lacks the signs of keys, and a search of the system's fonts is slow.
TextStyle styleOfSign(const QString& sign, qreal size)
{
    const bool hasKeySign =
        std::ranges::any_of(sign, [](QChar c) { return QStringView(u"␣⇥↵").contains(c); });
    return {hasKeySign ? Face::Strong : Face::MonoBold, size};
}

} // namespace

ThemedPainter::ThemedPainter(QPainter& painter, const Appearance& appearance,
                             QStringList* transcript)
    : m_painter(painter), m_appearance(appearance), m_theme(appearance.theme()),
      m_textCache(appearance.textCache()), m_transcript(transcript)
{
    m_painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
}

QRectF ThemedPainter::beginCard(const QRect& pixels) const
{
    m_painter.fillRect(pixels, m_theme.card);
    m_painter.scale(m_theme.scale, m_theme.scale);
    return {{0, 0}, QSizeF(pixels.size()) / m_theme.scale};
}

void ThemedPainter::box(const QRectF& rect, qreal radius, const QColor& fill) const
{
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(fill);
    m_painter.drawRoundedRect(rect, radius, radius);
}

void ThemedPainter::outline(const QRectF& rect, qreal radius, const QColor& colour, qreal width,
                            Qt::PenStyle style) const
{
    const qreal half = width / 2;
    m_painter.setPen(QPen(colour, width, style));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRoundedRect(rect.adjusted(half, half, -half, -half), radius - half,
                              radius - half);
}

void ThemedPainter::ring(const QRectF& rect, qreal radius, const QColor& colour, qreal width) const
{
    const qreal out = 0.8 * width;
    outline(rect.adjusted(-out, -out, out, out), radius + out, colour, width);
}

void ThemedPainter::line(QPointF from, QPointF to, const QColor& colour, qreal width) const
{
    m_painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    m_painter.drawLine(from, to);
}

qreal ThemedPainter::width(const QString& text, TextStyle style) const
{
    return m_textCache.width(text, style);
}

void ThemedPainter::text(const QRectF& rect, Qt::Alignment side, const QString& text,
                         TextStyle style, const QColor& colour) const
{
    if (text.isEmpty()) {
        return;
    }
    if (m_transcript != nullptr) {
        *m_transcript << text;
    }
    style.size = std::max(style.size, m_theme.smallestText);
    QString shown = text;
    qreal shownWidth = width(shown, style);
    const auto overflows = [&] { return shownWidth > rect.width() + 0.01; };
    // In a few fixed steps, because each size has its own cache of drawn letters.
    for (int step = 0; step < 3 && overflows(); ++step) {
        const qreal size = std::max(0.9 * style.size, m_theme.smallestText);
        shownWidth *= size / std::exchange(style.size, size);
    }
    if (overflows()) {
        const qreal share = std::max(0.0, rect.width() / shownWidth);
        auto kept = static_cast<qsizetype>(static_cast<qreal>(characterCount(text)) * share);
        for (; kept >= 0 && overflows(); --kept) {
            shown = shortened(text, kept);
            shownWidth = width(shown, style);
        }
    }
    const qreal spare = rect.width() - shownWidth;
    const qreal indent = side.testFlag(Qt::AlignRight)     ? spare
                         : side.testFlag(Qt::AlignHCenter) ? spare / 2
                                                           : 0;
    m_painter.setPen(colour);
    m_textCache.draw(m_painter,
                     {rect.left() + indent, rect.center().y() + capHeight * style.size / 2}, shown,
                     style);
}

qreal ThemedPainter::paragraphHeight(const QString& text, TextStyle style, qreal width) const
{
    return static_cast<qreal>(m_textCache.wrapped(text, style, width).size()) * lineSpacing *
           style.size;
}

void ThemedPainter::paragraph(const QRectF& rect, Qt::Alignment side, const QString& text,
                              TextStyle style, const QColor& colour) const
{
    const QStringList lines = m_textCache.wrapped(text, style, rect.width());
    QRectF row(rect.topLeft(), QSizeF(rect.width(), lineSpacing * style.size));
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const bool isLast = row.bottom() + row.height() > rect.bottom() + 1;
        this->text(row, side, isLast ? lines.sliced(index).join(u' ') : lines[index], style,
                   colour);
        if (isLast) {
            return;
        }
        row.translate(0, row.height());
    }
}

qreal ThemedPainter::signWidth(const QString& sign, qreal size) const
{
    return width(sign, styleOfSign(sign, size));
}

void ThemedPainter::sign(const QRectF& rect, const QString& sign, qreal size,
                         const QColor& colour) const
{
    // Most symbols are small letters, whose middle is lower than that of capitals.
    const qreal lift = size * (sign == u'␣' ? 0.2 : 0.04);
    text(rect.translated(0, -lift), Qt::AlignHCenter, sign, styleOfSign(sign, size), colour);
}

void ThemedPainter::symbol(const QRectF& rect, const QString& symbol, qreal size,
                           const QColor& colour) const
{
    sign(rect, symbolSign(symbol), size, colour);
}

void ThemedPainter::tile(const QRectF& rect, int symbolId, const QString& symbol, qreal size) const
{
    box(rect, tileRadius(rect), symbolId < 0 ? m_theme.track : m_theme.symbolColour(symbolId));
    this->symbol(rect.adjusted(1, 0, -1, 0), symbol, size,
                 symbolId < 0 ? m_theme.text : m_theme.onSymbol);
}

qreal ThemedPainter::tileRadius(const QRectF& rect)
{
    return 0.2 * std::min(rect.width(), rect.height());
}

} // namespace huffviz
