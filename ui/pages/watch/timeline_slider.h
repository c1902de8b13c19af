// The timeline, marked with its phases. Drag to scrub; click a name to go to that phase.
#pragma once

#include "ui/widgets/canvas.h"

namespace huffviz {

class TimelineSlider : public Canvas {
    Q_OBJECT

public:
    TimelineSlider(AppState& state, const Appearance& appearance);

    /// In pixels: where the knob stands at `step`, and where a phase's name is.
    QPointF placeOfStep(int step) const;
    QPointF placeOfName(Phase phase) const;

protected:
    void draw(const ThemedPainter& painter) override;
    void drawEmpty(const ThemedPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Segment {
        Phase phase;
        qreal left;
        qreal width;
    };
    using Segments = std::vector<Segment>;

    Segments segments() const;
    Segment segmentOf(Phase phase) const;
    Segment segmentAt(qreal x) const;
    qreal trackY() const;
    qreal xOf(int step) const;
    void scrubTo(qreal x);
    void drawSegments(const ThemedPainter& painter, std::optional<Phase> current, qreal knob) const;

    bool m_isScrubbing = false;
};

} // namespace huffviz
