#include "ui/experiments/bit_strip.h"

#include "core/text/language.h"

#include <QKeyEvent>

namespace huffviz {
namespace {

constexpr qreal laneNames = 44;
constexpr qreal lowestLane = 27;
constexpr qreal lineGap = 14;

} // namespace

BitStrip::BitStrip(const QString& title, AppState& state, const Appearance& appearance)
    : ScrollingCanvas(state, appearance), m_title(title)
{
    setAccessibleName(title);
    setFocusPolicy(Qt::StrongFocus);
    connect(&m_reading, &QVariantAnimation::valueChanged, this, qOverload<>(&BitStrip::update));
    connect(&m_reading, &QVariantAnimation::finished, this, qOverload<>(&BitStrip::update));
}

void BitStrip::showTransmission(const Alphabet& alphabet, Transmission transmission,
                                std::set<std::size_t> flipped, std::optional<std::size_t> changedAt)
{
    m_alphabet = alphabet;
    m_transmission = std::move(transmission);
    m_flipped = std::move(flipped);
    m_cursor = std::min(m_cursor, m_transmission.bits.size() - 1);
    m_reading.stop();
    if (changedAt && !appearance().theme().reducesMotion) {
        m_reading.setStartValue(static_cast<qreal>(*changedAt));
        m_reading.setEndValue(
            static_cast<qreal>(std::min(m_transmission.bits.size(), *changedAt + 40)));
        m_reading.setDuration(duration::rest);
        m_reading.start();
    }
    setAccessibleDescription(tr("%1, %2 lost")
                                 .arg(bitsPhrase(std::ssize(m_transmission.bits), 2),
                                      symbolsPhrase(m_transmission.lostCount())));
    reflow();
    update();
}

std::size_t BitStrip::bitsPerLine() const
{
    return std::max<std::size_t>(
        1, static_cast<std::size_t>((content().width() - laneNames) / m_pitch + 0.01));
}

int BitStrip::visibleLines() const
{
    return std::max(1, static_cast<int>((content().height() - measure::headerHeight + 10) /
                                        (3 * m_laneHeight + lineGap)));
}

void BitStrip::reflow()
{
    const auto bits = static_cast<qreal>(std::max<std::size_t>(1, m_transmission.bits.size()));
    const qreal width = content().width() - laneNames;
    const bool isOneLine = width / bits >= 16;
    m_laneHeight = isOneLine
                       ? std::clamp((content().height() - measure::headerHeight - lineGap) / 3,
                                    lowestLane, 44.0)
                       : lowestLane;
    m_pitch = std::clamp(width / std::ceil(bits / (isOneLine ? 1 : visibleLines())), 15.0, 36.0);
    setLines(static_cast<int>((m_transmission.bits.size() + bitsPerLine() - 1) / bitsPerLine()),
             visibleLines());
}

QRectF BitStrip::placeOf(Lane lane, std::size_t bit, std::size_t count) const
{
    const int line = static_cast<int>(bit / bitsPerLine()) - firstLine();
    if (line < 0 || line >= visibleLines()) {
        return {};
    }
    return {content().left() + laneNames + static_cast<qreal>(bit % bitsPerLine()) * m_pitch,
            measure::headerHeight + line * (3 * m_laneHeight + lineGap) +
                static_cast<int>(lane) * m_laneHeight,
            static_cast<qreal>(count) * m_pitch - 2, m_laneHeight - 2};
}

QRectF BitStrip::placeOfBit(std::size_t bit) const
{
    const qreal scale = appearance().theme().scale;
    return QTransform::fromScale(scale, scale).mapRect(placeOf(Lane::Bits, bit, 1));
}

void BitStrip::forEachPart(Lane lane, std::size_t start, std::size_t length,
                           const std::function<void(const QRectF&)>& visit) const
{
    for (const std::size_t end = start + length; start < end;) {
        const std::size_t count = std::min(end - start, bitsPerLine() - start % bitsPerLine());
        if (const QRectF place = placeOf(lane, start, count); !place.isNull()) {
            visit(place);
        }
        start += count;
    }
}

void BitStrip::draw(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    drawTitle(painter, area().adjusted(0, 0, -6, 0), m_title, accessibleDescription());
    const std::array names{tr("Sent"), tr("Bits"), tr("Read")};
    for (const Lane lane : {Lane::Sent, Lane::Bits, Lane::Received}) {
        const QRectF first = placeOf(lane, firstLine() * bitsPerLine(), 1);
        painter.text({content().left(), first.top(), laneNames, first.height()}, Qt::AlignLeft,
                     names[static_cast<int>(lane)], type::caption, theme.quietText);
    }
    const std::vector<std::size_t>& starts = m_transmission.starts;
    for (std::size_t index = 0; index < m_alphabet.message.size(); ++index) {
        const SymbolId symbol = m_alphabet.message[index];
        forEachPart(
            Lane::Sent, starts[index], starts[index + 1] - starts[index], [&](const QRectF& place) {
                painter.tile(place, symbol, m_alphabet.symbols[symbol].text, 0.55 * m_laneHeight);
            });
    }
    drawBits(painter);
    drawReceived(painter);
}

void BitStrip::drawBits(const ThemedPainter& painter) const
{
    const Theme& theme = painter.theme();
    for (std::size_t bit = 0; bit < m_transmission.bits.size(); ++bit) {
        forEachPart(Lane::Bits, bit, 1, [&](const QRectF& place) {
            const bool isFlipped = m_flipped.contains(bit);
            if (isFlipped || (bit == m_cursor && underMouse())) {
                painter.box(place, 4, isFlipped ? theme.error : theme.accentSoft);
            }
            if (bit == m_cursor && hasFocus() && m_showsCursor) {
                painter.ring(place, 4, theme.accent, 2);
            }
            painter.text(place, Qt::AlignHCenter, QString(QLatin1Char(m_transmission.bits[bit])),
                         isFlipped ? type::symbol : type::input,
                         isFlipped ? theme.card : theme.text);
        });
    }
}

/// A wrong symbol is hollow, so that colour is not the only signal.
void BitStrip::drawReceived(const ThemedPainter& painter) const
{
    const Theme& theme = painter.theme();
    const auto ids = m_alphabet.index();
    for (const Received& piece : m_transmission.received) {
        const bool isReading = m_reading.state() == QAbstractAnimation::Running;
        const auto end = static_cast<qreal>(piece.start + piece.length);
        if (isReading && end > m_reading.currentValue().toReal() &&
            end <= m_reading.endValue().toReal()) {
            continue;
        }
        forEachPart(Lane::Received, piece.start, piece.length, [&](const QRectF& place) {
            if (piece.isRight) {
                painter.tile(place, ids.value(piece.symbol), piece.symbol, 0.55 * m_laneHeight);
                return;
            }
            painter.box(place, ThemedPainter::tileRadius(place), theme.errorSoft);
            painter.outline(place, ThemedPainter::tileRadius(place), theme.error, 1.6);
            painter.symbol(place, piece.symbol.isEmpty() ? "?" : piece.symbol, 0.55 * m_laneHeight,
                           theme.error);
        });
    }
}

std::optional<std::size_t> BitStrip::bitAt(QPointF pixel) const
{
    for (std::size_t bit = 0; bit < m_transmission.bits.size(); ++bit) {
        if (const QRectF place = placeOf(Lane::Bits, bit, 1);
            !place.isNull() && place.adjusted(-1, -8, 1, 8).contains(pointOf(pixel))) {
            return bit;
        }
    }
    return std::nullopt;
}

void BitStrip::mousePressEvent(QMouseEvent* event)
{
    m_showsCursor = false;
    if (const std::optional<std::size_t> bit = bitAt(event->position());
        bit && event->button() == Qt::LeftButton) {
        emit flipWanted(*bit);
    }
}

void BitStrip::mouseMoveEvent(QMouseEvent* event)
{
    const std::optional<std::size_t> bit = bitAt(event->position());
    setCursor(bit ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_cursor = bit.value_or(m_cursor);
    update();
}

void BitStrip::keyPressEvent(QKeyEvent* event)
{
    const std::size_t count = m_transmission.bits.size();
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        m_cursor = (m_cursor + (event->key() == Qt::Key_Left ? count - 1 : 1)) % count;
        scrollTo(static_cast<int>(m_cursor / bitsPerLine()) / visibleLines() * visibleLines());
    } else if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Return) {
        emit flipWanted(m_cursor);
    } else {
        ScrollingCanvas::keyPressEvent(event);
        return;
    }
    m_showsCursor = true;
    update();
}

} // namespace huffviz
