// A cursor on the timeline, and the one clock on which everything moves.
// The cursor moves at once and the picture follows, so no key waits for an animation.
#pragma once

#include "core/chapters/timeline.h"

#include <QTimer>
#include <QVariantAnimation>

namespace huffviz {

class Player : public QObject {
    Q_OBJECT

public:
    enum class Motion { Jump, Glide };

    Player();

    /// A null timeline leaves nothing to play.
    void load(std::shared_ptr<const Timeline> timeline, int step, Motion motion);
    /// As load(), but a last step is the end, and no result to begin from.
    void start(std::shared_ptr<const Timeline> timeline, int step, Motion motion);
    /// Goes to the last step, from where the next one is the first, so that a clicker can begin.
    void showResult(std::shared_ptr<const Timeline> timeline);

    int step() const { return m_step; }
    const std::vector<int>& stops() const { return m_stops; }
    /// The index of the last stop at or before `step`.
    int stopIndex(int step) const;
    bool isAtStart() const { return m_step == 0; }
    bool isAtEnd() const { return m_stops.empty() || m_step == m_stops.back(); }
    bool hasNext() const { return !isAtEnd() || m_showsResult; }
    /// The step that next() goes to.
    int nextStep() const;
    bool isPlaying() const { return m_isPlaying; }
    StepSize stepSize() const { return m_stepSize; }
    bool asksFirst() const { return m_asksFirst; }
    /// The step waits for a prediction.
    bool isAsking() const { return m_asksFirst && m_timeline && m_timeline->isBeforeMerge(m_step); }
    /// It was playing when it stopped to ask.
    bool wasInterrupted() const { return m_wasInterrupted; }
    qreal speed() const { return m_speed; }
    /// How far the picture has come toward the current step, from 0 to 1.
    qreal progress() const { return m_progress; }
    /// As progress(), for things that appear with a step and simply stand there when going back.
    qreal arrival() const { return m_wentForward ? m_progress : 1; }

    // Each of these pauses.
    void seek(int step);
    void next();
    void previous();
    void first() { seek(0); }
    void last();
    void pause();

    /// From the last step, play starts again at the beginning.
    void play();
    void playFrom(int step);
    void togglePlay();
    void setStepSize(StepSize size);
    void setAsksFirst(bool asksFirst);
    void setReducesMotion(bool reducesMotion) { m_reducesMotion = reducesMotion; }
    void setSpeed(qreal speed);

signals:
    void moved();
    void ticked();
    /// Playing, speed or the size of a step changed.
    void settingsChanged();

private:
    void findStops();
    void moveTo(int step, Motion motion);
    void advance();
    void restOrStop();
    void setPlaying(bool isPlaying);
    int milliseconds(int usual, int quick) const;

    std::shared_ptr<const Timeline> m_timeline;
    std::vector<int> m_stops;
    int m_step = 0;
    StepSize m_stepSize = StepSize::Event;
    qreal m_speed = 1;
    qreal m_progress = 1;
    bool m_isPlaying = false;
    bool m_reducesMotion = false;
    bool m_asksFirst = false;
    bool m_wasInterrupted = false;
    bool m_showsResult = false;
    bool m_wentForward = true;
    QEasingCurve m_easing;
    QVariantAnimation m_clock;
    QTimer m_rest;
};

} // namespace huffviz
