// The controls of Practice: the choice of an exercise, and a field for the answer.
#pragma once

#include "core/activities/practice/practice_activity.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/page.h"

namespace huffviz {

class Button;
class DeskView;
class FormField;
class Label;
class LineField;

class PracticePage : public Page {
    Q_OBJECT

public:
    PracticePage(PracticeActivity& practice, LiveScene& live, const Appearance& appearance);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeExerciseBar(const Appearance& appearance);
    void submit();
    void showPractice();

    PracticeActivity& m_practice;
    DeskView* m_desk;
    FormField* m_number = nullptr;
    std::vector<Button*> m_sources;
    Label* m_question;
    LineField* m_answer;
    Button* m_check;
};

} // namespace huffviz
