// The table of weights as a grid. It and the typed form are two views of one text.
#pragma once

#include "core/document/document.h"
#include "ui/widgets/card.h"

namespace huffviz {

class EntryGrid;

class WeightGrid : public Card {
    Q_OBJECT

public:
    WeightGrid(Document& document, const Appearance& appearance);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showInput();

    Document& m_document;
    EntryGrid* m_grid;
    /// The text that the grid stands for. A half-filled row is in the grid alone.
    QString m_text;
};

} // namespace huffviz
