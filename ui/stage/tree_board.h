// A stage without a timeline, on which trees are picked by click, by drag or by keyboard. It has
// the layout and the look of the stage in Watch, and glides from each picture to the next.
#pragma once

#include "core/steps/snapshot.h"
#include "ui/scene/tween.h"
#include "ui/stage/frame.h"
#include "ui/widgets/drawing.h"

#include <QVariantAnimation>

namespace huffviz {

class TreeBoard : public Drawing {
    Q_OBJECT

public:
    explicit TreeBoard(const Appearance& appearance);

    /// A click on a node that is not `pickable` picks the nearest above it that is. A wedge
    /// can always be picked.
    void setPicture(std::shared_ptr<const Run> run, Snapshot snapshot,
                    std::vector<NodeId> pickable = {});

    void clear();

    bool isMoving() const { return m_clock.state() == QAbstractAnimation::Running; }
    const Frame& frame() const { return m_frame.now(); }
    /// In pixels.
    QRectF placeOf(NodeId node) const;
    bool hasWedges() const;

signals:
    void picked(NodeId node);
    /// The first was dragged onto the second.
    void paired(NodeId left, NodeId right);

protected:
    void paint(const ThemedPainter& painter) override;
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Drag {
        NodeId node;
        QPointF from;
        QPointF by;
        bool hasMoved = false;
        NodeId target = noNode;
    };

    Frame restingFrame() const;
    Frame frameInHand() const;
    void glide();
    NodeId pickableAt(QPointF point) const;
    void moveCursor(int by);

    std::shared_ptr<const Run> m_run;
    std::unique_ptr<const Snapshot> m_snapshot;
    /// From left to right.
    std::vector<NodeId> m_pickable;
    /// An index into those, once a key has been pressed.
    std::optional<int> m_cursor;
    std::optional<Drag> m_drag;
    Tween<Frame> m_frame;
    QVariantAnimation m_clock;
};

} // namespace huffviz
