// The real heap, as its array and as a tree. The tree has square joints and no edge labels, so
// that nobody takes it for the Huffman tree.
#pragma once

#include "ui/state/tween.h"
#include "ui/widgets/canvas.h"

#include <map>

namespace huffviz {

/// Which node is in which of the first slots, and how far it is on its way to another.
struct HeapPicture {
    struct Item {
        QPointF inArray;
        QPointF inTree;
        qreal presence = 1;
        qreal emphasis = 0;
        bool showsInArray = true;
        bool showsInTree = true;
    };

    std::map<NodeId, Item> items;
};

HeapPicture blend(const HeapPicture& from, const HeapPicture& to, qreal share);

class HeapView : public Canvas {
    Q_OBJECT

public:
    HeapView(AppState& state, const Appearance& appearance);

protected:
    void draw(const Ink& ink) override;
    void resizeEvent(QResizeEvent* event) override;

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
    HeapPicture currentPicture() const;
    void drawSlots(const Ink& ink) const;
    void drawItem(const Ink& ink, NodeId node, const HeapPicture::Item& item);
    void drawShape(const Ink& ink, NodeId node, const QRectF& rect, qreal radius, qreal emphasis);
    QString countsLine() const;

    Geometry m_geometry;
    Tween<HeapPicture> m_picture;
};

} // namespace huffviz
