// The slides of the lesson. Each has its number of clicks. A click shows one,
// and a drag moves it.
#pragma once

#include "core/state/click_counts.h"
#include "ui/theme/appearance.h"

#include <QListWidget>

namespace huffviz {

class SlideList : public QListWidget {
    Q_OBJECT

public:
    SlideList(LessonState& lesson, const Appearance& appearance);

    /// Such as "75 clicks in all"; empty until all are counted.
    const QString& totalText() const { return m_totalText; }

signals:
    void counted();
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
    ClickCounts m_clicks;
    QString m_totalText;
    int m_rowHeight = 0;
    bool m_isDragging = false;
};

} // namespace huffviz
