#include "ui/theme/themed_painter.h"

#include "core/text/rounding.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "ui/theme/text_observer.h"

#include <QScopedValueRollback>
#include <QWidget>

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
    : m_painter(painter), m_appearance(appearance), m_transcript(transcript)
{
    m_painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
}

ThemedPainter::ThemedPainter(QWidget* widget, const Appearance& appearance)
    : m_own(new QPainter(widget)), m_painter(*m_own), m_appearance(appearance),
      m_observer(widget->findChild<TextObserver*>({}, Qt::FindDirectChildrenOnly))
{
    if (m_observer != nullptr) {
        m_observer->begin();
    }
    if (widget->testAttribute(Qt::WA_OpaquePaintEvent)) {
        m_painter.fillRect(widget->rect(), m_theme.card);
    }
    m_painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    m_painter.scale(m_theme.scale, m_theme.scale);
}

QRectF ThemedPainter::area() const
{
    return m_theme.inPoints(m_painter.window());
}

void ThemedPainter::fade(qreal opacity, qreal strength) const
{
    m_painter.setOpacity(opacity);
    m_strength = strength;
}

void ThemedPainter::box(const QRectF& rect, qreal radius, const QColor& fill) const
{
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(faded(fill));
    m_painter.drawRoundedRect(rect, radius, radius);
}

void ThemedPainter::outline(const QRectF& rect, qreal radius, const QColor& colour, qreal width,
                            Qt::PenStyle style) const
{
    const qreal half = width / 2;
    m_painter.setPen(QPen(faded(colour), width, style));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRoundedRect(rect.adjusted(half, half, -half, -half), radius - half,
                              radius - half);
}

void ThemedPainter::ring(const QRectF& rect, qreal radius, const QColor& colour, qreal width) const
{
    const qreal out = 0.8 * width;
    outline(rect.adjusted(-out, -out, out, out), radius + out, colour, width);
}

void ThemedPainter::line(QPointF from, QPointF to, const QColor& colour, qreal width,
                         Qt::PenStyle style) const
{
    m_painter.setPen(QPen(faded(colour), width, style, Qt::FlatCap));
    m_painter.drawLine(from, to);
}

void ThemedPainter::polyline(const QList<QPointF>& points, const QColor& colour, qreal width) const
{
    m_painter.setPen(QPen(faded(colour), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    m_painter.drawPolyline(points);
}

void ThemedPainter::polygon(const QList<QPointF>& corners, const QColor& fill) const
{
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(faded(fill));
    m_painter.drawPolygon(corners);
}

void ThemedPainter::verdict(const QRectF& disc, bool isRight, const QColor& colour) const
{
    const qreal size = disc.height();
    box(disc, size / 2, colour);
    if (isRight) {
        tick(disc, m_theme.card);
        return;
    }
    for (const QPointF arm : {QPointF(0.17, 0.17), QPointF(0.17, -0.17)}) {
        polyline({disc.center() - arm * size, disc.center() + arm * size}, m_theme.card,
                 0.11 * size);
    }
}

void ThemedPainter::tick(const QRectF& square, const QColor& colour) const
{
    const qreal size = square.height();
    const auto at = [&](qreal x, qreal y) { return square.center() + QPointF(x, y) * size; };
    polyline({at(-0.22, 0.01), at(-0.06, 0.17), at(0.23, -0.16)}, colour, 0.11 * size);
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
    // An emoji has colours of its own, which only opacity can fade.
    const qreal opacity = m_painter.opacity();
    const bool fades = m_strength < 1 && needsShaping(shown);
    m_painter.setOpacity(fades ? opacity * m_strength : opacity);
    m_painter.setPen(fades ? colour : faded(colour));
    const QPointF start(rect.left() + indent, rect.center().y() + capHeight * style.size / 2);
    m_textCache.draw(m_painter, start, shown, style);
    m_painter.setOpacity(opacity);
    if (m_observer != nullptr) {
        m_observer->observe(*this, start, shown, style);
    }
}

QString ThemedPainter::fitting(const QStringList& texts, TextStyle style, qreal room) const
{
    constexpr qreal shrinking = 0.81;
    const TextStyle shrunk = style.sized(std::max(shrinking * style.size, m_theme.smallestText));
    return *std::find_if(texts.begin(), texts.end() - 1,
                         [&](const QString& text) { return width(text, shrunk) <= room; });
}

void ThemedPainter::number(const QRectF& rect, Qt::Alignment side, const QString& number,
                           TextStyle style, const QColor& colour) const
{
    style.size = std::max(style.size, m_theme.smallestText);
    if (width(number, style) <= rect.width()) {
        text(rect, side, number, style, colour);
        return;
    }
    const QString shown = fitting(roundedForms(number), style, rect.width());
    // Even the shortest form may be too long. It is then better seen whole, past its place.
    const TextStyle smallest =
        style.sized(std::max(mostShrinking * style.size, m_theme.smallestText));
    const bool isNumber = shown.front().isDigit() || shown.front() == u'≈';
    const qreal lack = isNumber ? std::max(0.0, width(shown, smallest) - rect.width()) : 0;
    text(rect.adjusted(-lack / 2, 0, lack / 2, 0), side, shown, style, colour);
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
    const QScopedValueRollback<TextObserver*> usersText(m_observer, nullptr);
    text(rect.translated(0, -lift), Qt::AlignHCenter, sign, styleOfSign(sign, size), colour);
}

void ThemedPainter::symbol(const QRectF& rect, const QString& symbol, qreal size,
                           const QColor& colour) const
{
    sign(rect, symbolSign(symbol), size, colour);
}

qreal ThemedPainter::tileRadius(const QRectF& rect)
{
    return 0.2 * std::min(rect.width(), rect.height());
}

} // namespace huffviz
