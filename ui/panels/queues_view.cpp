#include "ui/panels/queues_view.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr qreal laneNameWidth = 64;
constexpr qreal laneInset = 4;

} // namespace

QueuesView::QueuesView(AppState& state, const Appearance& appearance)
    : WaitingView(state, appearance)
{
    setAccessibleName(tr("Two queues"));
    follow(m_places, [this] { return currentPlaces(); });
}

QueuesView::Queues QueuesView::queues() const
{
    Queues queues;
    for (const NodeId node : state().snapshot().waiting) {
        queues[state().run().forest()[node].isLeaf() ? 0 : 1].push_back(node);
    }
    if (!state().snapshot().build.isArranged) {
        std::ranges::sort(queues[0]);
    }
    return queues;
}

QRectF QueuesView::queuesPart() const
{
    return area().adjusted(0, 0, -std::min(280.0, 0.36 * area().width()), 0);
}

QRectF QueuesView::laneOf(int queue) const
{
    const QRectF body =
        queuesPart().adjusted(padding + laneNameWidth, measure::headerHeight, -padding, -4);
    const qreal pitch = std::min(70.0, body.height() / 2);
    return {body.left(), body.top() + queue * pitch, body.width(), pitch - 5};
}

int QueuesView::placeCount() const
{
    const int fitting =
        static_cast<int>((laneOf(0).width() - laneInset) / std::max(40.0, numberWidth() + 14));
    return std::clamp(state().run().forest().leafCount(), 1, std::max(1, fitting));
}

QRectF QueuesView::placeOf(int queue, int index) const
{
    const QRectF lane = laneOf(queue).adjusted(laneInset, laneInset, 0, -laneInset);
    const qreal pitch = std::min(72.0, lane.width() / placeCount());
    return {lane.left() + index * pitch, lane.top(), pitch - laneInset - 1, lane.height()};
}

Places QueuesView::currentPlaces() const
{
    Places places;
    if (state().run().rules().structure != Structure::TwoQueues) {
        return places;
    }
    const Queues all = queues();
    for (int queue = 0; queue < 2; ++queue) {
        for (int index = 0; index < std::min<qsizetype>(placeCount(), std::ssize(all[queue]));
             ++index) {
            places.items[all[queue][index]] =
                itemAt(placeOf(queue, index).center(), all[queue][index]);
        }
    }
    return places;
}

void QueuesView::draw(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    const Queues all = queues();
    const QRectF part = queuesPart();
    drawTitle(painter, part,
              state().snapshot().build.isArranged ? tr("Two queues, with their fronts on the left")
                                                  : tr("Two queues, not yet sorted"));
    for (int queue = 0; queue < 2; ++queue) {
        const QRectF lane = laneOf(queue);
        const QRectF name(lane.left() - laneNameWidth, lane.top(), laneNameWidth - 4,
                          lane.height());
        const bool isCut = std::ssize(all[queue]) > placeCount();
        painter.box(lane, 9, mix(theme.card, theme.track, 0.4));
        painter.text(name.translated(0, isCut ? -8 : 0), Qt::AlignLeft,
                     queue == 0 ? tr("singles") : tr("merged"), type::code, theme.text);
        if (isCut) {
            painter.text(name.translated(0, 9), Qt::AlignLeft,
                         tr("%1 in all").arg(formatCount(std::ssize(all[queue]))), type::caption,
                         theme.quietText);
        }
    }
    painter.line({part.right(), padding}, {part.right(), part.bottom() - padding}, theme.border, 1);
    drawComparisons(painter, QRectF(part.topRight(), area().bottomRight()).adjusted(4, 0, 0, 0));
    for (const auto& [node, item] : m_places.now().items) {
        painter.qPainter().setOpacity(item.presence);
        drawCell(painter, node, around(item.centre, placeOf(0, 0).size()), item.emphasis);
    }
}

void QueuesView::drawComparisons(const ThemedPainter& painter, const QRectF& part)
{
    const Theme& theme = painter.theme();
    const Run& run = state().run();
    const BuildState& build = state().snapshot().build;
    const int sorting = build.isArranged ? run.sortingComparisons() : 0;
    const int merging = build.comparisons - sorting;
    const int heap = run.heapComparisons(build);
    const qreal longest = std::max(
        {1, run.events().comparisonsAfter(run.events().size() - 1), run.heapComparisons()});

    QRectF row = drawTitle(painter, part, tr("Comparisons so far"));
    const qreal pitch = std::min(54.0, (row.height() - 4) / 2);
    row.setHeight(22);
    const auto barOf = [&](int from, int count) {
        return QRectF(row.left() + row.width() * from / longest, row.bottom() + 2,
                      row.width() * count / longest, 12);
    };
    painter.text(row, Qt::AlignLeft, tr("Two queues"), type::strong, theme.text);
    painter.text(row.adjusted(painter.width(tr("Two queues"), type::strong) + 6, 0, 0, 0),
                 Qt::AlignRight,
                 tr("%1 to sort + %2").arg(formatCount(sorting), formatCount(merging)),
                 type::strong, theme.text);
    painter.box(barOf(0, sorting), 3, mix(theme.card, theme.accent, 0.4));
    painter.box(barOf(sorting, merging), 3, theme.accent);
    row.translate(0, pitch);
    painter.text(row, Qt::AlignLeft, tr("A heap"), type::body, theme.text);
    painter.text(row, Qt::AlignRight, formatCount(heap), type::body, theme.text);
    painter.box(barOf(0, heap), 3, theme.line);
}

} // namespace huffviz
