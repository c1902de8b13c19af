// A tour, which takes the whole window: its guide, and beside that the slide of the stop.
#pragma once

#include "core/state/tour.h"
#include "ui/scene/live_scene.h"

#include <QWidget>

namespace huffviz {

class FramedSlide;
class TourGuide;

class TourPage : public QWidget {
    Q_OBJECT

public:
    /// `stops` is not empty.
    TourPage(Lesson stops, int index, const Appearance& appearance, QWidget* window);
    ~TourPage() override;

    Tour& tour() { return m_tour; }
    LiveScene& live() { return m_live; }
    /// Gives the keys to what the stop asks for.
    void takeFocus();

signals:
    void leaveWanted();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void applyTheme();
    void showStop();

    const Appearance& m_windowAppearance;
    Appearance m_appearance;
    Tour m_tour;
    LiveScene m_live;
    TourGuide* m_guide;
    FramedSlide* m_stage;
    QAction* m_explain;
};

} // namespace huffviz
