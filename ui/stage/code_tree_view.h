// Draws any code words as a tree, with their clashes and unused branches. Of a large tree it opens
// the top and the way to what is marked, and folds the rest.
#pragma once

#include "core/study/match.h"
#include "ui/widgets/canvas.h"

namespace huffviz {

struct CodeTreePicture {
    /// Null for an empty stage, with `invitation` on it. Shared, because a resize can come between
    /// the end of one code and the picture of the next.
    std::shared_ptr<const WeighedTree> code;
    /// Null where the words have no weights.
    std::shared_ptr<const Alphabet> alphabet;
    int radix = 2;
    int leftBit = 0;
    std::vector<NodeId> marked;
    QColor Theme::* markColour = &Theme::error;
    /// Ringed as the one that should have been taken.
    NodeId missed = noNode;
    Narration invitation;
};

class CodeTreeView : public Canvas {
    Q_OBJECT

public:
    CodeTreeView(AppState& state, const Appearance& appearance);

    void setPicture(CodeTreePicture picture);

protected:
    void draw(const ThemedPainter& painter) override;
    void drawEmpty(const ThemedPainter& painter) override { draw(painter); }
    void resizeEvent(QResizeEvent* event) override;

private:
    /// A node of the code's tree, or with noNode, a branch that nothing uses.
    struct Spot {
        NodeId node;
        int parent;
        char digit;
        int level;
        std::vector<int> children;
        qreal columns = 0;
        QPointF centre;
    };

    void chooseSpots();
    void placeSpots();
    bool isMarked(NodeId node) const;
    QRectF rectOf(const Spot& spot) const;
    void drawEdge(const ThemedPainter& painter, const Spot& spot) const;
    void drawTile(const ThemedPainter& painter, const QRectF& face, int word);
    void drawWords(const ThemedPainter& painter, const Spot& spot);
    void drawJoint(const ThemedPainter& painter, const Spot& spot) const;

    CodeTreePicture m_picture;
    /// Parents come before their children.
    std::vector<Spot> m_spots;
    qreal m_scale = 1;
    qreal m_columnWidth = 0;
};

} // namespace huffviz
