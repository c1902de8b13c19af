// The page of a slide of words: the slide as the audience will see it, and fields to write it.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/page.h"

class QPlainTextEdit;

namespace huffviz {

class LineField;

class WordsPage : public Page {
    Q_OBJECT

public:
    WordsPage(LessonState& lesson, LiveScene& live, const Appearance& appearance);

private:
    bool hasSlide() const;
    void showSlide();

    LessonState& m_lesson;
    QWidget* m_preview;
    LineField* m_title;
    QPlainTextEdit* m_body;
};

} // namespace huffviz
