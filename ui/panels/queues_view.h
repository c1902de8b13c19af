// The two queues, and their count of comparisons beside that of a heap.
#pragma once

#include "ui/panels/waiting_view.h"

namespace huffviz {

class QueuesView : public WaitingView {
    Q_OBJECT

public:
    QueuesView(AppState& state, const Appearance& appearance);

protected:
    void draw(const ThemedPainter& painter) override;

private:
    using Queues = std::array<std::vector<NodeId>, 2>;

    /// The single leaves, then the merged trees; each front first.
    Queues queues() const;
    QRectF queuesPart() const;
    QRectF laneOf(int queue) const;
    int placeCount() const;
    QRectF placeOf(int queue, int index) const;
    Places currentPlaces() const;
    void drawComparisons(const ThemedPainter& painter, const QRectF& part);

    Tween<Places> m_places;
};

} // namespace huffviz
