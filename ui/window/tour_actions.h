// Offers the tour, shows it in place of the window's content, and remembers where it was left.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/pages/tour/tour_page.h"
#include "ui/theme/appearance.h"

#include <QPointer>

class QAction;

namespace huffviz {

class TreeControls;

class TourActions : public QObject {
    Q_OBJECT

public:
    TourActions(AppState& state, const LessonState& lesson, const Appearance& appearance,
                QWidget* window);
    ~TourActions() override;

    QAction* takeTour() const { return m_takeTour; }
    /// Plays the open lesson in the same way.
    QAction* takeLesson() const { return m_takeLesson; }
    /// Adds a link to the first screen. It goes with the example, and stays away once the tour has
    /// been finished.
    void offerIn(TreeControls& corner);
    bool isShown() const { return m_page != nullptr; }
    /// The built-in tour, and not a lesson that is taken as one.
    bool isOursShown() const { return isShown() && m_isOurs; }
    void leave();

signals:
    /// The tour has come or gone.
    void changed();
    /// The built-in tour has been taken to its end.
    void finished();

private:
    void show(Lesson stops, int index);
    void showOurs();
    void nameAction();

    AppState& m_state;
    const Appearance& m_appearance;
    QWidget* m_window;
    QAction* m_takeTour;
    QAction* m_takeLesson;
    QPointer<TourPage> m_page;
    QPointer<TourPage> m_leaving;
    bool m_isOurs = false;
};

} // namespace huffviz
