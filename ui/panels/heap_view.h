// The real heap, as its array and as a tree. The tree has square joints and no edge labels, so
// that nobody takes it for the Huffman tree.
#pragma once

#include "ui/panels/waiting_view.h"

namespace huffviz {

class HeapView : public WaitingView {
    Q_OBJECT

public:
    HeapView(AppState& state, const Appearance& appearance);

protected:
    void draw(const ThemedPainter& painter) override;

private:
    /// Depends on the alphabet and the panel, never on the step, so slots stay where they are.
    struct Geometry {
        QRectF arrayPart;
        QRectF treePart;
        int arraySlots = 0;
        int columns = 1;
        QSizeF pitch;
        QSizeF cell;
        int treeSlots = 0;
        qreal levelHeight = 0;
        QSizeF knob;

        QPointF inArray(int slot) const;
        QPointF inTree(int slot) const;
    };

    void planSlots();
    Places placesOfSlots(int count, QPointF (Geometry::*centreOf)(int) const) const;
    void drawSlots(const ThemedPainter& painter) const;
    QString countsLine() const;

    Geometry m_geometry;
    Tween<Places> m_array;
    Tween<Places> m_tree;
};

} // namespace huffviz
