// The controls of Check my answer: a field and a grid for the code words.
#pragma once

#include "core/activities/check/check_activity.h"
#include "core/state/app_state.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/page.h"

namespace huffviz {

class Button;
class EntryGrid;
class LineField;
class Notice;

class CheckPage : public Page {
    Q_OBJECT

public:
    CheckPage(CheckActivity& answer, AppState& state, LiveScene& live,
              const Appearance& appearance);

private:
    QWidget* makeAnswerCard();
    void showAnswer();
    void showPreview();

    CheckActivity& m_answer;
    const Document& m_document;
    const Appearance& m_appearance;
    LineField* m_field;
    Notice* m_problem;
    EntryGrid* m_grid;
    Button* m_fill;
    Button* m_cells;
};

/// For All the right answers, which has no controls of its own.
class AlternativesPage : public Page {
public:
    AlternativesPage(AppState& state, LiveScene& live, const Appearance& appearance);
};

} // namespace huffviz
