// The slides of the lesson. A click shows one, and a drag moves it.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/theme/appearance.h"

#include <QListWidget>

namespace huffviz {

class SlideList : public QListWidget {
    Q_OBJECT

public:
    SlideList(LessonState& lesson, const Appearance& appearance);

signals:
    void removalWanted();
    /// A slide was clicked, and the keys should now step through it.
    void chosen();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void showSlides();

    LessonState& m_lesson;
    int m_rowHeight = 0;
    bool m_isDragging = false;
};

} // namespace huffviz
