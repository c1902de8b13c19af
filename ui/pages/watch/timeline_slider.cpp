#include "ui/pages/watch/timeline_slider.h"

#include <QMouseEvent>

#include <cmath>

namespace huffviz {
namespace {

constexpr qreal knobRadius = 9;
constexpr qreal segmentGap = 6;
constexpr qreal trackHeight = 6;

} // namespace

TimelineSlider::TimelineSlider(AppState& state, const Appearance& appearance)
    : Canvas(state, appearance)
{
    setAccessibleName(tr("Timeline"));
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

/// Every phase has room for its name. Long ones get more, though not in proportion.
TimelineSlider::Segments TimelineSlider::segments() const
{
    const std::vector<Phase> phases =
        state().isEmpty() ? phasesUnder(state().rules()) : state().timeline().phases();
    Segments result(phases.size());
    std::vector<qreal> shares(phases.size());
    qreal spare = area().width() - 2 * knobRadius + segmentGap;
    qreal totalShare = 0;
    for (std::size_t index = 0; index < phases.size(); ++index) {
        const Phase phase = phases[index];
        const int steps = state().isEmpty() ? 1
                                            : state().timeline().lastStep(phase) -
                                                  state().timeline().firstStep(phase);
        shares[index] = phase == Phase::Summary ? 0 : std::pow(steps, 0.7);
        result[index] = {
            phase, 0,
            appearance().textCache().width(phaseName(phase, state().rules()), type::title) + 2};
        spare -= result[index].width + segmentGap;
        totalShare += shares[index];
    }
    const qreal names = area().width() - 2 * knobRadius - spare -
                        segmentGap * static_cast<qreal>(phases.size() - 1);
    qreal x = knobRadius;
    for (std::size_t index = 0; index < phases.size(); ++index) {
        result[index].left = x;
        // Where even the names have no room, all of them give way alike.
        result[index].width +=
            spare * (spare > 0 ? shares[index] / totalShare : result[index].width / names);
        x += result[index].width + segmentGap;
    }
    return result;
}

TimelineSlider::Segment TimelineSlider::segmentOf(Phase phase) const
{
    const Segments all = segments();
    return *std::ranges::find(all, phase, &Segment::phase);
}

TimelineSlider::Segment TimelineSlider::segmentAt(qreal x) const
{
    const Segments all = segments();
    return *std::find_if(all.begin(), all.end() - 1, [&](const Segment& segment) {
        return x < segment.left + segment.width + segmentGap / 2;
    });
}

qreal TimelineSlider::trackY() const
{
    return area().center().y() + 10;
}

qreal TimelineSlider::xOf(int step) const
{
    const Timeline& timeline = state().timeline();
    const Phase phase = timeline.phaseOf(step);
    const Segment segment = segmentOf(phase);
    const int span = timeline.lastStep(phase) - timeline.firstStep(phase);
    const qreal lone = phase == Phase::Summary ? 1 : phase == Phase::Count ? 0 : 0.5;
    return segment.left +
           segment.width *
               (span == 0 ? lone : static_cast<qreal>(step - timeline.firstStep(phase)) / span);
}

QPointF TimelineSlider::placeOfStep(int step) const
{
    return QPointF(xOf(step), trackY()) * appearance().theme().scale;
}

QPointF TimelineSlider::placeOfName(Phase phase) const
{
    return QPointF(segmentOf(phase).left + 12, trackY() - 21) * appearance().theme().scale;
}

void TimelineSlider::drawSegments(const ThemedPainter& painter, std::optional<Phase> current,
                                  qreal knob) const
{
    const Theme& theme = painter.theme();
    for (const Segment& segment : segments()) {
        const bool isCurrent = segment.phase == current;
        painter.text({segment.left, trackY() - 31, segment.width, 20}, Qt::AlignLeft,
                     phaseName(segment.phase, state().rules()),
                     isCurrent ? type::title : type::caption.sized(type::title.size),
                     isCurrent ? theme.accent : theme.quietText);
        QRectF track(segment.left, trackY() - trackHeight / 2, segment.width, trackHeight);
        if (knob < track.right()) {
            painter.box(track, trackHeight / 2, theme.track);
        }
        if (knob > track.left()) {
            track.setRight(std::min(track.right(), knob));
            painter.box(track, trackHeight / 2, theme.accent);
        }
    }
}

void TimelineSlider::drawEmpty(const ThemedPainter& painter)
{
    drawSegments(painter, std::nullopt, 0);
}

void TimelineSlider::draw(const ThemedPainter& painter)
{
    const qreal x = xOf(state().snapshot().step);
    drawSegments(painter, state().snapshot().phase, x);
    const QRectF knob(x - knobRadius, trackY() - knobRadius, 2 * knobRadius, 2 * knobRadius);
    painter.box(knob, knobRadius, painter.theme().accent);
    painter.box(knob.adjusted(3, 3, -3, -3), knobRadius - 3, painter.theme().card);
}

void TimelineSlider::scrubTo(qreal x)
{
    const std::vector<int>& stops = state().player().stops();
    auto nearest = std::ranges::partition_point(stops.begin(), stops.end() - 1,
                                                [&](int step) { return xOf(step) < x; });
    if (nearest != stops.begin() && x - xOf(*(nearest - 1)) < xOf(*nearest) - x) {
        --nearest;
    }
    state().player().seek(*nearest);
}

void TimelineSlider::mousePressEvent(QMouseEvent* event)
{
    if (state().isEmpty() || event->button() != Qt::LeftButton) {
        return;
    }
    const QPointF point = pointOf(event->position());
    const Segment segment = segmentAt(point.x());
    const qreal nameWidth =
        appearance().textCache().width(phaseName(segment.phase, state().rules()), type::title);
    m_isScrubbing =
        point.y() > trackY() - knobRadius - 2 || point.x() > segment.left + nameWidth + 4;
    if (m_isScrubbing) {
        scrubTo(point.x());
    } else if (segment.phase == Phase::Merge && state().player().asksFirst()) {
        state().player().seek(state().timeline().lastStep(Phase::Heap)); // The first question.
    } else {
        state().player().seek(
            state().timeline().stopsIn(segment.phase, state().player().stepSize()).front());
    }
}

void TimelineSlider::mouseMoveEvent(QMouseEvent* event)
{
    if (m_isScrubbing && !state().isEmpty()) {
        scrubTo(pointOf(event->position()).x());
    }
}

void TimelineSlider::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_isScrubbing = false;
}

} // namespace huffviz
