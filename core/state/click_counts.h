// How many presses of the clicker each slide of the lesson takes. They are counted on a worker,
// because a slide's input may be a novel.
#pragma once

#include "core/state/lesson_state.h"

namespace huffviz {

class ClickCounts : public QObject {
    Q_OBJECT

public:
    explicit ClickCounts(const LessonState& lesson);

    /// With the press that leaves the slide. Nothing until it has been counted.
    std::optional<qsizetype> of(const Slide& slide) const;
    bool isBusy() const { return m_worker.isBusy(); }

signals:
    void changed();

private:
    using Counted = std::pair<Slide, qsizetype>;

    void countNewSlides();

    const LessonState& m_lesson;
    std::vector<Counted> m_counted;
    Worker m_worker;
};

} // namespace huffviz
