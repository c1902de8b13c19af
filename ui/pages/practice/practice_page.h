// The page on which a student works through an exercise.
#pragma once

#include "core/study/practice.h"
#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

namespace huffviz {

class Button;
class FormField;
class Label;
class LineField;
class ScoreView;
class TreeBoard;
class VerdictView;

class PracticePage : public Page {
    Q_OBJECT

public:
    PracticePage(const AppState& state, const Appearance& appearance);

    const Practice& practice() const { return *m_practice; }

    Fields fields() const override;
    void restore(const Fields& fields) override;

private:
    QWidget* makeExerciseBar();
    QWidget* makeStageCard();
    void startNumbered();
    void startOnInput();
    void startAnother();
    void start(Exercise exercise);
    /// Does something to the exercise, and shows what came of it.
    void act(const std::function<void(Practice&)>& change);
    void showPractice();

    const AppState& m_state;
    const Appearance& m_appearance;
    std::unique_ptr<Practice> m_practice;
    quint32 m_seed = 1;
    /// Nothing, while the exercise is on the user's input.
    std::optional<Level> m_level = Level::Easy;

    FormField* m_number = nullptr;
    std::vector<Button*> m_sources;
    TreeBoard* m_board;
    Label* m_question;
    LineField* m_answer;
    Button* m_check = nullptr;
    VerdictView* m_response;
    Button* m_again = nullptr;
    Button* m_hint = nullptr;
    Button* m_showMe = nullptr;
    Button* m_next = nullptr;
    ScoreView* m_score;
};

} // namespace huffviz
