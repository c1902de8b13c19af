#include "ui/state/player.h"

#include "ui/theme/theme.h"

namespace huffviz {

Player::Player()
{
    m_clock.setStartValue(0.0);
    m_clock.setEndValue(1.0);
    connect(&m_clock, &QVariantAnimation::valueChanged, this, [this](const QVariant& time) {
        // Setting the clock up for the next move also changes its value.
        if (m_clock.state() == QAbstractAnimation::Running && m_progress < 1) {
            m_progress = m_easing.valueForProgress(time.toReal());
            emit ticked();
        }
    });
    connect(&m_clock, &QVariantAnimation::finished, this, &Player::restOrStop);
    m_rest.setSingleShot(true);
    connect(&m_rest, &QTimer::timeout, this, &Player::advance);
}

void Player::load(std::shared_ptr<const Timeline> timeline, int step, Motion motion)
{
    m_timeline = std::move(timeline);
    m_showsResult = m_showsResult && m_timeline && step == m_timeline->size() - 1;
    findStops();
    moveTo(step, motion);
    pause();
}

void Player::start(std::shared_ptr<const Timeline> timeline, int step, Motion motion)
{
    m_showsResult = false;
    load(std::move(timeline), step, motion);
}

void Player::showResult(std::shared_ptr<const Timeline> timeline)
{
    const int last = timeline ? timeline->size() - 1 : 0;
    load(std::move(timeline), last, Motion::Jump);
    m_showsResult = m_timeline != nullptr;
    emit settingsChanged();
}

int Player::stopIndex(int step) const
{
    return static_cast<int>(std::ranges::upper_bound(m_stops, step) - m_stops.begin()) - 1;
}

void Player::seek(int step)
{
    pause();
    if (m_timeline && step != m_step) {
        moveTo(step, Motion::Glide);
    }
}

int Player::nextStep() const
{
    return m_showsResult ? 0 : isAtEnd() ? m_step : m_stops[stopIndex(m_step) + 1];
}

void Player::next()
{
    seek(nextStep());
}

void Player::previous()
{
    seek(isAtStart() ? 0 : m_stops[stopIndex(m_step - 1)]);
}

void Player::last()
{
    seek(m_stops.empty() ? 0 : m_stops.back());
}

void Player::pause()
{
    m_rest.stop();
    setPlaying(false);
}

void Player::play()
{
    if (isAtEnd()) {
        playFrom(0);
    } else {
        setPlaying(true);
        advance();
    }
}

void Player::playFrom(int step)
{
    if (m_timeline) {
        setPlaying(true);
        moveTo(step, Motion::Glide);
    }
}

void Player::togglePlay()
{
    m_isPlaying ? pause() : play();
}

void Player::setStepSize(StepSize size)
{
    m_stepSize = size;
    m_asksFirst = m_asksFirst && size != StepSize::Swap; // The heap's swaps would give it away.
    findStops();
    if (m_timeline) {
        moveTo(m_step, Motion::Glide);
    }
    emit settingsChanged();
}

void Player::setAsksFirst(bool asksFirst)
{
    m_asksFirst = asksFirst;
    setStepSize(asksFirst ? std::max(m_stepSize, StepSize::Event) : m_stepSize);
}

void Player::findStops()
{
    m_stops = m_timeline ? m_timeline->stops(m_stepSize, m_asksFirst) : std::vector<int>();
}

void Player::setSpeed(qreal speed)
{
    m_speed = speed;
    emit settingsChanged();
}

void Player::moveTo(int step, Motion motion)
{
    // A picture that is already moving goes on at once, without gathering speed again.
    m_easing = m_progress < 1 ? QEasingCurve::OutCubic : QEasingCurve::InOutCubic;
    m_clock.stop();
    m_rest.stop();
    m_showsResult = m_showsResult && step == m_step;
    m_wasInterrupted = false;
    m_wentForward = step > m_step;
    m_step = step;
    // Without motion the clock still runs, so that a step is seen for just as long.
    m_progress = motion == Motion::Glide && !m_reducesMotion ? 0 : 1;
    emit moved();
    if (motion == Motion::Glide) {
        m_clock.setDuration(milliseconds(duration::move, duration::quickMove));
        m_clock.start();
    }
}

void Player::advance()
{
    moveTo(m_stops[stopIndex(m_step) + 1], Motion::Glide);
}

void Player::restOrStop()
{
    if (isAtEnd() || isAsking()) {
        m_wasInterrupted = m_isPlaying && isAsking();
        pause();
    } else if (m_isPlaying) {
        m_rest.start(milliseconds(duration::rest, duration::quickRest));
    }
}

void Player::setPlaying(bool isPlaying)
{
    if (std::exchange(m_isPlaying, isPlaying) != isPlaying) {
        emit settingsChanged();
    }
}

/// Steps that repeat for every symbol or bit have less to read, and go by quicker.
int Player::milliseconds(int usual, int quick) const
{
    const Progress progress = m_timeline->progressAt(m_step);
    const bool repeats = !progress.isDone && (progress.stride > 0 || progress.bitsIntoWord > 0);
    return qRound((repeats ? quick : usual) / m_speed);
}

} // namespace huffviz
