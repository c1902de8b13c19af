// The real heap, as its array and as a tree. The tree has square joints and no edge labels, so that
// nobody takes it for the Huffman tree.
#include "core/text/language.h"
#include "ui/scene/panels/panel_painter.h"

#include <bit>

namespace huffviz {
namespace {

int levelsFor(int count)
{
    return static_cast<int>(std::bit_width(static_cast<unsigned>(count)));
}

QRectF around(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

/// Its geometry depends on the alphabet and the room, never on the step, so slots stay where they
/// are.
class HeapPainter : public PanelPainter {
public:
    HeapPainter(const Panel& panel, const PanelRoom& room)
        : PanelPainter(panel, room), m_heap(content<HeapPanel>()),
          m_arrayPart(0, 0, area().width() * 0.56, area().height()),
          m_treePart(m_arrayPart.topRight(), area().bottomRight())
    {
        const qreal numberWidth = widthOf(m_heap.widestWeight, type::title);
        planArray(numberWidth);
        planTree(numberWidth);
    }

    Places places() const override
    {
        Places places{.swerve = 10};
        for (int slot = 0; slot < std::min(m_heap.array.count, std::max(m_arraySlots, m_treeSlots));
             ++slot) {
            const WaitingTree tree = m_heap.array.at(slot);
            if (slot < m_arraySlots) {
                places.add(tree, around(inArray(slot), m_cell), true);
            }
            if (slot < m_treeSlots) {
                places.add(tree, around(inTree(slot), m_knob), false);
            }
        }
        if (m_heap.outside) {
            places.add(*m_heap.outside, outsideKnob(), false);
        }
        return places;
    }

protected:
    void paintHeader(const ThemedPainter& painter) const override
    {
        const auto cutNote = [this](int shown) {
            return m_heap.array.count > shown
                       ? Tr::tr("first %1 of %2")
                             .arg(formatCount(shown), formatCount(m_heap.array.count))
                       : QString();
        };
        paintTitle(painter, m_arrayPart, panel().title, cutNote(m_arraySlots));
        paintTitle(painter, m_treePart.adjusted(4, 0, 0, 0), Tr::tr("The same array as a tree"),
                   cutNote(m_treeSlots));
    }

    void paintBody(Painting& painting) const override
    {
        const ThemedPainter& painter = painting.painter;
        const Theme& theme = painter.theme();
        painter.line({m_treePart.left(), measure::inset},
                     {m_treePart.left(), area().bottom() - measure::inset}, theme.border, 1);
        if (!room().isOnSlide) {
            const QRectF footer(measure::inset, area().bottom() - footerHeight(),
                                m_arrayPart.width() - 2 * measure::inset, footerHeight());
            painter.text(footer, Qt::AlignLeft,
                         painter.fitting(m_heap.footnotes, type::caption, footer.width()),
                         type::caption, theme.quietText);
        }
        paintSlots(painter);
        paintJoints(painter);
        if (m_heap.outside) {
            paintOutsideName(painter);
        }
    }

private:
    static constexpr qreal indexHeight = 15;
    static constexpr qreal outsideNameWidth = 32;

    bool isOnTrail(int slot) const { return std::ranges::count(m_heap.trail, slot) > 0; }

    void paintSlots(const ThemedPainter& painter) const
    {
        const Theme& theme = painter.theme();
        const bool isRoomy = m_cell.height() > 44;
        for (int slot = 0; slot < m_arraySlots; ++slot) {
            const QRectF cell = around(inArray(slot), m_cell);
            // Dashes are slow to draw, and a full slot shows them only while its item moves.
            if (slot >= m_heap.array.count || isRoomy) {
                painter.outline(cell.adjusted(1, 1, -1, -1), ThemedPainter::tileRadius(cell),
                                mix(theme.card, theme.line, 0.45), 1, Qt::DashLine);
            }
            const TextStyle style = isOnTrail(slot) ? type::title : type::caption;
            painter.text(
                {cell.left(), cell.bottom() + (isRoomy ? 4 : 0), cell.width(), indexHeight - 1},
                Qt::AlignHCenter, QString::number(slot), style.sized(isRoomy ? 12.5 : 10.5),
                isOnTrail(slot) ? theme.hot : theme.quietText);
        }
    }

    void paintJoints(const ThemedPainter& painter) const
    {
        const Theme& theme = painter.theme();
        const int joints = std::min(m_treeSlots, m_heap.slotCount);
        for (int slot = 1; slot < joints; ++slot) {
            const int above = (slot - 1) / 2;
            const QPointF child = inTree(slot);
            const QPointF parent = inTree(above);
            const bool isLit = isOnTrail(slot) && isOnTrail(above);
            const QColor& unlit = slot < m_heap.array.count ? theme.line : theme.border;
            painter.polyline({parent, {child.x(), parent.y()}, child}, isLit ? theme.hot : unlit,
                             isLit ? 2.4 : 1.3);
        }
        for (int slot = 0; slot < joints; ++slot) {
            painter.box(around(inTree(slot), {7, 7}), 2, theme.track);
        }
    }

    void paintOutsideName(const ThemedPainter& painter) const
    {
        const QRectF knob = outsideKnob();
        const QRectF beside(knob.right() + 6, knob.top(), outsideNameWidth, knob.height());
        const QRectF below(knob.center().x() - outsideNameWidth / 2, knob.bottom() + 2,
                           outsideNameWidth, indexHeight);
        if (beside.right() < inTree(1).x()) {
            painter.text(beside, Qt::AlignLeft, m_heap.outsideName, type::title,
                         painter.theme().hot);
        } else if (!below.intersects(around(inTree(1), m_knob))) {
            painter.text(below, Qt::AlignHCenter, m_heap.outsideName, type::title,
                         painter.theme().hot);
        }
    }

    /// In the free corner beside the top of the tree.
    QRectF outsideKnob() const
    {
        return around({m_treePart.left() + measure::inset + 6 + m_knob.width() / 2, inTree(0).y()},
                      m_knob);
    }

    qreal footerHeight() const { return room().isOnSlide ? 0 : 22; }

    void planArray(qreal numberWidth)
    {
        constexpr QSizeF smallestPitch(34, 44);
        constexpr QSizeF largestPitch(76, 82);
        const int count = m_heap.slotCount;
        const QSizeF size(m_arrayPart.width() - 2 * measure::inset,
                          area().height() - measure::headerHeight - footerHeight());
        const int mostColumns = std::max(
            1, static_cast<int>(size.width() /
                                std::max(smallestPitch.width(),
                                         (room().isOnSlide ? 1 : 0.85) * numberWidth + 10)));
        const int mostLines = std::max(1, static_cast<int>(size.height() / smallestPitch.height()));
        const int lines = std::min(mostLines, (count + mostColumns - 1) / mostColumns);
        m_columns = std::min(mostColumns, (count + lines - 1) / lines);
        m_arraySlots = std::min(count, lines * m_columns);
        m_pitch = QSizeF(size.width() / m_columns, size.height() / lines).boundedTo(largestPitch);
        m_cell = m_pitch - QSizeF(m_pitch.width() > 50 ? 8 : 4, indexHeight + (lines == 1 ? 7 : 0));
    }

    void planTree(qreal numberWidth)
    {
        constexpr qreal closestLevels = 21;
        constexpr qreal farthestLevels = 64;
        constexpr qreal largeKnobHeight = 32;
        constexpr qreal largeKnobGrowth = 1.35;
        constexpr qreal longestSign = 44;
        const qreal width = m_treePart.width() - 2 * measure::inset;
        const qreal height = area().height() - measure::headerHeight;
        const qreal leafWidth =
            std::min(longestSign, widthOf(m_heap.widestSign, type::currentCode)) +
            widthOf(m_heap.widestLeafWeight, type::caption);
        const qreal textWidth = std::max(numberWidth, leafWidth);
        const qreal narrowest = std::max(20.0, (room().isOnSlide ? 1 : 0.9) * textWidth + 8);
        int levels = std::min(levelsFor(m_heap.slotCount),
                              std::max(1, static_cast<int>(height / closestLevels)));
        while (levels > 1 && (1 << (levels - 1)) * narrowest > width) {
            --levels;
        }
        m_treeSlots = (1 << levels) - 1;
        // The knob that is outside the heap has to end before the first joint.
        const qreal besideTop = std::max(narrowest, width / 4 - 2 * measure::inset);
        const qreal widest = std::min(width / (1 << (levels - 1)) - 2, besideTop);
        const qreal usual = std::max(40.0, textWidth + 16);
        const bool isLarge =
            height / levels >= largeKnobHeight + 6 && widest >= largeKnobGrowth * usual;
        m_knob = isLarge
                     ? QSizeF(largeKnobGrowth * usual, largeKnobHeight)
                     : QSizeF(std::min(widest, usual), std::clamp(height / levels - 8, 17.0, 27.0));
        m_treeTop = measure::headerHeight - (isLarge ? 0 : 4);
        m_levelHeight =
            std::min(farthestLevels,
                     (area().height() - 4 - m_treeTop - m_knob.height()) / std::max(1, levels - 1));
    }

    QPointF inArray(int slot) const
    {
        const int line = slot / m_columns;
        return {measure::inset + slot % m_columns * m_pitch.width() + m_cell.width() / 2,
                measure::headerHeight + 2 + line * m_pitch.height() + m_cell.height() / 2};
    }

    QPointF inTree(int slot) const
    {
        const int level = levelsFor(slot + 1) - 1;
        const int across = 1 << level;
        const qreal width =
            std::min(m_treePart.width() - 2 * measure::inset, (m_treeSlots + 1) * m_knob.width());
        return {m_treePart.center().x() + width * ((slot + 1 - across + 0.5) / across - 0.5),
                m_treeTop + m_knob.height() / 2 + level * m_levelHeight};
    }

    const HeapPanel& m_heap;
    QRectF m_arrayPart;
    QRectF m_treePart;
    int m_arraySlots = 0;
    int m_columns = 1;
    QSizeF m_pitch;
    QSizeF m_cell;
    int m_treeSlots = 0;
    qreal m_treeTop = 0;
    qreal m_levelHeight = 0;
    QSizeF m_knob;
};

} // namespace

std::unique_ptr<PanelPainter> makeHeapPainter(const Panel& panel, const PanelRoom& room)
{
    return std::make_unique<HeapPainter>(panel, room);
}

} // namespace huffviz
