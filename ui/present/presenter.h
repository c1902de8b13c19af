// Starts and ends presenting, on one display or on two, and owns the keys that go with it.
#pragma once

#include "ui/pages/watch/step_actions.h"
#include "ui/theme/appearance.h"

#include <QPointer>

class QScreen;

namespace huffviz {

class HallWindow;
class Workspace;

class Presenter : public QObject {
    Q_OBJECT

public:
    Presenter(AppState& state, LessonState& lesson, Appearance& appearance,
              const StepActions& steps, Workspace* workspace);
    ~Presenter() override;

    /// Null unless presenting.
    HallWindow* hall() const;
    /// The main window is on another display, as the control.
    bool hasControl() const { return hall() != nullptr && m_hasControl; }

    QAction* startAction() const { return m_start; }
    QAction* stopAction() const { return m_stop; }
    QAction* blankAction() const { return m_blank; }
    /// Those that work only while presenting.
    const QList<QAction*>& hallActions() const { return m_hallActions; }
    /// Lists the displays anew whenever it opens.
    QMenu* makeDisplayMenu(QWidget* parent);

    void start();
    void stop();

signals:
    void changed();
    void displayLost();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QScreen* chosenScreen() const;
    void makeActions();
    void equipHall();
    void enableActions();
    void loseScreen(const QScreen* screen);
    void followPointer(QPoint global, bool isInHall);

    AppState& m_state;
    LessonState& m_lesson;
    Appearance& m_appearance;
    StepActions m_steps;
    QWidget* m_window;
    Workspace* m_workspace;
    QPointer<HallWindow> m_hall;
    QPointer<HallWindow> m_leaving;
    const QScreen* m_screen = nullptr;
    bool m_hasControl = false;
    /// The display was unplugged, and presenting goes on when one comes back.
    bool m_awaitsDisplay = false;
    QAction* m_start = nullptr;
    QAction* m_stop = nullptr;
    QAction* m_blank = nullptr;
    QAction* m_spotlight = nullptr;
    QList<QAction*> m_hallActions;
};

} // namespace huffviz
