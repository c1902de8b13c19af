// What the next press of the clicker will show, for the teacher's eyes.
#pragma once

#include "ui/state/lesson_state.h"
#include "ui/widgets/drawing.h"

namespace huffviz {

class CueView : public Drawing {
    Q_OBJECT

public:
    CueView(const AppState& state, const LessonState& lesson, const Appearance& appearance);

protected:
    void paint(const ThemedPainter& painter) override;

private:
    const AppState& m_state;
    const LessonState& m_lesson;
};

} // namespace huffviz
