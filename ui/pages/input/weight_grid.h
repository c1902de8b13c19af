// The table of weights as a grid. It and the typed form are two views of one text.
#pragma once

#include "ui/state/app_state.h"
#include "ui/widgets/card.h"

namespace huffviz {

class EntryGrid;

class WeightGrid : public Card {
    Q_OBJECT

public:
    WeightGrid(AppState& state, const Appearance& appearance);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showInput();

    AppState& m_state;
    EntryGrid* m_grid;
    /// The text that the grid stands for. A half-filled row is in the grid alone.
    QString m_text;
};

} // namespace huffviz
