#include "ui/experiments/block_plot.h"

#include "core/text/language.h"

namespace huffviz {

BlockPlot::BlockPlot(const Appearance& appearance) : Drawing(appearance)
{
    setAccessibleName(tr("Bits per symbol, by the length of a block"));
}

void BlockPlot::showLengths(std::vector<double> lengths, int blocks, double entropy)
{
    m_lengths = std::move(lengths);
    m_blocks = blocks;
    m_entropy = entropy;
    update();
}

void BlockPlot::paint(const ThemedPainter& painter)
{
    if (m_lengths.empty()) {
        return;
    }
    const Theme& theme = painter.theme();
    const QString entropy = formatRounded(m_entropy, 3);
    const QRectF room = area().adjusted(padding + 56, 22, -padding, -34);
    const double span = std::max(std::ranges::max(m_lengths) - m_entropy, 1e-3);
    const qreal pitch = room.width() / m_blocks;
    painter.line(room.bottomLeft(), room.bottomRight(), theme.text, 2);
    const QRectF name(padding, room.bottom() - 17, 52, 16);
    painter.text(name, Qt::AlignLeft, tr("Entropy"), type::caption, theme.text);
    painter.text(name.translated(0, 15), Qt::AlignLeft, entropy, type::caption, theme.text);
    painter.text({padding, room.bottom() + 14, 52, 16}, Qt::AlignLeft, tr("Block"), type::caption,
                 theme.quietText);

    QPolygonF points;
    for (int block = 0; block < m_blocks; ++block) {
        const qreal x = room.left() + (block + 0.5) * pitch;
        painter.text({x - pitch / 2, room.bottom() + 14, pitch, 16}, Qt::AlignHCenter,
                     QString::number(block + 1), type::caption, theme.quietText);
        if (block < std::ssize(m_lengths)) {
            points << QPointF(x, room.bottom() -
                                     room.height() * (m_lengths[block] - m_entropy) / span);
        }
    }
    painter.qPainter().setPen(QPen(mix(theme.card, theme.accent, 0.5), 2));
    painter.qPainter().drawPolyline(points);
    const int every = static_cast<int>(std::ceil(40 / pitch));
    for (int block = 0; block < points.size(); ++block) {
        const QPointF& point = points[block];
        painter.box({point - QPointF(4, 4), QSizeF(8, 8)}, 4, theme.accent);
        if (block % every == 0) {
            painter.text({point.x() - 22, point.y() - 22, 56, 16}, Qt::AlignHCenter,
                         formatRounded(m_lengths[block], 3), type::caption, theme.text);
        }
    }
}

} // namespace huffviz
