// What the next press of the clicker will show, for the teacher's eyes.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/theme/appearance.h"

#include <QWidget>

namespace huffviz {

class CueView : public QWidget {
    Q_OBJECT

public:
    CueView(const AppState& state, const LessonState& lesson, const Appearance& appearance);

protected:
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showNext();

    const AppState& m_state;
    const LessonState& m_lesson;
    const Appearance& m_appearance;
    std::optional<Tree> m_tree;
};

} // namespace huffviz
