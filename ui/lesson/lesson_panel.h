// The column beside the pages: the slides and their notes, and while presenting the teacher's cue.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/theme/appearance.h"

#include <QWidget>

class QPlainTextEdit;

namespace huffviz {

class Button;
class Label;
class LessonActions;
class LineField;

class LessonPanel : public QWidget {
    Q_OBJECT

public:
    /// In points.
    static constexpr qreal usualWidth = 236;

    LessonPanel(const AppState& state, LessonState& lesson, const Appearance& appearance,
                LessonActions& actions, QAction* blankAction, QAction* stopAction);

    /// While the hall is on another display, the panel is the teacher's control.
    void setPresenting(bool isPresenting);

signals:
    /// The keys should step through the slide now.
    void finishedTyping();

private:
    QWidget* makeSlidesCard(LessonActions& actions);
    QWidget* makeEditRow(LessonActions& actions);
    QWidget* makeNoteCard();
    void showLesson();

    LessonState& m_lesson;
    const Appearance& m_appearance;
    bool m_isPresenting = false;
    Label* m_name;
    LineField* m_title;
    QPlainTextEdit* m_note;
    Button* m_until;
    /// Each is shown for only one of these reasons.
    QWidgetList m_forSlides;
    QWidgetList m_forEditing;
    QWidgetList m_forPresenting;
    bool m_isShowing = false;
};

} // namespace huffviz
