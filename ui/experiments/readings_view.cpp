#include "ui/experiments/readings_view.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr int mostListedReadings = 100;
constexpr qreal readingsTop = 64;
constexpr qreal readingPitch = 33;

QString countSentence(const Weight& count)
{
    const QString digits = exactWeight(count, {});
    if (digits.size() > 15) {
        return ReadingsView::tr("%1.%2… × 10^%3 readings")
            .arg(digits.left(1), digits.mid(1, 3), QString::number(digits.size() - 1));
    }
    return count == 0 ? ReadingsView::tr("No reading")
                      : ReadingsView::tr("%1 reading(s)", nullptr, count == 1 ? 1 : 2)
                            .arg(groupDigits(digits));
}

} // namespace

ReadingsView::ReadingsView(AppState& state, const Appearance& appearance)
    : ScrollingCanvas(state, appearance)
{
}

void ReadingsView::showReadings(const std::string& bits, const CodeTree& tree)
{
    m_bits = bits;
    m_words = tree.words();
    m_readings = bits.empty() ? Readings() : readingsOf(bits, tree, mostListedReadings);
    setAccessibleName(bits.empty() ? tr("Type some bits") : countSentence(m_readings.count));
    const QString exact = exactWeight(m_readings.count, {});
    setToolTip(exact.size() > 15
                   ? "<p>" +
                         tr("Exactly %1").arg(groupDigits(exact).replace(u',', u' ').left(4000)) +
                         "</p>"
                   : QString());
    reflow();
    scrollTo(0);
    update();
}

int ReadingsView::visibleRows() const
{
    return std::max(1, static_cast<int>((content().height() - readingsTop) / readingPitch));
}

void ReadingsView::reflow()
{
    setLines(static_cast<int>(m_readings.listed.size()), visibleRows());
}

void ReadingsView::draw(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    const QRectF room = content();
    const QRectF heading(room.left(), 0, room.width(), 34);
    painter.text(heading, Qt::AlignLeft, accessibleName(), type::figure,
                 m_readings.count == 1 || m_bits.empty() ? theme.text : theme.error);
    if (m_readings.count > mostListedReadings) {
        painter.text(heading.adjusted(painter.width(accessibleName(), type::figure) + 6, 0, 0, 0),
                     Qt::AlignRight, tr("first %1").arg(mostListedReadings), type::caption,
                     theme.quietText);
    }
    if (m_bits.empty()) {
        return;
    }
    // Of many bits, only the first are drawn.
    const qreal pitch = std::clamp(room.width() / static_cast<qreal>(m_bits.size()), 15.0, 56.0);
    const auto fitting = static_cast<std::size_t>(room.width() / pitch + 0.01);
    const std::size_t shown = m_bits.size() > fitting ? fitting - 1 : m_bits.size();
    const auto placeOf = [&](std::size_t bit, std::size_t count, qreal top) {
        return QRectF(room.left() + static_cast<qreal>(bit) * pitch, top,
                      static_cast<qreal>(count) * pitch - 2, readingPitch - 5);
    };
    for (std::size_t bit = 0; bit < std::min(fitting, m_bits.size()); ++bit) {
        painter.text(placeOf(bit, 1, heading.bottom()), Qt::AlignHCenter,
                     bit < shown ? QString(QLatin1Char(m_bits[bit])) : "…", type::input,
                     theme.text);
    }
    qreal top = readingsTop;
    for (const Message& reading : std::span(m_readings.listed).subspan(firstLine())) {
        if (top + readingPitch > room.bottom()) {
            break;
        }
        std::size_t bit = 0;
        for (auto word = reading.begin(); bit < shown; bit += m_words[*word++].digits.size()) {
            painter.tile(placeOf(bit, std::min(m_words[*word].digits.size(), shown - bit), top),
                         *word, m_words[*word].symbol, 16);
        }
        top += readingPitch;
    }
}

} // namespace huffviz
