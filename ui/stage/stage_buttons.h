// The buttons in the stage's corner. Each is there only while it applies.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QWidget>

namespace huffviz {

class Button;
class Label;
class LineField;

class StageButtons : public QWidget {
    Q_OBJECT

public:
    StageButtons(AppState& state, const Appearance& appearance, QWidget* stage);

    /// At a tie, takes the next of the other trees.
    QAction* takeOther() const { return m_takeOther; }
    QAction* find() const { return m_find; }
    void setZoomed(bool isZoomed);
    void place();

signals:
    void fitWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeFinder();
    NodeId nextRival() const;
    void showStep();

    AppState& m_state;
    const Appearance& m_appearance;
    QAction* m_takeOther;
    Button* m_other;
    Label* m_chosen;
    Button* m_reset;
    Button* m_fit;
    QAction* m_find;
    Button* m_findLink;
    LineField* m_finder;
};

} // namespace huffviz
