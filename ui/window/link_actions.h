// Copies a link to the view, and opens the links that are given. In a browser, the page's address
// holds a link for as long as it is true.
#pragma once

#include "core/formats/link.h"
#include "core/state/lesson_state.h"

class QAction;

namespace huffviz {

class LessonActions;
class Toast;

class LinkActions : public QObject {
    Q_OBJECT

public:
    LinkActions(AppState& state, LessonState& lesson, LessonActions& lessonActions, Toast& toast,
                QWidget* window);

    QAction* copyAction() const { return m_copy; }

signals:
    void opened();

private:
    void copy();
    void askForSite();
    void open(const QString& address);
    void openLesson(const LessonLink& link);
    /// Throws InputError.
    bool showsSlideOf(const QString& path, int slide) const;
    void putViewIntoAddress();
    /// Empty where it has none.
    QString fragmentOfView() const;
    void updateAddress();

    AppState& m_state;
    LessonState& m_lesson;
    LessonActions& m_lessonActions;
    Toast& m_toast;
    QWidget* m_window;
    QAction* m_copy;

    // What the address stands for: a view's fragment, a lesson and the path of its copy, or
    // neither.
    QString m_addressedView;
    std::optional<LessonLink> m_addressedLesson;
    QString m_lessonPath;
};

} // namespace huffviz
