// A frame as a QGraphicsScene: an item for each visible node, and one for its edge. An item stays
// for as long as its key does.
#pragma once

#include "ui/scene/tree/frame.h"
#include "ui/theme/appearance.h"

#include <QGraphicsScene>
#include <QSet>

namespace huffviz {

class TreeScene : public QGraphicsScene {
    Q_OBJECT

public:
    TreeScene(const Appearance& appearance, QObject* parent);
    ~TreeScene() override;

    /// `tree` is null where the frame is empty.
    void setTree(const Tree* tree);
    /// Only what reaches into `visible` gets an item.
    void showFrame(Frame frame, const QRectF& visible, qreal zoom);
    void pointAt(SymbolId symbol);
    void repaintAll();
    /// Rings a node that another is being dragged onto; noNode for none.
    void setDropTarget(NodeId node) { m_dropTarget = node; }

    /// The topmost node there that is not being dragged; noNode where there is none.
    NodeId nodeAt(QPointF point, NodeId dragged = noNode) const;
    /// The node with the keyboard's focus, or noNode.
    NodeId focusNode() const;
    void setFocusNode(NodeId node);

signals:
    void hovered(huffviz::SymbolId symbol);

protected:
    void drawBackground(QPainter* qPainter, const QRectF& rect) override;

private:
    class PartItem;
    class EdgeItem;
    class NodeItem;
    struct Items {
        NodeItem* node;
        EdgeItem* edge;
    };

    void hover(NodeItem* item);

    const Appearance& m_appearance;
    std::optional<Tree> m_tree;
    Frame m_frame;
    QRectF m_visible;
    qreal m_zoom = 1;
    std::map<NodeKey, Items> m_items;
    NodeItem* m_hovered = nullptr;
    /// The way from the root to the symbol that is pointed at.
    QSet<NodeId> m_pointed;
    NodeId m_dropTarget = noNode;
};

} // namespace huffviz
