// Starts and ends presenting, on one display or on two, and owns the keys that go with it.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/scene/live_scene.h"

#include <QPointer>

class QAction;
class QMenu;
class QScreen;

namespace huffviz {

class HallWindow;

class Presenter : public QObject {
    Q_OBJECT

public:
    /// The keys of all the actions work in the hall, and its menu lists the first ones.
    Presenter(LessonState& lesson, LiveScene& live, Appearance& appearance, QWidget* window,
              QList<QAction*> menuActions, QList<QAction*> keyActions);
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
    /// The hall has stopped seeing the picture, so nothing should play on.
    void interrupted();
    /// The main window has the keys, and should leave the clicker's alone.
    void keysReturned();
    // For a text from the audience.
    void textTyped(const QString& text);
    void textEntered();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QScreen* chosenScreen() const;
    void makeActions();
    void equipHall();
    void enableActions();
    void loseScreen(const QScreen* screen);
    void followPointer(QPoint global, bool isInHall);

    LessonState& m_lesson;
    LiveScene& m_live;
    Appearance& m_appearance;

    QWidget* m_window;
    QList<QAction*> m_menuActions;
    QList<QAction*> m_keyActions;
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
