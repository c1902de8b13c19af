// Puts the state, the theme, the menus and the page together.
#pragma once

#include "core/state/recovery.h"
#include "ui/present/presenter.h"

#include <QMainWindow>

namespace huffviz {

class LessonActions;
class LessonPanel;
class Toast;
class TourActions;
class Workspace;
struct StepActions;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// With an input it opens at the first step, ready for the keys; without, on a finished
    /// example, ready for typing. Throws InputError.
    explicit MainWindow(const std::optional<Input>& input = {}, const Rules& rules = {},
                        const Choices& choices = {});
    ~MainWindow() override;

    AppState& state() { return m_state; }
    Appearance& appearance() { return m_appearance; }
    LessonState& lesson() { return m_lesson; }
    LiveScene& live() { return m_live; }
    Presenter& presenter() { return *m_presenter; }
    TourActions& tour() { return *m_tour; }
    Toast& toast() { return *m_toast; }

    void openLesson(Lesson lesson, const QString& path, int index);
    /// As if they were dropped on it.
    void openFiles(const QStringList& paths);
    /// Brings back what a crash or a reload has left. With `keepsView`, the input that was given
    /// stays.
    void recover(bool keepsView);
    void saveSettings() const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fitOnScreen();
    void makePresenter(const StepActions& steps, const QList<QAction*>& treeActions);
    void makeTour(bool offersIt);
    void followLesson();
    void showTitle();
    void fitParts();
    void restoreSettings();

    AppState m_state;
    Appearance m_appearance;
    LiveScene m_live;
    LessonState m_lesson;
    Recovery m_recovery;
    std::unique_ptr<Presenter> m_presenter;
    Workspace* m_workspace = nullptr;
    LessonActions* m_lessonActions = nullptr;
    TourActions* m_tour = nullptr;
    Toast* m_toast = nullptr;
    /// Made when it is first wanted.
    LessonPanel* m_lessonPanel = nullptr;
    QWidget* m_tabs = nullptr;
    QWidget* m_presentButton = nullptr;
    /// The user has just saved or discarded their changes, so closing must not ask again.
    bool m_mayClose = false;
};

} // namespace huffviz
