// The stage. It shows the tree of any scene, and lets the user zoom, fold, search, point, pick and
// walk it by keyboard.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/scene/tree/camera.h"
#include "ui/scene/tree/frame.h"
#include "ui/scene/tween.h"

#include <QGraphicsView>

namespace huffviz {

/// How faint a scene is whose input has since become faulty.
constexpr qreal staleStrength = 0.45;

class TreeControls;
class TreeScene;

class TreeView : public QGraphicsView {
    Q_OBJECT

public:
    /// The hall shows no buttons, and its arrow keys are the clicker's.
    enum class Use { AtDesk, InHall };

    TreeView(LiveScene& live, const Appearance& appearance, Use use = Use::AtDesk);

    /// What is on the stage at this moment, which may be between two scenes.
    const Frame& frame() const { return m_frame.now(); }
    /// What will be on it when everything has come to rest.
    const Frame& restingFrame() const { return m_frame.target(); }
    /// In the viewport's pixels; null for a node that is not shown.
    QRectF placeOf(NodeId node) const;
    /// From left to right, line by line.
    std::vector<NodeId> shownNodes() const;
    /// The node that the keyboard is on, if any.
    NodeId cursorNode() const;
    QString describe(NodeId node) const;
    TreeControls& controls() const { return *m_controls; }

    /// By so many steps, around the middle; out for a negative number.
    void zoom(qreal steps);
    void fit();

protected:
    bool viewportEvent(QEvent* event) override;
    void drawForeground(QPainter* qPainter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Drag {
        QPointF from;
        /// The tree in hand; noNode where the whole stage is moved.
        NodeId tree = noNode;
        QPointF by;
        bool hasMoved = false;
        NodeId target = noNode;
    };

    QSizeF stageSize() const;
    void showScene(Motion motion);
    void layOut(qreal progress);
    NodeId nodeOfStep() const;
    void followStep();
    Frame frameInHand() const;
    void redraw();
    void setCamera(const Camera& camera);
    /// By a wedge that was opened, or a symbol that was found.
    bool isLedFromRoot() const;

    // In tree_view_input.cpp.
    void zoomAt(qreal factor, QPointF pixel, bool mayFold = true);
    NodeId nearestOf(const std::vector<NodeId>& nodes, QPointF pixel) const;
    void bringIntoView(NodeId node);
    bool zoomByFolding(qreal factor, QPointF pixel);
    /// The choices, or where there are none all nodes; in the order of reading.
    std::vector<NodeId> walkedNodes() const;
    void moveCursor(int by);
    void keepCursor(qsizetype place);
    void activate(NodeId node);

    LiveScene& m_live;
    const Appearance& m_appearance;
    Use m_use;
    TreeScene* m_scene;
    TreeControls* m_controls;
    std::optional<Tree> m_tree;
    Narration m_invitation;
    bool m_isStale = false;
    Tween<Frame> m_frame;
    Tween<Camera> m_camera;
    std::optional<Drag> m_drag;
    /// The change under way comes from Enter on the cursor's node, so the cursor stays.
    bool m_isActingOnCursor = false;
};

} // namespace huffviz
