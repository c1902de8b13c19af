// The weights as books on information theory write them: a sorted column, written out again after
// each merge, with a bracket around the lightest and an arrow to where their sum goes.
#pragma once

#include "ui/panels/waiting_view.h"

namespace huffviz {

class ColumnsView : public WaitingView {
    Q_OBJECT

public:
    ColumnsView(AppState& state, const Appearance& appearance);

    /// In points: the height at which the first column is all in view.
    static qreal heightFor(const Run& run);

protected:
    void draw(const ThemedPainter& painter) override;

private:
    struct Grid {
        QRectF body;
        QSizeF cell;
        QSizeF pitch;
        int rows = 1;
        /// Columns hang from the top while they are whole. Cut ones show their lightest entries.
        bool isCut = false;
        int firstColumn = 0;
    };

    Grid gridIn(const QRectF& body) const;
    int heightOf(int column) const;
    /// The lightest first, as far as they are in view.
    std::vector<NodeId> entriesOf(const Grid& grid, int column) const;
    /// `index` counts from the lightest.
    QRectF cellOf(const Grid& grid, int column, int index) const;
    void drawColumn(const ThemedPainter& painter, const Grid& grid, int column);
    void drawMerge(const ThemedPainter& painter, const Grid& grid, int column) const;
};

} // namespace huffviz
