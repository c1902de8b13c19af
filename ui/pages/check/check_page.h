// The page on which someone's code table is judged, and a book's run is found again.
#pragma once

#include "ui/state/answer.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

namespace huffviz {

class Button;
class CodeTreeView;
class EntryGrid;
class LineField;
class Notice;
class VerdictView;

class CheckPage : public Page {
    Q_OBJECT

public:
    CheckPage(AppState& state, const Appearance& appearance);

    Fields fields() const override;
    void restore(const Fields& fields) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeAnswerCard();
    void showAnswer();
    void showPreview();
    void showVerdict();

    AppState& m_state;
    const Appearance& m_appearance;
    Answer* m_answer;
    CodeTreeView* m_tree;
    VerdictView* m_verdict;
    Button* m_replay;
    LineField* m_field;
    Notice* m_problem;
    EntryGrid* m_grid;
    Button* m_fill;
    Button* m_cells;
};

} // namespace huffviz
