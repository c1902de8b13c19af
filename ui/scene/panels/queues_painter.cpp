// The two queues, and their count of comparisons beside that of a heap.
#include "core/text/language.h"
#include "ui/scene/panels/panel_painter.h"

namespace huffviz {
namespace {

class QueuesPainter : public PanelPainter {
public:
    using PanelPainter::PanelPainter;

    Places places() const override
    {
        Places places;
        for (int queue = 0; queue < 2; ++queue) {
            const WaitingList& list = content<QueuesPanel>().queues[queue];
            const QRectF lane = laneOf(queue).adjusted(laneInset, laneInset, 0, -laneInset);
            const qreal pitch = std::min(72.0, lane.width() / placeCount());
            for (int index = 0; index < std::min(placeCount(), list.count); ++index) {
                places.add(
                    list.at(index),
                    {lane.left() + index * pitch, lane.top(), pitch - laneInset - 1, lane.height()},
                    true);
            }
        }
        return places;
    }

protected:
    void paintBody(Painting& painting) const override
    {
        const ThemedPainter& painter = painting.painter;
        const Theme& theme = painter.theme();
        for (int queue = 0; queue < 2; ++queue) {
            const WaitingList& list = content<QueuesPanel>().queues[queue];
            const QRectF lane = laneOf(queue);
            const QRectF name(lane.left() - nameWidth, lane.top(), nameWidth - 4, lane.height());
            const bool isCut = list.count > placeCount();
            const bool isLit = queue == content<QueuesPanel>().litQueue;
            painter.box(lane, 9, isLit ? theme.hotSoft : mix(theme.card, theme.track, 0.4));
            painter.text(name.translated(0, isCut ? -8 : 0), Qt::AlignLeft, list.name,
                         isLit ? type::currentCode : type::code, isLit ? theme.hot : theme.text);
            if (isCut) {
                const QString count = formatCount(list.count);
                painter.text(name.translated(0, 9), Qt::AlignLeft,
                             painter.fitting({Tr::tr("%1 in all").arg(count), count}, type::caption,
                                             name.width()),
                             type::caption, theme.quietText);
            }
        }
        const QRectF side(queuesPart().topRight(), area().bottomRight());
        painter.line({side.left(), measure::inset}, {side.left(), side.bottom() - measure::inset},
                     theme.border, 1);
        paintTitle(painter, side.adjusted(4, 0, 0, 0), Tr::tr("Comparisons so far"));
        paintBars(painter,
                  side.adjusted(4 + measure::inset, measure::headerHeight, -measure::inset, 0),
                  content<QueuesPanel>().comparisons);
    }

private:
    static constexpr qreal nameWidth = 64;
    static constexpr qreal laneInset = 4;

    QRectF queuesPart() const
    {
        return area().adjusted(0, 0, -std::min(320.0, 0.42 * area().width()), 0);
    }

    QRectF laneOf(int queue) const
    {
        const QRectF lanes = queuesPart().adjusted(measure::inset + nameWidth,
                                                   measure::headerHeight, -measure::inset, -4);
        const qreal pitch = std::min(70.0, lanes.height() / 2);
        return {lanes.left(), lanes.top() + queue * pitch, lanes.width(), pitch - 5};
    }

    int placeCount() const
    {
        const auto& queues = content<QueuesPanel>();
        const qreal narrowest = std::max(40.0, widthOf(queues.widestWeight, type::title) + 14);
        return std::clamp(static_cast<int>((laneOf(0).width() - laneInset) / narrowest), 1,
                          queues.slotCount);
    }
};

} // namespace

std::unique_ptr<PanelPainter> makeQueuesPainter(const Panel& panel, const PanelRoom& room)
{
    return std::make_unique<QueuesPainter>(panel, room);
}

} // namespace huffviz
