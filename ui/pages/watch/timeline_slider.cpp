#include "ui/pages/watch/timeline_slider.h"

#include "ui/theme/themed_painter.h"

#include <QMouseEvent>

#include <cmath>

namespace huffviz {
namespace {

constexpr qreal knobRadius = 9;
constexpr qreal segmentGap = 6;
constexpr qreal trackHeight = 6;
/// From the middle of the names down to the track.
constexpr qreal nameLift = 21;

} // namespace

TimelineSlider::TimelineSlider(Player& player, const Appearance& appearance)
    : QSlider(Qt::Horizontal), m_player(player), m_appearance(appearance)
{
    setAccessibleName(tr("Timeline"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::NoFocus); // The keys that step work anywhere in the window.
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(this, &QSlider::valueChanged, this,
            [this](int stop) { m_player.seek(m_player.stops()[stop]); });
    connect(&player, &Player::moved, this, &TimelineSlider::showStep);
    appearance.follow(this, [this](const Theme&) { findSegments(); });
    showStep();
}

void TimelineSlider::showStep()
{
    const QSignalBlocker unasked(this);
    setRange(0, std::max(0, static_cast<int>(m_player.stops().size()) - 1));
    setValue(m_player.stopIndex(m_player.step()));
    if (m_laidOut.lock() != m_player.timeline() || !m_player.timeline()) {
        findSegments();
    }
    update();
}

/// Every chapter has room for its name. Long ones get more, though not in proportion.
void TimelineSlider::findSegments()
{
    const Timeline* timeline = m_player.timeline().get();
    const Rules rules = timeline == nullptr ? Rules() : timeline->run().rules();
    const bool isGiven = timeline != nullptr && timeline->run().isGiven();
    const auto shareOf = [timeline](Phase phase) {
        return timeline == nullptr
                   ? 1
                   : std::pow(timeline->lastStep(phase) - timeline->firstStep(phase), 0.7);
    };
    m_laidOut = m_player.timeline();
    m_segments.clear();
    qreal names = 0;
    qreal shares = 0;
    for (const Phase phase : phasesUnder(rules, isGiven)) {
        const QString name = phaseName(phase, rules, isGiven);
        m_segments.push_back({phase, name, m_appearance.textCache().width(name, type::title) + 2});
        names += m_segments.back().nameWidth;
        shares += shareOf(phase);
    }
    const qreal spare = width() / m_appearance.theme().scale - 2 * knobRadius - names -
                        segmentGap * static_cast<qreal>(m_segments.size() - 1);
    qreal x = knobRadius;
    for (Segment& segment : m_segments) {
        segment.left = x;
        // Where even the names have no room, all of them give way alike.
        segment.width = segment.nameWidth + spare * (spare > 0 ? shareOf(segment.phase) / shares
                                                               : segment.nameWidth / names);
        x += segment.width + segmentGap;
    }
    update();
}

const TimelineSlider::Segment& TimelineSlider::segmentOf(Phase phase) const
{
    return *std::ranges::find(m_segments, phase, &Segment::phase);
}

qreal TimelineSlider::trackY() const
{
    return height() / m_appearance.theme().scale / 2 + 10;
}

qreal TimelineSlider::xOf(int step) const
{
    const Timeline& timeline = *m_player.timeline();
    const Phase phase = timeline.phaseOf(step);
    const int span = timeline.lastStep(phase) - timeline.firstStep(phase);
    const qreal lone = step + 1 == timeline.size() ? 1 : step == 0 ? 0 : 0.5;
    return segmentOf(phase).left +
           segmentOf(phase).width *
               (span == 0 ? lone : static_cast<qreal>(step - timeline.firstStep(phase)) / span);
}

QPointF TimelineSlider::placeOfStep(int step) const
{
    return QPointF(xOf(step), trackY()) * m_appearance.theme().scale;
}

QPointF TimelineSlider::placeOfName(Phase phase) const
{
    return QPointF(segmentOf(phase).left + 12, trackY() - nameLift) * m_appearance.theme().scale;
}

void TimelineSlider::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    const Theme& theme = painter.theme();
    const Timeline* timeline = m_player.timeline().get();
    const qreal x = timeline == nullptr ? 0 : xOf(m_player.step());
    for (const Segment& segment : m_segments) {
        const bool isCurrent =
            timeline != nullptr && segment.phase == timeline->phaseOf(m_player.step());
        painter.text({segment.left, trackY() - nameLift - 10, segment.width, 20}, Qt::AlignLeft,
                     segment.name, isCurrent ? type::title : type::caption.sized(type::title.size),
                     isCurrent ? theme.accent : theme.quietText);
        QRectF track(segment.left, trackY() - trackHeight / 2, segment.width, trackHeight);
        if (x < track.right()) {
            painter.box(track, trackHeight / 2, theme.track);
        }
        if (x > track.left()) {
            track.setRight(std::min(track.right(), x));
            painter.box(track, trackHeight / 2, theme.accent);
        }
    }
    if (timeline != nullptr) {
        const QRectF knob(x - knobRadius, trackY() - knobRadius, 2 * knobRadius, 2 * knobRadius);
        painter.box(knob, knobRadius, theme.accent);
        painter.box(knob.adjusted(3, 3, -3, -3), knobRadius - 3, theme.card);
    }
}

void TimelineSlider::resizeEvent(QResizeEvent* /*event*/)
{
    findSegments();
}

/// The chapters have widths of their own, so QSlider cannot tell the value at a place.
void TimelineSlider::scrubTo(qreal x)
{
    const std::vector<int>& stops = m_player.stops();
    auto nearest = std::partition_point(stops.begin(), stops.end() - 1,
                                        [&](int step) { return xOf(step) < x; });
    if (nearest != stops.begin() && x - xOf(*(nearest - 1)) < xOf(*nearest) - x) {
        --nearest;
    }
    m_player.seek(*nearest);
}

void TimelineSlider::mousePressEvent(QMouseEvent* event)
{
    const Timeline* timeline = m_player.timeline().get();
    if (timeline == nullptr || event->button() != Qt::LeftButton) {
        return;
    }
    const QPointF point = event->position() / m_appearance.theme().scale;
    const Segment& segment =
        *std::find_if(m_segments.begin(), m_segments.end() - 1, [&](const Segment& each) {
            return point.x() < each.left + each.width + segmentGap / 2;
        });
    setSliderDown(point.y() > trackY() - knobRadius - 2 ||
                  point.x() > segment.left + segment.nameWidth + 2);
    const int before = timeline->firstStep(segment.phase) - 1;
    if (isSliderDown()) {
        scrubTo(point.x());
    } else if (m_player.asksFirst() && before >= 0 && timeline->isBeforeMerge(before)) {
        m_player.seek(before); // The first question.
    } else {
        m_player.seek(timeline->stopsIn(segment.phase, m_player.stepSize()).front());
    }
}

void TimelineSlider::mouseMoveEvent(QMouseEvent* event)
{
    if (isSliderDown() && m_player.timeline()) {
        scrubTo(event->position().x() / m_appearance.theme().scale);
    }
}

void TimelineSlider::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    setSliderDown(false);
}

} // namespace huffviz
