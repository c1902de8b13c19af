#include "ui/panels/message_strip.h"

#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <limits>

namespace huffviz {
namespace {

/// Of the monospaced face, as a share of its size.
constexpr qreal letterWidth = 0.6;
constexpr qreal topPadding = 4;
/// A longer message is laid out in blocks of this many cells: the one that the step is in.
constexpr qsizetype blockSize = 200'000;

} // namespace

MessageStrip::MessageStrip(AppState& state, const Appearance& appearance)
    : ScrollingCanvas(state, appearance)
{
    setAccessibleName(tr("Message"));
    connect(&state, &AppState::timelineChanged, this, [this] { m_isStale = true; });
    connect(&state, &AppState::runChanged, this, [this] { m_isStale = true; });
    connect(&state, &AppState::stepChanged, this, &MessageStrip::showStep);
    animate();
}

void MessageStrip::showStep()
{
    if (m_isStale || state().isEmpty() || currentTask() != m_task ||
        currentCell() / blockSize != m_lineStarts.front() / blockSize) {
        reflow();
    } else {
        scrollToStep();
    }
}

MessageStrip::Task MessageStrip::currentTask() const
{
    const Phase phase = state().snapshot().phase;
    return phase == Phase::Count    ? Task::Counting
           : phase == Phase::Decode ? Task::Decoding
                                    : Task::Encoding;
}

const CompactMessage& MessageStrip::message() const
{
    const Timeline& timeline = state().timeline();
    return m_task == Task::Counting   ? timeline.run().alphabet().message
           : m_task == Task::Encoding ? timeline.message()
                                      : timeline.decoded();
}

qsizetype MessageStrip::cellCount() const
{
    const bool hasRest = m_task == Task::Decoding && !state().timeline().undecodedBits().empty();
    return std::ssize(message()) + (hasRest ? 1 : 0);
}

const std::string& MessageStrip::bitsOf(qsizetype cell) const
{
    const CompactMessage& symbols = message();
    return cell < std::ssize(symbols) ? state().run().code()[symbols[cell]]
                                      : state().timeline().undecodedBits();
}

/// Bits that are being decoded stand evenly, so that nothing gives away where a word ends.
qreal MessageStrip::bitPitch() const
{
    return 1.25 * m_metrics.bitSize;
}

qreal MessageStrip::widthOf(qsizetype cell) const
{
    return widthFor(cell < std::ssize(message()) ? m_signWidths[message()[cell]] : 0,
                    bitsOf(cell).size());
}

qreal MessageStrip::widthFor(qreal signWidth, std::size_t bitCount) const
{
    const auto count = static_cast<qreal>(bitCount);
    if (m_task == Task::Decoding) {
        return count * bitPitch();
    }
    const qreal sign = signWidth * letterWidth * m_metrics.symbolSize + 10;
    const qreal bits = m_task == Task::Encoding ? count * letterWidth * m_metrics.bitSize + 4 : 0;
    return std::max({m_metrics.tileWidth, sign, bits}) + m_metrics.gap;
}

qreal MessageStrip::lineHeight() const
{
    return m_metrics.tileHeight + m_metrics.gap +
           (m_task == Task::Counting ? 2 : 1.6 * m_metrics.bitSize);
}

int MessageStrip::visibleLines() const
{
    return std::max(
        1, static_cast<int>((content().height() - topPadding + m_metrics.gap) / lineHeight()));
}

bool MessageStrip::breakLines(qsizetype mostLines)
{
    const qreal room = content().width() + m_metrics.gap;
    const qsizetype first = currentCell() / blockSize * blockSize;
    const qsizetype count = std::min(cellCount(), first + blockSize);
    m_lineStarts.assign(1, first);
    std::vector<qreal> widths(m_signWidths.size());
    std::ranges::transform(
        m_signWidths, state().run().code(), widths.begin(),
        [this](qreal sign, const std::string& word) { return widthFor(sign, word.size()); });
    const qsizetype length = std::ssize(message());
    auto symbol = message().iteratorAt(std::min(first, length));
    qreal used = 0;
    for (qsizetype cell = first; cell < count; ++cell) {
        const qreal width = cell < length ? widths[*symbol++] : widthOf(cell);
        if (used + width > room && used > 0) {
            if (std::ssize(m_lineStarts) == mostLines) {
                return false;
            }
            m_lineStarts.push_back(cell);
            used = 0;
        }
        used += width;
    }
    m_lineStarts.push_back(count);
    return true;
}

void MessageStrip::reflow()
{
    if (state().isEmpty()) {
        setLines(0, 1);
        return;
    }
    m_task = currentTask();
    if (std::exchange(m_isStale, false)) {
        m_signWidths.clear();
        for (const Symbol& symbol : state().run().alphabet().symbols) {
            m_signWidths.push_back(static_cast<qreal>(
                std::min<qsizetype>(14, terminalWidth(symbolSign(symbol.text)))));
        }
    }

    // The largest tiles with which the whole message is in view, on one line if they can be large.
    constexpr Metrics large{54, 40, 20, 17, 5};
    constexpr Metrics medium{42, 38, 19, 16, 4};
    constexpr Metrics small{28, 27, 16, 13.5, 3};
    constexpr Metrics tiny{24, 27, 15, 12, 3};
    const auto fits = [this](const Metrics& metrics, bool onOneLine) {
        m_metrics = metrics;
        return breakLines(onOneLine ? 1 : visibleLines());
    };
    if (!fits(large, true) && !fits(medium, true) && !fits(medium, false) && !fits(small, false) &&
        !fits(tiny, false)) {
        m_metrics = small;
        breakLines(std::numeric_limits<qsizetype>::max());
    }
    setLines(static_cast<int>(m_lineStarts.size()) - 1, visibleLines());
    scrollToStep();
}

qsizetype MessageStrip::currentCell() const
{
    const Snapshot& snapshot = state().snapshot();
    const Progress& progress = snapshot.progress;
    return snapshot.phase == Phase::Summary
               ? 0
               : std::max<qsizetype>(0, progress.symbols - (progress.bitsIntoWord > 0 ? 0 : 1));
}

void MessageStrip::scrollToStep()
{
    const qsizetype cell = currentCell();
    const auto line =
        static_cast<int>(std::ranges::upper_bound(m_lineStarts, cell) - m_lineStarts.begin()) - 1;
    scrollTo(line - line % visibleLines());
}

void MessageStrip::draw(const ThemedPainter& painter)
{
    const QRectF room = content();
    const int lines = static_cast<int>(m_lineStarts.size()) - 1;
    const int shown = std::min(lines, visibleLines());
    const qreal spare = room.height() - topPadding - shown * lineHeight();
    qreal y = topPadding + std::clamp(spare / 2, 0.0, 12.0);
    for (int line = firstLine(); line < firstLine() + shown; ++line, y += lineHeight()) {
        qreal x = room.left();
        if (lines == 1 && m_isCentred) {
            qreal spareWidth = room.width();
            for (qsizetype cell = m_lineStarts[0]; cell < m_lineStarts[1]; ++cell) {
                spareWidth -= widthOf(cell);
            }
            x += std::max(0.0, spareWidth / 2);
        }
        for (qsizetype cell = m_lineStarts[line]; cell < m_lineStarts[line + 1]; ++cell) {
            const qreal width = std::min(widthOf(cell), room.width());
            if (m_task == Task::Decoding) {
                drawDecoded(painter, {x, y, width, lineHeight() - m_metrics.gap}, cell);
            } else {
                drawEncoded(painter, {x, y, width - m_metrics.gap, lineHeight() - m_metrics.gap},
                            cell);
            }
            x += width;
        }
    }
}

qreal MessageStrip::doneShare(qsizetype cell) const
{
    const Progress& progress = state().snapshot().progress;
    if (cell >= progress.symbols) {
        return 0;
    }
    return cell >= progress.symbols - progress.stride ? state().player().arrival() : 1;
}

bool MessageStrip::isCurrent(qsizetype cell) const
{
    const Progress& progress = state().snapshot().progress;
    return progress.stride > 0 && cell == progress.symbols - 1;
}

void MessageStrip::drawTile(const ThemedPainter& painter, const QRectF& rect, qsizetype cell)
{
    const Theme& theme = painter.theme();
    const SymbolId symbol = message()[cell];
    const qreal done = doneShare(cell);
    const qreal radius = ThemedPainter::tileRadius(rect);
    if (done < 1 && m_task != Task::Decoding) {
        painter.outline(rect, radius, theme.track, 1.3);
    }
    if (done > 0) {
        painter.box(rect, radius, mix(theme.card, painter.theme().symbolColour(symbol), done));
    }
    painter.symbol(
        rect, state().run().alphabet().symbols[symbol].text, m_metrics.symbolSize,
        mix(m_task == Task::Decoding ? theme.card : theme.quietText, theme.onSymbol, done));
    if (isCurrent(cell)) {
        painter.ring(rect, radius, theme.hot, 2.5);
    }
    markSymbol(painter, rect, radius, symbol);
}

void MessageStrip::drawEncoded(const ThemedPainter& painter, const QRectF& rect, qsizetype cell)
{
    drawTile(painter, {rect.topLeft(), QSizeF(rect.width(), m_metrics.tileHeight)}, cell);
    const qreal done = doneShare(cell);
    if (m_task == Task::Counting || done == 0) {
        return;
    }
    const Theme& theme = painter.theme();
    const QColor colour = message()[cell] == state().pointed() ? theme.accent
                          : isCurrent(cell)                    ? theme.hot
                                                               : theme.text;
    const QRectF bits = rect.adjusted(0, m_metrics.tileHeight + 2, 0, 0);
    painter.text(bits.translated(0, -6 * (1 - done)), Qt::AlignHCenter,
                 QString::fromStdString(bitsOf(cell)), type::code.sized(m_metrics.bitSize),
                 mix(theme.card, colour, done));
    markQuietly(painter, bits, message()[cell]);
}

QColor MessageStrip::colourOfRead(const Theme& theme, qsizetype cell) const
{
    const Progress& progress = state().snapshot().progress;
    if (cell < progress.symbols) {
        return message()[cell] == state().pointed() ? theme.accent
               : isCurrent(cell)                    ? theme.hot
                                                    : theme.text;
    }
    return !progress.isDone                     ? theme.hot
           : state().timeline().endsInPadding() ? theme.quietText
                                                : theme.error;
}

void MessageStrip::drawDecoded(const ThemedPainter& painter, const QRectF& rect, qsizetype cell)
{
    const Theme& theme = painter.theme();
    const Progress& progress = state().snapshot().progress;
    const std::string& bits = bitsOf(cell);
    const auto count = static_cast<int>(bits.size());
    const bool isDone = cell < progress.symbols;
    const bool isStuck = progress.isDone && !isDone;
    const bool isOpen = cell == progress.symbols && progress.bitsIntoWord > 0;
    const int read = isDone || isStuck ? count : isOpen ? progress.bitsIntoWord : 0;
    const QColor readColour = colourOfRead(painter.theme(), cell);

    // A word longer than the line is squeezed, and cut where squeezing ends.
    const qreal pitch = std::max(rect.width() / count, 0.45 * m_metrics.bitSize);
    QRectF place(rect.left(), rect.top() - 2, pitch, rect.height() - m_metrics.tileHeight);
    for (int bit = 0; bit < count && place.left() < rect.right() - 1;
         ++bit, place.translate(pitch, 0)) {
        const bool isCursor = bit == read - 1 && !isStuck && (isOpen || isCurrent(cell));
        if (isCursor) {
            painter.box(place, 4, theme.hotSoft);
        }
        painter.text(place, Qt::AlignHCenter, QString(QLatin1Char(bits[bit])),
                     (bit < read ? type::currentCode : type::code).sized(m_metrics.bitSize),
                     bit < read ? readColour : theme.quietText);
    }

    const QRectF tile(rect.left() + 1.5, rect.bottom() - m_metrics.tileHeight,
                      std::min(rect.width(), read * pitch) - 3, m_metrics.tileHeight);
    if (isDone) {
        drawTile(painter, tile, cell);
    } else if (read > 0) {
        painter.outline(tile, ThemedPainter::tileRadius(tile), readColour, 1.4, Qt::DashLine);
        painter.sign(tile, "?", m_metrics.symbolSize, readColour);
    }
}

} // namespace huffviz
